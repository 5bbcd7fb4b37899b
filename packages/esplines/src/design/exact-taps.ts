import { type BigComplex, bigFromNumber } from "@splinewire/core-filters";
import { type Complex, complex } from "@splinewire/signal";

/** `values / 2^bits`, exactly. */
export interface ExactTaps {
  readonly values: readonly bigint[];
  readonly bits: number;
}

export const bitsFor = (size: number): number => Math.max(0, 53 - Math.floor(Math.log2(size)));

/** The taps of `prod(1 - root/z)`, whose imaginary parts cancel. */
export function expand(roots: readonly Complex[]): ExactTaps {
  let taps: BigComplex[] = [[1n, 0n]];
  let total = 0;
  for (const root of roots) {
    const bits = bitsFor(complex.abs(root)) + 8;
    const [x, y] = root.map((part) => bigFromNumber(part, bits));
    const lower = taps;
    taps = [...lower, [0n, 0n] as const].map(([re, im], k) => {
      const [a, b] = lower[k - 1] ?? [0n, 0n];
      return [(re << BigInt(bits)) - (a * x - b * y), (im << BigInt(bits)) - (a * y + b * x)];
    });
    total += bits;
  }
  return { values: taps.map(([re]) => re), bits: total };
}

/** `weight z^-delay` times the taps. */
export function scaleTaps({ values, bits }: ExactTaps, weight: number, delay: number): ExactTaps {
  const more = bitsFor(Math.abs(weight) || 1);
  const whole = bigFromNumber(weight, more);
  return {
    values: [...Array<bigint>(delay).fill(0n), ...values.map((value) => value * whole)],
    bits: bits + more,
  };
}

export function sumTaps(parts: readonly ExactTaps[]): bigint[] {
  const bits = Math.max(...parts.map((part) => part.bits));
  return Array.from({ length: Math.max(...parts.map((part) => part.values.length)) }, (_, lag) =>
    parts.reduce((sum, part) => sum + ((part.values[lag] ?? 0n) << BigInt(bits - part.bits)), 0n),
  );
}
