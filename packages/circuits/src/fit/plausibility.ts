// Whether a gain and a phase could be one filter's. A table's columns in the wrong units could not.
import { complex } from "@splinewire/signal";
import type { Trace } from "../response/response.ts";
import { conjugated, roughDelay } from "./identify.ts";
import { modelOf, valueAt } from "./model.ts";
import { noiseOfData, problemOf } from "./noise.ts";
import { advanced, median, type Point, spreadIndices } from "./points.ts";
import { startingPoles, vectorFit } from "./vector-fitting.ts";

const POINTS = 120;
const ORDER = 10;

function misfitAt(points: readonly Point[]): number {
  const problem = problemOf(points, true, noiseOfData(points), 1e-8);
  const { zeros, poles } = vectorFit(
    problem.points,
    startingPoles(problem.points, Math.min(ORDER, points.length >> 2)),
  );
  const model = modelOf(zeros, poles, { atOrigin: 0, delay: 0, seeksDelay: false }, problem);
  const logRatio = (a: complex.Complex, b: complex.Complex): complex.Complex =>
    complex.log(complex.div(a, b));
  const misses = points.map(({ omega, value }) => logRatio(valueAt(model, omega), value));
  const changes = points.slice(4).map(({ value }, k) => logRatio(value, points[k].value));
  // Each part is judged by how much it varies, or a reading that flattens it would always fit.
  const sizeOf = (values: readonly complex.Complex[], part: number): number =>
    values.reduce((sum, value) => sum + Math.min(1, Math.abs(value[part])), 0) / values.length;
  return median(misses.map(complex.abs)) / Math.min(sizeOf(changes, 0), sizeOf(changes, 1));
}

/** What a quick fit leaves, beside how much the response varies. Rows whose frequency is NaN do not count. */
export function misfitOf(frequencies: Float64Array, { gains, phases }: Trace): number {
  const rows = [...frequencies.keys()]
    .filter(
      (row) =>
        frequencies[row] > 1e-15 &&
        frequencies[row] < 1e18 &&
        gains[row] > 1e-100 &&
        gains[row] < 1e100 &&
        Number.isFinite(phases?.[row]),
    )
    .sort((a, b) => frequencies[a] - frequencies[b]);
  const [low, high] = [frequencies[rows[0]], frequencies[rows[rows.length - 1]]];
  if (rows.length < 8 || low === high) return rows.length < 8 && frequencies.length >= 16 ? Infinity : 1;
  const peak = rows.reduce((most, row) => Math.max(most, gains[row]), 0);
  const all = rows.map((row) => ({
    omega: frequencies[row] / Math.sqrt(low * high),
    value: complex.polar(gains[row] / peak, phases?.[row] ?? 0),
    spread: 1,
  }));
  const points = spreadIndices(all, POINTS).map((k) => all[k]);
  // A delay or a reversed phase is the rarer explanation.
  const misfits = [
    misfitAt(points),
    2 * misfitAt(advanced(points, roughDelay(points, 0))),
    2 * misfitAt(conjugated(points)),
  ];
  return Math.min(...misfits.map((misfit) => (Number.isNaN(misfit) ? Infinity : misfit)));
}
