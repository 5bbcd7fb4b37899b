// Steps z' = M z from one event to the next, at any instants. See src/evaluation/events/stepper.ts for the layouts.
import { valueAt } from "./shared/table";
import { copy, multiply } from "./shared/vectors";

export { setOutput } from "./shared/table";

const SET = 0;
const ADD = 1;
const COPY = 2;
const READ = 3;

@unmanaged
class Track {
  knots: usize;
  fractions: usize;
  values: usize;
  /** How many events are left. The three addresses are those of the next. */
  count: i32;
  action: i32;
  firstState: i32;
  width: i32;
}

/** An interval that recurs, and earns a transition matrix of its own once it has done so often enough. */
@unmanaged
class Interval {
  length: f64;
  uses: i32;
  matrix: usize;
}

const INTERVALS = 8;

let bytes: usize = 0;
let matrix: usize = 0;
let powers: usize = 0;
let powerCount = 0;
let longestStep: f64 = 0;
let intervals: usize = 0;
let work: usize = 0;
let replaced = 0;

export function setSystem(
  size: i32,
  matrixAt: usize,
  powersAt: usize,
  count: i32,
  longest: f64,
  intervalsAt: usize,
  workAt: usize,
): void {
  bytes = 8 * size;
  matrix = matrixAt;
  powers = powersAt;
  powerCount = count;
  longestStep = longest;
  intervals = intervalsAt;
  work = workAt;
}

function transform(state: usize, transition: usize): void {
  multiply(work, transition, state, bytes, 0, 0, 0);
  copy(state, work, bytes);
}

/** Sums the series of exp(M length) state, until no component changes. */
function advanceBySeries(state: usize, length: f64): void {
  const term = work + bytes;
  copy(term, state, bytes);
  for (let power = 1; power < i32(bytes / 8) + 24; power++) {
    multiply(work, matrix, term, bytes, 0, 0, 0);
    const factor = f64x2.splat(length / power);
    let changed = i64x2.splat(0);
    for (let k: usize = 0; k < bytes; k += 16) {
      const next = f64x2.mul(v128.load(work + k), factor);
      const before = v128.load(state + k);
      const after = f64x2.add(before, next);
      changed = v128.or(changed, f64x2.ne(before, after));
      v128.store(term + k, next);
      v128.store(state + k, after);
    }
    if (!v128.any_true(changed)) return;
  }
}

/** Takes the stored steps that the length's binary digits call for, and the series for what is left. */
function advanceByDigits(state: usize, length: f64): void {
  let step = longestStep;
  for (let power = 0; power < powerCount && length > 0; power++) {
    for (; length >= step; length -= step) transform(state, powers + (power * bytes * bytes) / 8);
    step /= 2;
  }
  if (length > 0) advanceBySeries(state, length);
}

function tabulate(interval: Interval): void {
  const column = work + 2 * bytes;
  for (let j: usize = 0; j < bytes; j += 8) {
    memory.fill(column, 0, bytes);
    store<f64>(column + j, 1);
    advanceByDigits(column, interval.length);
    for (let i: usize = 0; i < bytes; i += 8)
      store<f64>(interval.matrix + (i * bytes) / 8 + j, load<f64>(column + i));
  }
}

const intervalAt = (index: i32): Interval => changetype<Interval>(intervals + index * offsetof<Interval>());

function advance(state: usize, length: f64): void {
  // Tabulating costs as much as one use for each state.
  const worthwhile = i32(bytes / 8);
  for (let index = 0; index < INTERVALS; index++) {
    const interval = intervalAt(index);
    if (interval.length !== length) continue;
    if (interval.uses < worthwhile && ++interval.uses === worthwhile) tabulate(interval);
    if (interval.uses === worthwhile) transform(state, interval.matrix);
    else advanceByDigits(state, length);
    return;
  }
  replaced = (replaced + 1) % INTERVALS;
  const oldest = intervalAt(replaced);
  if (oldest.uses < worthwhile) {
    oldest.length = length;
    oldest.uses = 0;
  }
  advanceByDigits(state, length);
}

function act(track: Track, state: usize): void {
  const first = state + 8 * track.firstState;
  const action = track.action;
  const values = track.values;
  for (let k = 0; k < 8 * track.width; k += 8) {
    if (action === SET) store<f64>(first + k, load<f64>(values + k));
    else if (action === ADD) store<f64>(first + k, load<f64>(first + k) + load<f64>(values + k));
    else if (action === COPY) store<f64>(values + k, load<f64>(first + k));
  }
}

/**
 * Moves `state` from knot `from` to knot `to`, through all the tracks' events. Those within `tolerance` of one
 * another count as simultaneous, and take the order of their tracks.
 */
export function run(state: usize, tracks: usize, count: i32, from: f64, to: f64, tolerance: f64): void {
  let knot = from;
  let fraction: f64 = 0;
  while (true) {
    let next: usize = 0;
    let wait = Infinity;
    for (let index = 0; index < count; index++) {
      const track = changetype<Track>(tracks + index * offsetof<Track>());
      if (track.count === 0) continue;
      const until = load<f64>(track.knots) - knot + (load<f64>(track.fractions) - fraction);
      if (until < wait - tolerance) {
        wait = until;
        next = changetype<usize>(track);
      }
    }
    if (next === 0) break;
    const track = changetype<Track>(next);
    if (track.action === READ) {
      const whole = Math.floor(wait);
      if (whole > 0) {
        advance(state, whole);
        knot += whole;
        wait -= whole;
      }
      store<f64>(track.values, valueAt(state, bytes, max(wait, 0)));
    } else {
      if (wait > tolerance) {
        advance(state, wait);
        knot = load<f64>(track.knots);
        fraction = load<f64>(track.fractions);
      }
      act(track, state);
    }
    track.knots += 8;
    track.fractions += 8;
    track.values += 8 * track.width;
    track.count--;
  }
  if (to - knot > fraction) advance(state, to - knot - fraction);
}
