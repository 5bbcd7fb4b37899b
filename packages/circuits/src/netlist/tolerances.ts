// One board's parts, each off its marked value by a random share of its tolerance.
import { gaussianSource, uniformSource } from "@splinewire/core-filters";
import { SplinewireError } from "@splinewire/signal";
import { isPassive, type Part } from "../nodal/parts.ts";
import type { Overrides } from "./overrides.ts";
import type { Randomness } from "./scope.ts";

/** Any tolerance, or a seed, makes the result one board's, with each part spread evenly over its range. */
export interface ToleranceOptions {
  /** Of every resistor, as a fraction from 0, the default, to below 1. */
  readonly resistorTolerance?: number;
  /** Of every capacitor. */
  readonly capacitorTolerance?: number;
  /** Of every inductor. */
  readonly inductorTolerance?: number;
  /** Which board: a whole number from 0 to 2³² − 1, by default 1. It also draws the netlist's own `mc`, `gauss` and their like. */
  readonly seed?: number;
}

export function randomnessOf(seed: number): Randomness {
  const uniform = uniformSource(seed);
  return { uniform: () => 2 * uniform() - 1, gaussian: gaussianSource((seed + 1) % 2 ** 32) };
}

export function tolerancesOf(options: ToleranceOptions): Record<"R" | "C" | "L", number> {
  const { resistorTolerance: R = 0, capacitorTolerance: C = 0, inductorTolerance: L = 0 } = options;
  for (const tolerance of [R, C, L])
    if (!(tolerance >= 0 && tolerance < 1))
      throw new SplinewireError(
        "invalid-argument",
        `A tolerance must be from 0 to below 100%, not ${100 * tolerance}%.`,
      );
  return { R, C, L };
}

/** Parts inside an op-amp's model vary too, unless that subcircuit is given a tolerance of 0. */
export function varyParts(
  parts: readonly Part[],
  options: ToleranceOptions,
  overrides: Overrides,
  random: Randomness,
): Part[] {
  const usual = tolerancesOf(options);
  return parts.map((part) => {
    if (!isPassive(part)) return part;
    // Every part takes a draw, so that one tolerance does not change the others' errors.
    const error = random.uniform() * (overrides.toleranceOf(part.name.toLowerCase()) ?? usual[part.kind]);
    // Fewer digits make the exact solution quicker.
    return error === 0 ? part : { ...part, value: Number((part.value * (1 + error)).toPrecision(8)) };
  });
}
