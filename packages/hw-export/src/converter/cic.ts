// Register widths of CIC stages: Hogenauer, "An Economical Class of Digital Filters for Decimation and Interpolation", 1981.
import { cicStage } from "@splinewire/multirate/internal";
import { bitLength } from "../fixed/circuit.ts";
import type { CicBlock, Word } from "./blocks.ts";
import { sumOf } from "./stages.ts";

/** The response at the output to an error at each register's input. */
function errorResponses(factor: number, order: number): number[][] {
  const combed = (values: number[], lag: number, times: number): number[] =>
    times === 0
      ? values
      : combed(
          [...values, ...Array<number>(lag).fill(0)].map((value, n) => value - (values[n - lag] ?? 0)),
          lag,
          times - 1,
        );
  return Array.from({ length: 2 * order }, (_, k) =>
    k < order
      ? combed(
          cicStage(factor, order - k).taps.map((tap) => tap * factor ** (order - k)),
          factor,
          k,
        )
      : combed([1], 1, 2 * order - k),
  );
}

export interface CicRegisters extends Pick<CicBlock, "registers"> {
  /** The low bits that the last register lacks. */
  readonly dropped: number;
  /** The most that pruning changes the result, and that change's variance, in the input's last bits. */
  readonly worst: number;
  readonly variance: number;
}

/**
 * Each register drops as many bits as leave all of them together with no more noise than dropping `atOutput` bits makes, by
 * Hogenauer's (21). The first drops none, since only its error would shift the mean.
 */
export function decimatorRegisters(
  factor: number,
  order: number,
  { bound }: Word,
  atOutput: number,
): CicRegisters {
  const responses = errorResponses(factor, order);
  const energies = responses.map((response) => sumOf(response.map((value) => value * value)));
  const allowed = energies.map((energy, k) =>
    k === 0 ? 0 : Math.floor(atOutput + Math.log2(1 / (2 * order * energy)) / 2),
  );
  const dropped = allowed.map((_, k) => Math.max(0, Math.min(...allowed.slice(k))));
  const drops = dropped.map((bits, k) => bits - (dropped[k - 1] ?? 0));
  const unit = (k: number): number => (drops[k] > 0 ? 2 ** dropped[k] : 0);
  // Every response but the first sums to zero, so only an error's swing about its middle counts.
  const worst = sumOf(responses.map((response, k) => (unit(k) / 2) * sumOf(response.map(Math.abs))));
  const full = bitLength(bound * BigInt(factor) ** BigInt(order) + BigInt(Math.ceil(worst))) + 1;
  return {
    registers: drops.map((own, k) => ({ bits: Math.max(2, full - dropped[k]), drops: own })),
    dropped: dropped[2 * order - 1],
    worst,
    variance: sumOf(energies.map((energy, k) => (energy * unit(k) ** 2) / 12)),
  };
}

/** An error in an interpolator's integrators would grow for ever, so nothing is dropped. Each is as wide as its own growth needs. */
export function interpolatorRegisters(factor: number, order: number, { bound }: Word): CicRegisters {
  const registers = Array.from({ length: 2 * order }, (_, k) => {
    const growth =
      k < order ? 2n ** BigInt(k + 1) : 2n ** BigInt(2 * order - k - 1) * BigInt(factor) ** BigInt(k - order);
    return { bits: bitLength(bound * growth) + 1, drops: 0 };
  });
  return { registers, dropped: 0, worst: 0, variance: 0 };
}
