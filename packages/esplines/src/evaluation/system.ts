import { type Section, sectionNumerator, toSections } from "@splinewire/core-filters";
import { type Complex, complex, type SplineBasis } from "@splinewire/signal";
import { isRealBasis } from "../basis/basis.ts";
import { exponential } from "../exact/chain.ts";
import { fixedFor, knotStates } from "../exact/knots.ts";

/**
 * A spline and its filters as one state-space system, z' = matrix z between knots. The first states generate
 * the spline's piece and are set anew at each knot; the rest are the filters'.
 */
export interface System {
  readonly matrix: Complex[][];
  /** `drive[j]` is what coefficient k - j puts into the state at knot k. */
  readonly drive: Complex[][];
  readonly output: Complex[];
  /** For a spline of order 0: how much of each impulse passes straight to the output. */
  readonly impulse: number;
}

/** Growing poles first, then fast before slow: the order that avoids cancellation along the chain. */
function chainOrder(poles: readonly Complex[]): Complex[] {
  const growth = ([re]: Complex): number => (re > 1 ? re : 0);
  return poles.toSorted((a, b) => growth(b) - growth(a) || complex.abs(b) - complex.abs(a));
}

function sectionsOf(filter: SplineBasis): Section[] {
  if (isRealBasis(filter)) return toSections(filter, "s");
  return chainOrder(filter.poles).map((pole, k) => ({ poles: [pole], zeros: filter.zeros.slice(k, k + 1) }));
}

const scaled = (row: readonly Complex[], factor: Complex): Complex[] =>
  row.map((value) => complex.mul(value, factor));

/** Writes a section's equations at state `at`, and returns its output's weights: on its input, then on its states. */
function placeSection(matrix: Complex[][], at: number, { poles, zeros }: Section): Complex[] {
  if (poles.length === 1) {
    matrix[at][at] = poles[0];
    return zeros.length === 0 ? [complex.ZERO, complex.ONE] : [complex.ONE, complex.sub(poles[0], zeros[0])];
  }
  const [[fast, imaginary], [slow]] = poles.toSorted((a, b) => Math.abs(b[0]) - Math.abs(a[0]));
  matrix[at][at] = [fast, 0];
  matrix[at][at + 1] = [-imaginary * imaginary, 0];
  matrix[at + 1][at] = complex.ONE;
  matrix[at + 1][at + 1] = [slow, 0];
  const [direct, linear, constant] = sectionNumerator(zeros, slow);
  return [direct, linear - direct * (slow - fast), constant - direct * imaginary * imaginary].map(
    complex.from,
  );
}

export function differentiateRow(row: Complex[], matrix: Complex[][], zeros: readonly Complex[]): Complex[] {
  return zeros.reduce(
    (weights, zero) =>
      weights.map((weight, j) =>
        complex.sub(
          complex.sum(weights.map((other, i) => complex.mul(other, matrix[i][j]))),
          complex.mul(weight, zero),
        ),
      ),
    row,
  );
}

/** Both arguments are in units of knots. The system as a whole must have more poles than zeros. */
export function systemOf(basis: SplineBasis, filter: SplineBasis): System {
  const order = basis.poles.length;
  const blank = (): Complex[] => new Array<Complex>(order + filter.poles.length).fill(complex.ZERO);
  const matrix = blank().map(blank);
  const chain = chainOrder(basis.poles);
  chain.forEach((pole, i) => {
    matrix[i][i] = pole;
    if (i > 0) matrix[i][i - 1] = complex.ONE;
  });
  const fixed = order > 0 ? fixedFor({ poles: chain, zeros: [] }) : undefined;
  const drive = fixed
    ? knotStates(fixed, exponential(fixed, chain)).map((state) =>
        blank().map((zero, i) => (i < order ? fixed.toComplex(state[i]) : zero)),
      )
    : [blank()];

  // Zeros that would put impulses in the spline itself are applied after the filters have smoothed it.
  const zerosFit = basis.zeros.length < order;
  let signal = blank().map((zero, i) => (i === order - 1 ? complex.ONE : zero));
  if (zerosFit) signal = differentiateRow(signal, matrix, basis.zeros);
  let impulse = order === 0 ? complex.ONE : complex.ZERO;
  let at = order;
  for (const section of sectionsOf(filter)) {
    matrix[at] = [...signal];
    if (order === 0) drive[0][at] = impulse;
    const [direct, ...weights] = placeSection(matrix, at, section);
    signal = scaled(signal, direct).toSpliced(at, weights.length, ...weights);
    impulse = complex.mul(impulse, direct);
    at += weights.length;
  }
  if (!zerosFit) signal = differentiateRow(signal, matrix, basis.zeros);
  const gain = basis.gain * filter.gain;
  return { matrix, drive, output: scaled(signal, [gain, 0]), impulse: gain * impulse[0] };
}

/** x' = a x + b u, y = c x + d u. */
export interface StateSpace {
  readonly a: Float64Array[];
  readonly b: Float64Array;
  readonly c: Float64Array;
  readonly d: number;
}

/** A real, proper filter as a cascade of sections, in its own unit of time. */
export function stateSpaceOf(filter: SplineBasis): StateSpace {
  const { matrix, drive, output, impulse } = systemOf({ poles: [], zeros: [], gain: 1 }, filter);
  const real = (row: readonly Complex[]): Float64Array => Float64Array.from(row, ([re]) => re);
  return { a: matrix.map(real), b: real(drive[0]), c: real(output), d: impulse };
}
