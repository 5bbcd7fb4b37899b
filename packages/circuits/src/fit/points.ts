import { type Complex, complex } from "@splinewire/signal";

/** One measured point. Frequencies are divided by the middle of the band, and gains by the peak. */
export interface Point {
  readonly omega: number;
  /** With no phase measured, it has an estimate of the minimum phase. */
  readonly value: Complex;
  /** How noisy it is beside the others, from its coherence. */
  readonly spread: number;
}

/** A point as a fit takes it. */
export interface Weighted extends Point {
  /** What its error is multiplied by. It is 0 for a wild point. */
  readonly weight: number;
}

export interface Problem {
  readonly points: readonly Weighted[];
  readonly hasPhase: boolean;
  /** The RMS of the noise that does not shrink with the response. */
  readonly floor: number;
}

export function median(values: readonly number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1] ?? 0;
}

/** The median of each value and those within `reach` of it. */
export const runningMedian = (values: readonly number[], reach: number): number[] =>
  values.map((_, k) => {
    const first = Math.max(0, Math.min(k - reach, values.length - 2 * reach - 1));
    return median(values.slice(first, first + 2 * reach + 1));
  });

export const rms = (values: readonly number[]): number =>
  Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / Math.max(1, values.length));

/** The points with a delay taken out of them. */
export const advanced = <P extends Point>(points: readonly P[], delay: number): P[] =>
  points.map((point) => ({
    ...point,
    value: complex.mul(point.value, complex.polar(1, point.omega * delay)),
  }));

/** About `count` indices: half spread evenly over the list, and half over the logarithm of frequency. */
export function spreadIndices(points: readonly Point[], count: number): number[] {
  if (points.length <= count) return [...points.keys()];
  const [first, last] = [points[0].omega, points[points.length - 1].omega];
  const shareOf = (k: number): number =>
    k / (points.length - 1) + Math.log(points[k].omega / first) / Math.log(last / first);
  const slotOf = (k: number): number => Math.floor((shareOf(k) * (count - 1)) / 2);
  return [...points.keys()].filter((k) => k === 0 || k === points.length - 1 || slotOf(k) !== slotOf(k - 1));
}
