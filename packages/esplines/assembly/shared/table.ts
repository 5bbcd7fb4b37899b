// Reads an output within a knot interval. See src/evaluation/taylor-table.ts for the tables.
import { dot, multiply } from "./vectors";

let substeps: usize = 0;
let levels = 0;
let table: usize = 0;
let pieces = 0;
let terms = 0;

export function setOutput(
  substepsAt: usize,
  levelCount: i32,
  tableAt: usize,
  pieceCount: i32,
  termCount: i32,
): void {
  substeps = substepsAt;
  levels = levelCount;
  table = tableAt;
  pieces = pieceCount;
  terms = termCount;
}

/** The output at `fraction` of an interval after `state`, which two more vectors of scratch follow. */
export function valueAt(state: usize, bytes: usize, fraction: f64): f64 {
  let vector = state;
  // Very fast poles need more pieces than a table holds, so the state first steps by 1/2, 1/4… of the interval,
  // as the leading bits of the fraction say.
  for (let level = 0; level < levels; level++) {
    fraction *= 2;
    if (fraction < 1) continue;
    fraction -= 1;
    const moved = vector === state + bytes ? state + 2 * bytes : state + bytes;
    multiply(moved, substeps + (level * bytes * bytes) / 8, vector, bytes, 0, 0, 0);
    vector = moved;
  }
  const position = fraction * pieces;
  const piece = i32(position);
  const offset = f64x2.splat(position - piece);
  let row = table + (piece + 1) * terms * bytes;
  let sum = f64x2.splat(0);
  for (let term = 0; term < terms; term++) {
    row -= bytes;
    sum = f64x2.add(f64x2.mul(sum, offset), dot(row, vector, bytes));
  }
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}
