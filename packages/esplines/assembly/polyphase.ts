// A polyphase FIR filter whose outputs repeat their phases in every period. Four periods share each weight's load.

function addProducts(sum: v128, at: usize, weights: v128, more: v128): v128 {
  return f64x2.add(sum, f64x2.add(f64x2.mul(v128.load(at), weights), f64x2.mul(v128.load(at, 16), more)));
}

function addLanes(at: usize, sum: v128): void {
  store<f64>(at, load<f64>(at) + (f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1)));
}

/**
 * Adds `periods` periods to the output, each of `phases` values from `advance` inputs. A phase has `taps` weights, and
 * its first input is at its entry in `starts`. Both `periods` and `taps` are multiples of 4.
 */
export function addPolyphase(
  output: usize,
  input: usize,
  periods: i32,
  phases: i32,
  advance: i32,
  starts: usize,
  weights: usize,
  taps: i32,
): void {
  const inputStep: usize = 8 * advance;
  const outputStep: usize = 8 * phases;
  for (let period = 0; period < periods; period += 4, input += 4 * inputStep, output += 4 * outputStep) {
    let weight = weights;
    for (let phase = 0; phase < phases; phase++) {
      let a = f64x2.splat(0);
      let b = a;
      let c = a;
      let d = a;
      let at = input + 8 * load<i32>(starts + 4 * phase);
      const end = weight + 8 * taps;
      do {
        const early = v128.load(weight);
        const late = v128.load(weight, 16);
        a = inline.always(addProducts(a, at, early, late));
        b = inline.always(addProducts(b, at + inputStep, early, late));
        c = inline.always(addProducts(c, at + 2 * inputStep, early, late));
        d = inline.always(addProducts(d, at + 3 * inputStep, early, late));
        at += 32;
        weight += 32;
      } while (weight < end);
      const to = output + 8 * phase;
      addLanes(to, a);
      addLanes(to + outputStep, b);
      addLanes(to + 2 * outputStep, c);
      addLanes(to + 3 * outputStep, d);
    }
  }
}
