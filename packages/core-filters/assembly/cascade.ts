// Second-order sections in state-space form, four at a time:
//   y = x + s1;   s1' = pole1 s1 + (s2 + feed1 x);   s2' = pole2 s2 + (feed2 x - coupling s1)
// A group is two records of eight vectors: a gain, the five coefficients and the two states.
// The first record's lanes are sections 0 and 2, and the second's are sections 1 and 3. Only section 0 has a gain, on its input.
const GAIN = 0;
const FEED1 = 16;
const FEED2 = 32;
const POLE1 = 48;
const POLE2 = 64;
const COUPLING = 80;
const STATE1 = 96;
const STATE2 = 112;
const RECORD = 128;

/** One section over samples [first, end), with the arithmetic of the vector loop, bit for bit. */
function runSection(group: usize, section: i32, samples: usize, first: i32, end: i32): void {
  const at = group + (section & 1) * RECORD + (section >> 1) * 8;
  for (let n = first; n < end; n++) {
    const x = load<f64>(at, GAIN) * load<f64>(samples + 8 * n);
    const s1 = load<f64>(at, STATE1);
    const s2 = load<f64>(at, STATE2);
    store<f64>(samples + 8 * n, x + s1);
    store<f64>(at, load<f64>(at, POLE1) * s1 + (s2 + load<f64>(at, FEED1) * x), STATE1);
    store<f64>(
      at,
      load<f64>(at, POLE2) * s2 + (load<f64>(at, FEED2) * x - load<f64>(at, COUPLING) * s1),
      STATE2,
    );
  }
}

function nextState1(at: usize, x: v128, s1: v128, s2: v128): v128 {
  return f64x2.add(f64x2.mul(v128.load(at, POLE1), s1), f64x2.add(s2, f64x2.mul(v128.load(at, FEED1), x)));
}

function nextState2(at: usize, x: v128, s1: v128, s2: v128): v128 {
  const driven = f64x2.sub(f64x2.mul(v128.load(at, FEED2), x), f64x2.mul(v128.load(at, COUPLING), s1));
  return f64x2.add(f64x2.mul(v128.load(at, POLE2), s2), driven);
}

/** Section k works k samples behind section 0, so the four never wait for each other. */
function runGroup(even: usize, samples: usize, count: i32): void {
  if (count < 4) {
    for (let k = 0; k < 4; k++) runSection(even, k, samples, 0, count);
    return;
  }
  for (let k = 0; k < 3; k++) runSection(even, k, samples, 0, 3 - k);

  const odd = even + RECORD;
  let even1 = v128.load(even, STATE1);
  let even2 = v128.load(even, STATE2);
  let odd1 = v128.load(odd, STATE1);
  let odd2 = v128.load(odd, STATE2);
  let evenOut = f64x2(load<f64>(samples, 16), load<f64>(samples));
  let oddOut = f64x2.splat(load<f64>(samples, 8));
  const end = samples + 8 * (count - 3);
  for (let at = samples; at < end; at += 8) {
    const evenIn = v128.shuffle<f64>(
      f64x2.mul(v128.load64_zero(at, 24), v128.load(even, GAIN)),
      oddOut,
      0,
      2,
    );
    const oddIn = evenOut;
    evenOut = f64x2.add(evenIn, even1);
    oddOut = f64x2.add(oddIn, odd1);
    v128.store64_lane(at, oddOut, 1);
    // V8 loads all that it can before it computes, and would run out of registers. The store paces it.
    const nextEven2 = nextState2(even, evenIn, even1, even2);
    even1 = nextState1(even, evenIn, even1, even2);
    even2 = nextEven2;
    v128.store(even, even2, STATE2);
    const nextOdd2 = nextState2(odd, oddIn, odd1, odd2);
    odd1 = nextState1(odd, oddIn, odd1, odd2);
    odd2 = nextOdd2;
  }
  v128.store(even, even1, STATE1);
  v128.store(even, even2, STATE2);
  v128.store(odd, odd1, STATE1);
  v128.store(odd, odd2, STATE2);
  v128.store64_lane(end, evenOut, 1);
  v128.store64_lane(end + 8, oddOut, 0);
  v128.store64_lane(end + 16, evenOut, 0);

  for (let k = 1; k < 4; k++) runSection(even, k, samples, count - k, count);
}

/** Left alone, a decaying state would settle among the subnormal numbers, which are slow. */
function flushTiny(at: usize): void {
  const state = v128.load(at);
  v128.store(at, v128.andnot(state, f64x2.lt(f64x2.abs(state), f64x2.splat(1e-290))));
}

/** Filters `samples` in place, and leaves the states in `groups` ready for the next block. */
export function runCascade(groups: usize, groupCount: i32, samples: usize, count: i32): void {
  for (let g = 0; g < groupCount; g++) runGroup(groups + 2 * RECORD * g, samples, count);
  for (let r = 0; r < 2 * groupCount; r++) {
    flushTiny(groups + RECORD * r + STATE1);
    flushTiny(groups + RECORD * r + STATE2);
  }
}
