// Covers an analog signal with polynomials, by Chebyshev interpolation between its breaks. A polynomial's crossings
// can all be found, however brief, where a grid of samples would step over some.
import { evaluate } from "@splinewire/esplines";
import { smoothIntervals } from "@splinewire/esplines/internal";
import { type AnalogSignal, type Range, SplinewireError } from "@splinewire/signal";
import { crossings, polynomialAt } from "./polynomial.ts";

export const ORDER = 10;
const MAX_PIECES = 2 ** 23;

/** Chebyshev points on [0, 1], ascending. */
const POINTS = Array.from({ length: ORDER }, (_, k) => (1 - Math.cos((Math.PI * (k + 0.5)) / ORDER)) / 2);

/** The Chebyshev polynomials for [0, 1]. */
const CHEBYSHEV = [Float64Array.of(1), Float64Array.of(-1, 2)];
while (CHEBYSHEV.length < ORDER) {
  const [older, last] = CHEBYSHEV.slice(-2);
  CHEBYSHEV.push(
    new Float64Array(last.length + 1).map(
      (_, k) => 4 * (last[k - 1] ?? 0) - 2 * (last[k] ?? 0) - (older[k] ?? 0),
    ),
  );
}
/** From the values at the points to each Chebyshev coefficient. */
const ANALYSIS = POINTS.map((_, degree) =>
  POINTS.map((x) => ((degree === 0 ? 1 : 2) / ORDER) * Math.cos(degree * Math.acos(2 * x - 1))),
);

interface Piece {
  readonly start: number;
  readonly length: number;
  /** On [0, 1]. */
  readonly polynomial: Float64Array;
}

export interface ToleranceOption {
  /** The largest error in following the input, as a fraction of its peak: from 1e-13 to 0.01. 1e-9 by default. */
  readonly tolerance?: number;
}

/** The polynomial through the values at the points, and the size of its last Chebyshev terms. */
function interpolant(values: Float64Array): { polynomial: Float64Array; tail: number } {
  // About the first value, so that a level comes out exactly flat.
  const polynomial = new Float64Array(ORDER).fill(values[0], 0, 1);
  let tail = 0;
  for (let degree = 0; degree < ORDER; degree++) {
    let weight = 0;
    for (let k = 1; k < ORDER; k++) weight += ANALYSIS[degree][k] * (values[k] - values[0]);
    for (let k = 0; k <= degree; k++) polynomial[k] += weight * CHEBYSHEV[degree][k];
    if (degree >= ORDER - 2) tail += Math.abs(weight);
  }
  return { polynomial, tail };
}

function* piecesOf(signal: AnalogSignal, channel: number, tolerance: number): Generator<Piece> {
  const intervals = smoothIntervals(signal, channel, signal.span, 4);
  const { batches, resolution } = intervals;
  let { count } = intervals;
  const checkCount = (): void => {
    if (count > MAX_PIECES)
      throw new SplinewireError(
        "limit-exceeded",
        `Following this signal takes more than ${MAX_PIECES.toLocaleString("en")} pieces. Shorten it, or raise the tolerance.`,
      );
  };
  checkCount();
  let peak = 0;
  for (let batch = 0; batch < batches; batch++) {
    let waiting = intervals.batch(batch);
    const done: Piece[] = [];
    while (waiting.length > 0) {
      checkCount();
      // The start is looked at too, since no point is at an end.
      const times = new Float64Array(waiting.length * (ORDER + 1));
      for (const [n, [from, to]] of waiting.entries())
        for (let k = 0; k <= ORDER; k++)
          times[n * (ORDER + 1) + k] = from + (to - from) * (POINTS[k - 1] ?? 0);
      const values = evaluate(signal, times, { channel });
      peak = values.reduce((top, value) => Math.max(top, Math.abs(value)), peak);
      waiting = waiting.flatMap(([from, to], n): Range[] => {
        const own = values.subarray(n * (ORDER + 1), (n + 1) * (ORDER + 1));
        const { polynomial, tail } = interpolant(own.subarray(1));
        const length = to - from;
        const rounding = (resolution / length) * (Math.max(...own) - Math.min(...own));
        if (
          Math.max(tail, Math.abs(polynomial[0] - own[0])) > tolerance * peak + rounding &&
          length > 64 * resolution
        ) {
          count++;
          return [
            [from, from + length / 2],
            [from + length / 2, to],
          ];
        }
        done.push({ start: from, length, polynomial });
        return [];
      });
    }
    yield* done.sort((a, b) => a.start - b.start);
  }
}

/** A stretch in which the signal crosses none of the levels. It starts at `from` on its piece's [0, 1]. */
export interface Stretch extends Piece {
  readonly from: number;
  /** When it starts, in seconds. */
  readonly time: number;
  /** The value in its middle. */
  readonly value: number;
}

/** One channel over its span, in order, cut wherever it crosses one of the levels. */
export function* stretchesOf(
  signal: AnalogSignal,
  channel: number,
  levels: readonly number[],
  { tolerance = 1e-9 }: ToleranceOption,
): Generator<Stretch> {
  if (!(tolerance >= 1e-13 && tolerance <= 0.01))
    throw new SplinewireError(
      "invalid-argument",
      `The tolerance must be from 1e-13 to 0.01, not ${tolerance}.`,
    );
  for (const { start, length, polynomial } of piecesOf(signal, channel, tolerance)) {
    const cuts = [0, ...levels.flatMap((level) => crossings(polynomial, level)).sort((a, b) => a - b), 1];
    for (let k = 1; k < cuts.length; k++) {
      const from = cuts[k - 1];
      const value = polynomialAt(polynomial, (from + cuts[k]) / 2);
      if (cuts[k] > from) yield { start, length, polynomial, from, time: start + from * length, value };
    }
  }
}
