import { extend } from "@splinewire/core-filters";
import { type Complex, type SplineBasis, type SplineTerm, SplinewireError } from "@splinewire/signal";
import { checkGrowth, convolveBases, isRealBasis, perKnot } from "../basis/basis.ts";
import { checkHasValues } from "../exact/knots.ts";
import { type Matrix, zeros } from "./matrix.ts";
import { systemOf } from "./system.ts";
import { flowOf, type Table, tableOf } from "./taylor-table.ts";

/** The most poles that a spline and all the filters after it may have together. */
const MAX_CHAIN_ORDER = 128;

/**
 * A discrete state-space model in real numbers, ready for the kernel. A complex one has two parts to each
 * number.
 */
export interface Model {
  readonly parts: 1 | 2;
  /** The B-spline's support: how many coefficients act on one knot interval. */
  readonly support: number;
  /** Whether any state carries over from knot to knot, as only a filter's does. */
  readonly hasMemory: boolean;
  /**
   * The state at a knot is `transition * the state before + drive * the last support coefficients`, oldest
   * first.
   */
  readonly transition: Matrix;
  readonly drive: Matrix;
  /** The real part's table, then the imaginary part's if there is one. */
  readonly tables: readonly Table[];
}

export function checkChainOrder({ poles }: SplineBasis): void {
  if (poles.length > MAX_CHAIN_ORDER) {
    throw new SplinewireError(
      "limit-exceeded",
      `A spline and its filters have ${poles.length} poles together, and the limit is ${MAX_CHAIN_ORDER}.`,
    );
  }
}

/** All the filters as one, in units of knots. */
export function filterPerKnot({ filters, rate }: Pick<SplineTerm, "filters" | "rate">): SplineBasis {
  const filter = convolveBases(...filters.map((each) => perKnot(each, rate)));
  const size = Math.abs(filter.gain);
  if (!(size < 1e290 && (size > 1e-290 || filters.some(({ gain }) => gain === 0)))) {
    throw new SplinewireError(
      "limit-exceeded",
      "The filter's poles are so far from the sample rate that its gain is beyond double precision. Lower the order.",
    );
  }
  return filter;
}

/** Rows of complex numbers as real rows, padded to an even length. With two parts, each number is a 2×2 block. */
function toReal(rows: readonly (readonly Complex[])[], parts: 1 | 2): Matrix {
  const padded = (values: number[]): Float64Array =>
    Float64Array.from(values.length % 2 ? [...values, 0] : values);
  if (parts === 1) return rows.map((row) => padded(row.map(([re]) => re)));
  return rows.flatMap((row) => [
    padded(row.flatMap(([re, im]) => [re, -im])),
    padded(row.flatMap(([re, im]) => [im, re])),
  ]);
}

const withEvenRows = (rows: Matrix): Matrix => [...rows, ...zeros(rows.length % 2, rows[0]?.length)];

/** A spline and its filters as z' = matrix z between knots, in real numbers and in units of knots. */
export interface RealSystem extends Pick<Model, "parts" | "support" | "drive"> {
  readonly matrix: Matrix;
  readonly poles: readonly Complex[];
  /** How many of the first states generate the spline's piece. */
  readonly generators: number;
  /** The weights of the real part, then of the imaginary part if there is one. */
  readonly outputs: Matrix;
  /** The area of the Dirac impulse that a unit coefficient leaves in the output. */
  readonly impulse: number;
}

export function realSystemOf(term: SplineTerm): RealSystem {
  const filter = filterPerKnot(term);
  const whole = convolveBases(term.basis, filter);
  checkChainOrder(whole);
  checkGrowth(term.basis.poles);
  const system = systemOf(term.basis, filter);
  const real =
    !term.imaginary &&
    term.basis.poles.every(([, im]) => im === 0) &&
    [term.basis, filter].every(isRealBasis);
  const parts = real ? 1 : 2;
  const oldestFirst = system.output.map((_, i) => system.drive.map((state) => state[i]).reverse());
  return {
    parts,
    support: system.drive.length,
    matrix: withEvenRows(toReal(system.matrix, parts)),
    poles: whole.poles,
    generators: parts * term.basis.poles.length,
    drive: withEvenRows(toReal(oldestFirst, parts)),
    outputs: toReal([system.output], parts),
    impulse: system.impulse,
  };
}

/** After so many knots, a coefficient leaves nothing that a double can show. Infinite if a filter never settles. */
export function memoryOf({ basis, filters, rate }: SplineTerm): number {
  const decays = filters.flatMap(({ poles }) => poles.map(([re]) => -re / rate));
  // Each further pole may add a power of the time to the slowest one's decay.
  const tail = (40 + 4 * decays.length) / Math.max(0, Math.min(Infinity, ...decays));
  return basis.poles.length + 1 + Math.ceil(tail);
}

const MAX_CACHED_MODELS = 16;
/** A cache, since the branches of a graph often pass unlike coefficients through the same hold and filter. */
const models = /* @__PURE__ */ new Map<string, Model>();

export function modelOf(term: SplineTerm): Model {
  const key = JSON.stringify([term.basis, term.filters, term.rate, !term.imaginary]);
  const model = models.get(key) ?? buildModel(term);
  models.delete(key);
  models.set(key, model);
  if (models.size > MAX_CACHED_MODELS) models.delete(models.keys().next().value as string);
  return model;
}

function buildModel(term: SplineTerm): Model {
  checkHasValues(convolveBases(term.basis, ...term.filters));
  const { parts, support, matrix, poles, generators, drive, outputs } = realSystemOf(term);
  const flow = flowOf(matrix, poles);
  return {
    parts,
    support,
    hasMemory: parts * poles.length > generators,
    transition: flow.steps[0].map((row, i) =>
      i < generators || i >= parts * poles.length ? row.map(() => 0) : row,
    ),
    drive,
    tables: outputs.map((row) => tableOf(row, flow)),
  };
}

/** The coefficients that act on `count` knots from `origin`, with their parts interleaved. */
export function coefficientWindow(
  { coefficients, imaginary, boundary }: SplineTerm,
  { support, parts }: Pick<Model, "support" | "parts">,
  channel: number,
  origin: number,
  count: number,
): Float64Array {
  const [first, end] = [origin - support + 1, origin + count];
  const [re, im] = [coefficients[channel], ...(imaginary ? [imaginary[channel]] : [])].map((source) =>
    first >= 0 && end <= source.length ? source.subarray(first, end) : extend(source, boundary, first, end),
  );
  if (parts === 1) return re;
  return Float64Array.from({ length: 2 * re.length }, (_, k) =>
    k % 2 === 0 ? re[k >> 1] : (im?.[k >> 1] ?? 0),
  );
}
