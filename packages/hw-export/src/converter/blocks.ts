// The stages of a converter in whole numbers, as the model, the C and the HDL all follow them.
import type { Format } from "../fixed/circuit.ts";

/** A word, with the largest size that it can have. */
export interface Word extends Format {
  readonly bound: bigint;
}

interface Changing {
  readonly factor: number;
  readonly interpolates: boolean;
  /** The higher of its two rates, in hertz. */
  readonly clock: number;
  readonly input: Word;
  readonly output: Word;
  /** The result is divided by 2 to this power, and rounded to nearest. */
  readonly shift: number;
  /** Whether it may then be too large for the output. */
  readonly saturates: boolean;
}

export interface FirBlock extends Changing {
  readonly kind: "fir";
  readonly taps: readonly bigint[];
  readonly accumulatorBits: number;
}

export interface CicBlock extends Changing {
  readonly kind: "cic";
  readonly order: number;
  /** For each integrator and comb, in the signal's order: its width, and how many low bits its input drops. Each wraps. */
  readonly registers: readonly { readonly bits: number; readonly drops: number }[];
}

/** `sign · floor(source · 2^shift)`. The source is an integrator's number, or the input less the output. */
export interface ShiftedTerm {
  readonly source: number | "error";
  readonly shift: number;
  readonly sign: 1 | -1;
}

export interface Integrator extends Format {
  /** What is added to it. It then saturates. */
  readonly terms: readonly ShiftedTerm[];
  /** The second of a resonator reads the first's new value. */
  readonly isSecond: boolean;
}

/** Its signals are in units where the levels are −(levels − 1), −(levels − 3)… levels − 1. */
export interface ModulatorBlock {
  readonly kind: "modulator";
  readonly clock: number;
  readonly levels: number;
  readonly input: Word;
  /** The input times `levels − 1`, with the headroom taken out, less the output's level. */
  readonly error: Format;
  readonly integrators: readonly Integrator[];
}

export type Block = FirBlock | CicBlock | ModulatorBlock;

/** The quantiser sees this many fractional bits. What it misses is shaped, as its own error is. */
export const QUANTIZER_BITS = 8;
