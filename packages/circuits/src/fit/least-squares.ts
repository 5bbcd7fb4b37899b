// Least squares by Householder reflections. A fit solves thousands of tall systems, so each column is kept together in
// memory, and one reduction serves every amount of damping.

/** A square system with the same solutions as a tall one. */
export interface Reduced {
  /** Its columns, and last its right-hand side. */
  readonly columns: readonly Float64Array[];
  /** The lengths of the first system's columns. */
  readonly sizes: readonly number[];
}

function dot(a: Float64Array, b: Float64Array): number {
  let [even, odd, k] = [0, 0, 0];
  for (; k + 1 < a.length; k += 2) {
    even += a[k] * b[k];
    odd += a[k + 1] * b[k + 1];
  }
  return even + odd + (k < a.length ? a[k] * b[k] : 0);
}

function subtract(values: Float64Array, share: number, column: Float64Array): void {
  for (let k = 0; k < values.length; k++) values[k] -= share * column[k];
}

/**
 * The triangle R of [ridge · D; A], with Qᵀb beside it, where D holds `sizes`. The ridge's own rows become the triangle, so
 * each reflection takes one of them and all of A. It overwrites its columns.
 */
function triangleOf({ columns, sizes }: Reduced, ridge: number): Float64Array[] {
  const triangle = columns.map(() => new Float64Array(sizes.length));
  for (let j = 0; j < sizes.length; j++) {
    const own = ridge * sizes[j];
    const norm = Math.sqrt(own * own + dot(columns[j], columns[j]));
    triangle[j][j] = -norm;
    for (let other = j + 1; other < columns.length; other++) {
      const along = dot(columns[j], columns[other]) / norm;
      triangle[other][j] = -along;
      subtract(columns[other], along / (own + norm), columns[j]);
    }
  }
  return triangle;
}

/** It overwrites the columns, of which the last is the right-hand side. */
export function reduce(columns: readonly Float64Array[]): Reduced {
  const sizes = columns.slice(0, -1).map((column) => Math.sqrt(dot(column, column)) || 1);
  return { columns: triangleOf({ columns, sizes }, 1e-15), sizes };
}

/** The x that minimises |A x − b|² + damping² |D x|², where D holds the lengths of A's columns. */
export function solve({ columns, sizes }: Reduced, damping = 0): Float64Array {
  const triangle = damping
    ? triangleOf({ columns: columns.map((column) => column.slice()), sizes }, damping)
    : columns;
  const solution = triangle[sizes.length].slice();
  for (let j = sizes.length - 1; j >= 0; j--) {
    solution[j] /= triangle[j][j];
    for (let row = 0; row < j; row++) solution[row] -= triangle[j][row] * solution[j];
  }
  return solution;
}
