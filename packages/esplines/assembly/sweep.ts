// Evaluates a spline through its analog filters. See src/evaluation/model.ts for the matrices.
import { valueAt } from "./shared/table";
import { copy, multiply } from "./shared/vectors";

export { setOutput } from "./shared/table";

let bytes: usize = 0;
let transition: usize = 0;
let drive: usize = 0;
let windowBytes: usize = 0;
let knotBytes: usize = 0;
let hasMemory = false;

export function setStep(
  size: i32,
  transitionAt: usize,
  driveAt: usize,
  width: i32,
  parts: i32,
  memory: bool,
): void {
  bytes = 8 * size;
  transition = transitionAt;
  drive = driveAt;
  windowBytes = 8 * width;
  knotBytes = 8 * parts;
  hasMemory = memory;
}

/** Moves `state` from knot `from` to knot `to`. Two more vectors of scratch follow it. */
export function advance(state: usize, coefficients: usize, from: i32, to: i32): void {
  for (let knot = hasMemory ? from + 1 : max(from + 1, to); knot <= to; knot++) {
    multiply(state + bytes, transition, state, bytes, drive, coefficients + knot * knotBytes, windowBytes);
    copy(state, state + bytes, bytes);
  }
}

/**
 * Replaces each fraction by the output at that point of its knot interval, and returns the last knot. Knots
 * ascend from `origin`, and `state` starts one knot before it.
 */
export function sweep(
  state: usize,
  coefficients: usize,
  origin: f64,
  knots: usize,
  fractions: usize,
  count: i32,
): i32 {
  let current = -1;
  for (let n = 0; n < count; n++) {
    const knot = i32(load<f64>(knots + 8 * n) - origin);
    advance(state, coefficients, current, knot);
    current = knot;
    store<f64>(fractions + 8 * n, valueAt(state, bytes, load<f64>(fractions + 8 * n)));
  }
  return current;
}
