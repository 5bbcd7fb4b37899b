// Runs a compiled loop. Memory holds one row of values for each tick, so a value from earlier is at a fixed offset
// from the current row. See src/machine/layout.ts for the records.

const LINEAR = 0;
const SIGN = 1;
const ROUND = 2;

@unmanaged
class Operation {
  kind: i32;
  /** It runs when `wait` has counted down to 0, and then every `period` ticks. */
  period: i32;
  wait: i32;
  /** Whether its output stays as it is between runs. */
  holds: i32;
  output: i32;
  count: i32;
  /** `count` offsets. */
  inputs: usize;
  /** A gain for each input, or a quantiser's step, offset, lowest and highest. */
  numbers: usize;
}

let operations: usize = 0;
let operationCount = 0;
let rowBytes: usize = 0;
let limits: usize = 0;
let columns: usize = 0;
let columnCount = 0;
let outputBytes: usize = 0;
let tableStart: usize = 0;
let tableEnd: usize = 0;
let table: usize = 0;
let firstRow: usize = 0;
let rowCount = 0;
let nextRow = 0;
let nextOperation = 0;

export function setProgram(operationsAt: usize, count: i32, width: i32, limitsAt: usize): void {
  operations = operationsAt;
  operationCount = count;
  rowBytes = 8 * width;
  limits = limitsAt;
}

/** The analog step: matrices that are used in turn from `next`, and added to the first `outputs` values of each row. */
export function setAnalog(
  columnsAt: usize,
  count: i32,
  outputs: i32,
  tableAt: usize,
  length: i32,
  next: i32,
): void {
  columns = columnsAt;
  columnCount = count;
  outputBytes = 8 * outputs;
  tableStart = tableAt;
  tableEnd = tableAt + length * count * outputBytes;
  table = tableAt + next * count * outputBytes;
}

export function setRows(first: usize, count: i32): void {
  firstRow = first;
  rowCount = count;
  nextRow = 0;
  nextOperation = 0;
}

/** Adds `re * cosines - im * sines` to each row's analog outputs, and turns (re, im) by a step between rows. */
export function addTone(cosines: usize, sines: usize, re: f64, im: f64, stepRe: f64, stepIm: f64): void {
  const width = outputBytes;
  const pitch = rowBytes;
  const end = firstRow + rowCount * pitch;
  for (let row = firstRow; row < end; row += pitch) {
    for (let k: usize = 0; k < width; k += 16) {
      const tone = f64x2.sub(
        f64x2.mul(f64x2.splat(re), v128.load(cosines + k)),
        f64x2.mul(f64x2.splat(im), v128.load(sines + k)),
      );
      v128.store(row + k, f64x2.add(v128.load(row + k), tone));
    }
    const turned = re * stepRe - im * stepIm;
    im = re * stepIm + im * stepRe;
    re = turned;
  }
}

function resultOf(operation: Operation, row: usize): f64 {
  const inputs = operation.inputs;
  const numbers = operation.numbers;
  if (operation.kind === LINEAR) {
    let sum: f64 = 0;
    for (let k = 0; k < operation.count; k++)
      sum += load<f64>(numbers + 8 * k) * load<f64>(row + load<i32>(inputs + 4 * k));
    return sum;
  }
  const step = load<f64>(numbers);
  if (operation.kind === SIGN) {
    // A mask, since a branch on a modulator's bits is mispredicted half the time.
    const isNegative = f64x2.lt(v128.load64_splat(row + load<i32>(inputs)), f64x2.splat(0));
    return f64x2.extract_lane(v128.xor(f64x2.splat(step / 2), i64x2.shl(isNegative, 63)), 0);
  }
  const offset = load<f64>(numbers, 8);
  const nearest = f64x2.splat(Math.floor(load<f64>(row + load<i32>(inputs)) / step + (0.5 - offset)));
  const level = f64x2.pmin(
    f64x2.pmax(nearest, v128.load64_splat(numbers, 16)),
    v128.load64_splat(numbers, 24),
  );
  return (f64x2.extract_lane(level, 0) + offset) * step;
}

/**
 * Goes on from where it last stopped. It returns -1 at the end, `row * operations + operation` when the caller must
 * run that operation, and `-2 - row` after a row in which a value passed its limit.
 */
export function resume(): i32 {
  const pitch = rowBytes;
  const steps = operationCount;
  const records = operations;
  const width = outputBytes;
  const offsets = columns;
  const offsetsEnd = columns + 4 * columnCount;
  const bounds = limits;
  const count = rowCount;
  let weights = table;
  let step = nextOperation;
  let row = firstRow + nextRow * pitch;
  for (let index = nextRow; index < count; index++) {
    for (; step < steps; step++) {
      const operation = changetype<Operation>(records + step * offsetof<Operation>());
      const output = row + operation.output;
      if (operation.wait > 0) {
        operation.wait--;
        if (operation.holds) store<f64>(output, load<f64>(output - pitch));
        continue;
      }
      operation.wait = operation.period - 1;
      if (operation.kind > ROUND) {
        table = weights;
        nextRow = index;
        nextOperation = step + 1;
        return index * steps + step;
      }
      store<f64>(output, resultOf(operation, row));
    }
    step = 0;

    for (let output = row; output < row + width; output += 48) {
      let first = v128.load(output);
      let second = v128.load(output, 16);
      let third = v128.load(output, 32);
      for (let offset = offsets; offset < offsetsEnd; offset += 4) {
        const value = v128.load64_splat(row + load<i32>(offset));
        first = f64x2.add(first, f64x2.mul(value, v128.load(weights)));
        second = f64x2.add(second, f64x2.mul(value, v128.load(weights, 16)));
        third = f64x2.add(third, f64x2.mul(value, v128.load(weights, 32)));
        weights += 48;
      }
      v128.store(output, first);
      v128.store(output, second, 16);
      v128.store(output, third, 32);
    }
    if (weights === tableEnd) weights = tableStart;

    let isWithin = i64x2.splat(-1);
    for (let k: usize = 0; k < pitch; k += 16)
      isWithin = v128.and(isWithin, f64x2.le(f64x2.abs(v128.load(row + k)), v128.load(bounds + k)));
    if (!i64x2.all_true(isWithin)) {
      table = weights;
      nextRow = index + 1;
      nextOperation = 0;
      return -2 - index;
    }
    row += pitch;
  }
  return -1;
}
