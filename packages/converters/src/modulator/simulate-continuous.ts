// Runs a continuous-time chain from rest. The tone's sine and cosine and the DAC's output are three more states, so
// each stretch of a clock between the DAC's edges is one matrix exponential.
import { exponentials, flatten, zeros } from "@splinewire/esplines/internal";
import { toNumber } from "./big-polynomial.ts";
import { type Chain, weightsOf } from "./chain.ts";
import type { Loop } from "./loop.ts";
import { FADE_CLOCKS, fadeIn, nearestLevel, RUNAWAY } from "./simulate.ts";

/** Beside the DAC's edges, where in the clock the states are looked at. */
const PROBES = [0, 0.25, 0.5, 0.75, 1];
/** Enough for a quarter of a clock at half of the clock rate. */
const TAYLOR_TERMS = 25;

interface Stretch {
  /** Row by row. */
  readonly transition: Float64Array;
  /** How many clocks old each pulse is that is on. */
  readonly ages: readonly number[];
}

function stretchesOf(chain: Chain, [start, end]: readonly number[], angle: number): Stretch[] {
  const { feed, back } = weightsOf(chain);
  const order = feed.length;
  const [sine, cosine, dac] = [order, order + 1, order + 2];
  const slopes = zeros(order + 3);
  for (let i = 0; i < order; i++) {
    if (i > 0) slopes[i][i - 1] = 1;
    if (i + 1 < order) slopes[i][i + 1] = back[i];
    slopes[i][sine] = feed[i];
    slopes[i][dac] = -feed[i];
  }
  slopes[sine][cosine] = angle;
  slopes[cosine][sine] = -angle;
  const edges = [...new Set([...PROBES, start % 1, end % 1])].sort((a, b) => a - b);
  const ages = Array.from({ length: Math.ceil(end) }, (_, age) => age);
  return edges.slice(1).map((to, k) => {
    const middle = (edges[k] + to) / 2;
    const exponent = slopes.map((row) => row.map((slope) => slope * (to - edges[k])));
    return {
      transition: flatten(exponentials(exponent, 0, TAYLOR_TERMS)[0]),
      ages: ages.filter((age) => start < age + middle && age + middle < end),
    };
  });
}

/** Each integrator's peak, between the samples too, or nothing if the loop runs away. */
export function simulateContinuous(
  loop: Loop,
  chain: Chain,
  angle: number,
  length: number,
  amplitude: number,
): Float64Array | undefined {
  const { levels, pulse } = loop.specification;
  const { taps } = loop.filters.compensation;
  const direct = toNumber(loop.analog.direct);
  const { tap } = weightsOf(chain);
  const order = tap.length;
  const size = order + 3;
  const stretches = stretchesOf(chain, pulse, angle);
  const peaks = new Float64Array(order);
  // The quantiser's outputs, newest first.
  const outputs = new Float64Array(Math.ceil(pulse[1]));
  let states = new Float64Array(size);
  let next = new Float64Array(size);
  let feedback = 0;
  for (let n = 0; n < FADE_CLOCKS + length; n++) {
    states[order] = amplitude * fadeIn(n) * Math.sin(angle * n);
    states[order + 1] = amplitude * fadeIn(n) * Math.cos(angle * n);
    let sum = direct * (states[order] - feedback);
    for (let i = 0; i < order; i++) sum += tap[i] * states[i];
    for (let k = 0; k < taps.length; k++) sum -= taps[k] * outputs[k];
    if (!(Math.abs(sum) < RUNAWAY)) return undefined;
    outputs.copyWithin(1, 0);
    outputs[0] = nearestLevel(sum, levels);
    for (const { transition, ages } of stretches) {
      feedback = 0;
      for (const age of ages) feedback += outputs[age];
      states[order + 2] = feedback;
      for (let i = 0; i < order + 2; i++) {
        let state = 0;
        for (let j = 0; j < size; j++) state += transition[i * size + j] * states[j];
        next[i] = state;
        if (i < order && Math.abs(state) > peaks[i]) peaks[i] = Math.abs(state);
      }
      const spare = states;
      states = next;
      next = spare;
    }
  }
  return peaks;
}
