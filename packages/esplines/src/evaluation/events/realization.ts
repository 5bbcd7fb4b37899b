import { type AnalogFilter, type Complex, complex, SplinewireError } from "@splinewire/signal";
import { type Matrix, zeros } from "../matrix.ts";
import { filterPerKnot } from "../model.ts";
import { differentiateRow, stateSpaceOf } from "../system.ts";
import type { Clock, Track } from "./track.ts";

const MAX_STATES = 256;

/** One channel of a term as z' = matrix z between events, with a clock's period as the unit of time. */
export interface Realization {
  readonly clock: Clock;
  readonly matrix: Matrix;
  readonly poles: readonly Complex[];
  readonly output: Float64Array;
  /** About how many events there are in a period. */
  readonly density: number;
  /** The events from knot `from` to just before knot `to`. Simultaneous ones take the order of their tracks. */
  tracks(from: number, to: number): Track[];
  /** How to reach the state at a knot: from rest at the knot `from`, and with `seed` before all other events. */
  approach(knot: number): { from: number; seed?: Track };
}

/** A realization as an input of x' = a x + Σ b u, y = c x + Σ d u. */
export interface Feed {
  readonly source: Realization;
  readonly b: Float64Array;
  readonly d: number;
}

/** A matrix for a unit of time that is `period` times as short. */
export const slowed = (rows: readonly Float64Array[], period: number): Matrix =>
  rows.map((row) => row.map((value) => value / period));
export const slowedPoles = (poles: readonly Complex[], period: number): Complex[] =>
  poles.map((pole) => complex.scale(pole, 1 / period));

/** The impulses that a track leaves in an input make x jump. */
function jumpsOf({ knots, fractions, impulses }: Track, b: Float64Array, firstState: number): Track[] {
  if (!impulses) return [];
  const values = new Float64Array(impulses.length * b.length).map(
    (_, k) => impulses[Math.floor(k / b.length)] * b[k % b.length],
  );
  return [{ knots, fractions, action: "add", firstState, width: b.length, values }];
}

/** Joins a system to its inputs. Their states come first, and x last. */
export function withInputs(
  clock: Clock,
  { a, c, poles }: { a: readonly Float64Array[]; c: Float64Array; poles: readonly Complex[] },
  feeds: readonly Feed[],
): Omit<Realization, "approach"> {
  const offsets = [0];
  for (const { source } of feeds) offsets.push(offsets[offsets.length - 1] + source.matrix.length);
  const own = offsets[feeds.length];
  if (own + a.length > MAX_STATES)
    throw new SplinewireError(
      "limit-exceeded",
      `This signal needs ${own + a.length} states, and the limit is ${MAX_STATES}. Sample it at an earlier stage and interpolate it.`,
    );
  const matrix = zeros(own + a.length);
  const output = new Float64Array(own + a.length);
  for (const [k, { source, b, d }] of feeds.entries()) {
    const times = (factor: number): Float64Array => source.output.map((weight) => factor * weight);
    for (const [i, row] of source.matrix.entries()) matrix[offsets[k] + i].set(row, offsets[k]);
    for (const [i, weight] of b.entries()) matrix[own + i].set(times(weight), offsets[k]);
    output.set(times(d), offsets[k]);
  }
  for (const [i, row] of a.entries()) matrix[own + i].set(row, own);
  output.set(c, own);
  return {
    clock,
    matrix,
    output,
    poles: [...feeds.flatMap(({ source }) => source.poles), ...poles],
    density: feeds.reduce((sum, { source }) => sum + source.density, 0),
    tracks: (from, to) =>
      feeds.flatMap(({ source, b, d }, k) =>
        source.tracks(from, to).flatMap((track) => [
          {
            ...track,
            firstState: offsets[k] + track.firstState,
            impulses: d === 0 ? undefined : track.impulses?.map((area) => d * area),
          },
          ...jumpsOf(track, b, own),
        ]),
      ),
  };
}

/**
 * A realization through real filters. If they have more zeros than poles, its output must be smooth enough. Their
 * states are scaled for `rate`, so that they mean the same against any clock.
 */
export function withFilters(
  source: Realization,
  filters: readonly AnalogFilter[],
  rate: number,
): Realization {
  const { clock } = source;
  const period = clock.rate / rate;
  const filter = filterPerKnot({ filters, rate });
  const isProper = filter.zeros.length <= filter.poles.length;
  const { a, b, c, d } = stateSpaceOf(isProper ? filter : { ...filter, zeros: [] });
  const system = { a: slowed(a, period), c, poles: slowedPoles(filter.poles, period) };
  const joined = withInputs(clock, system, [{ source, b: slowed([b], period)[0], d }]);
  const toComplex = (row: Float64Array): Complex[] => Array.from(row, complex.from);
  const output = isProper
    ? joined.output
    : Float64Array.from(
        differentiateRow(
          toComplex(joined.output),
          slowed(joined.matrix, 1 / period).map(toComplex),
          filter.zeros,
        ),
        ([re]) => re,
      );
  return { ...joined, output, approach: source.approach };
}
