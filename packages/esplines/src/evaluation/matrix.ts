/** A square real matrix, by rows. */
export type Matrix = Float64Array[];

export const zeros = (rows: number, columns = rows): Matrix =>
  Array.from({ length: rows }, () => new Float64Array(columns));

export function rowTimes(row: Float64Array, matrix: readonly Float64Array[]): Float64Array {
  const result = new Float64Array(row.length);
  for (let k = 0; k < row.length; k++) {
    const weight = row[k];
    if (weight === 0) continue;
    const line = matrix[k];
    for (let j = 0; j < result.length; j++) result[j] += weight * line[j];
  }
  return result;
}

export function timesVector(matrix: Matrix, vector: Float64Array): Float64Array {
  return Float64Array.from(matrix, (line) => line.reduce((sum, value, k) => sum + value * vector[k], 0));
}

export const multiply = (a: Matrix, b: Matrix): Matrix => a.map((row) => rowTimes(row, b));

const plusIdentity = (matrix: Matrix): Matrix =>
  matrix.map((row, i) => row.slice().fill(row[i] + 1, i, i + 1));

export function flatten(rows: readonly Float64Array[]): Float64Array {
  const flat = new Float64Array(rows.length * (rows[0]?.length ?? 0));
  let at = 0;
  for (const row of rows) for (let k = 0; k < row.length; k++) flat[at++] = row[k];
  return flat;
}

/** The terms `row * (matrix * step)^k / k!` of the series for `row * exp(matrix * step)`. */
export function seriesOf(row: Float64Array, matrix: Matrix, step: number, count: number): Float64Array[] {
  const terms = [row];
  for (let k = 1; k < count; k++) {
    const term = rowTimes(terms[k - 1], matrix);
    for (let j = 0; j < term.length; j++) term[j] *= step / k;
    terms.push(term);
  }
  return terms;
}

/** Row `i` of exp(matrix * step) - 1, summed from its smallest term. One array holds all the terms, for speed. */
function seriesSum(i: number, matrix: Matrix, step: number, count: number): Float64Array {
  const size = matrix.length;
  const terms = new Array<number>(count * size).fill(0);
  terms[i] = 1;
  for (let power = 1, at = size; power < count; power++, at += size) {
    for (let k = 0; k < size; k++) {
      const weight = terms[at - size + k];
      if (weight !== 0) for (let j = 0, line = matrix[k]; j < size; j++) terms[at + j] += weight * line[j];
    }
    for (let j = 0; j < size; j++) terms[at + j] *= step / power;
  }
  const sum = new Float64Array(size);
  for (let at = terms.length - size; at > 0; at -= size)
    for (let j = 0; j < size; j++) sum[j] += terms[at + j];
  return sum;
}

/**
 * exp(matrix / 2^k) for k from 0 to `halvings`, by scaling and squaring (Moler and Van Loan, "Nineteen
 * Dubious Ways to Compute the Exponential of a Matrix", 1978). The squaring works on exp - 1, since the
 * identity would swamp a slow pole at the tiny step that a fast one needs.
 */
export function exponentials(matrix: Matrix, halvings: number, termCount: number): Matrix[] {
  let change = matrix.map((_, i) => seriesSum(i, matrix, 2 ** -halvings, termCount));
  const squarings = [plusIdentity(change)];
  for (let k = 0; k < halvings; k++) {
    const half = change;
    change = multiply(half, half);
    for (const [i, row] of change.entries()) for (let j = 0; j < row.length; j++) row[j] += 2 * half[i][j];
    squarings.unshift(plusIdentity(change));
  }
  return squarings;
}

const add = (a: Float64Array, b: Float64Array): Float64Array => a.map((value, k) => value + b[k]);

/** The state after `count` steps of x -> matrix x + input, in about log2(count) squarings. */
export function advanceBySquaring(
  state: Float64Array,
  matrix: Matrix,
  input: Float64Array,
  count: number,
): Float64Array {
  if (count === 0) return state;
  const next = count % 2 === 1 ? add(timesVector(matrix, state), input) : state;
  return advanceBySquaring(
    next,
    multiply(matrix, matrix),
    add(timesVector(matrix, input), input),
    Math.floor(count / 2),
  );
}

/** Enough for the transient of any stable filter to fall below double precision. */
const STEADY_STATE_STEPS = 2 ** 64;

/** Where x -> matrix x + input settles. With no input that is at rest, whether or not it is stable. */
export function steadyState(matrix: Matrix, input: Float64Array): Float64Array {
  const rest = new Float64Array(input.length);
  return input.every((value) => value === 0)
    ? rest
    : advanceBySquaring(rest, matrix, input, STEADY_STATE_STEPS);
}

/** Subnormal numbers are slow, and a decaying state would stay among them. */
export const withoutSubnormals = (state: Float64Array): Float64Array =>
  state.map((value) => (Math.abs(value) < 1e-300 ? 0 : value));
