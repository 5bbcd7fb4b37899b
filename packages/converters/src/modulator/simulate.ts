// Runs a discrete-time chain from rest, with the input also fed straight to the quantiser.
import { type Chain, weightsOf } from "./chain.ts";

/** A loop has lost control when its quantiser's input passes this many times full scale. */
export const RUNAWAY = 16;

/** The clocks over which a test tone fades in. */
export const FADE_CLOCKS = 1024;

export const fadeIn = (clock: number): number =>
  clock < FADE_CLOCKS ? Math.sin((Math.PI * clock) / (2 * FADE_CLOCKS)) ** 2 : 1;

/** A unit sine that lasts `length` clocks after its fade, and has phase 0 there. */
export function testTone(angle: number, length: number): Float64Array {
  const tone = new Float64Array(FADE_CLOCKS + length);
  for (let n = 0; n < tone.length; n++) tone[n] = fadeIn(n) * Math.sin(angle * (n - FADE_CLOCKS));
  return tone;
}

/** The nearest of `levels` levels from −1 to 1. */
export function nearestLevel(value: number, levels: number): number {
  if (levels === 2) return value >= 0 ? 1 : -1;
  const half = (levels - 1) / 2;
  return Math.max(-1, Math.min(1, (Math.floor((value + 1) * half + 0.5) - half) / half));
}

/** In a CR structure, every second integrator goes first, and the others see its new value. */
function updateOrder({ structure, a }: Chain): Int32Array {
  const leading = structure === "crfb" ? a.length % 2 : 0;
  const indices = [...a.keys()];
  return Int32Array.from([
    ...indices.filter((i) => i % 2 === leading),
    ...indices.filter((i) => i % 2 !== leading),
  ]);
}

/** Each integrator's peak, or nothing if the loop runs away. `errors` receives the quantiser's. */
export function simulateDiscrete(
  chain: Chain,
  levels: number,
  tone: Float64Array,
  amplitude: number,
  errors?: Float64Array,
): Float64Array | undefined {
  const { feed, back, tap } = weightsOf(chain);
  const order = feed.length;
  const sequence = updateOrder(chain);
  const peaks = new Float64Array(order);
  // Integrator i is at i + 1, between two zeros. Writing in place is what takes a delay out.
  let states = new Float64Array(order + 2);
  let next = chain.structure.startsWith("cr") ? states : new Float64Array(order + 2);
  let filtered = 0;
  for (let n = 0; n < tone.length; n++) {
    const input = amplitude * tone[n];
    const sum = input + filtered;
    if (!(Math.abs(sum) < RUNAWAY)) return undefined;
    const output = nearestLevel(sum, levels);
    if (errors) errors[n] = output - sum;
    filtered = 0;
    for (let k = 0; k < order; k++) {
      const i = sequence[k];
      const state = states[i + 1] + states[i] + back[i] * states[i + 2] + feed[i] * (input - output);
      next[i + 1] = state;
      filtered += tap[i] * state;
      if (Math.abs(state) > peaks[i]) peaks[i] = Math.abs(state);
    }
    const spare = states;
    states = next;
    next = spare;
  }
  return peaks;
}
