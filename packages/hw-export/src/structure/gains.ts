import { createFft, fftSize } from "@splinewire/core-filters";
import { simulate } from "./simulate.ts";
import { INPUT, type Step, type Structure } from "./structure.ts";

/** A signal's impulse responses: for each setting of the delay input, one for each polyphase component. */
export type Responses = readonly (readonly Float64Array[])[];

const DELAYS = Array.from({ length: 9 }, (_, k) => k / 8 - 0.5);

/** Every signal's response to an impulse at the input, or added to the step named by `from`. */
export function impulseResponses(
  structure: Structure,
  steps: readonly Step[],
  from = INPUT,
): (signal: string) => Responses {
  const length = structure.settling + 2;
  const runs = (structure.hasDelayInput ? DELAYS : [0]).map((delay) =>
    Array.from({ length: structure.period }, (_, at) => {
      const input = new Float64Array(length);
      input[at] = Number(from === INPUT);
      return simulate(steps, input, {
        delays: new Float64Array(length).fill(delay),
        inject: { signal: from, at },
      });
    }),
  );
  return (signal) => runs.map((phases) => phases.map((run) => run.get(signal) ?? new Float64Array(length)));
}

export const subtractResponses = (a: Responses, b: Responses): Responses =>
  a.map((phases, setting) =>
    phases.map((values, phase) => values.map((value, n) => value - b[setting][phase][n])),
  );

/** The largest sum of `measure` over the weights that make one output sample. */
function largestSum(responses: Responses, measure: (weight: number) => number): number {
  const sums = responses.flatMap((phases) =>
    phases.map((_, phase) => {
      let sum = 0;
      for (const values of phases)
        for (let n = phase; n < values.length; n += phases.length) sum += measure(values[n]);
      return Math.abs(sum);
    }),
  );
  return Math.max(...sums);
}

/** The largest value that any input within ±1 can cause: the L1 norm of the impulse response. */
export const worstCaseGain = (responses: Responses): number => largestSum(responses, Math.abs);
export const dcGain = (responses: Responses): number => largestSum(responses, Number);

type Fft = ReturnType<typeof createFft>;
let lastFft: { readonly size: number; readonly fft: WeakRef<Fft> } | undefined;

/** Choosing word lengths takes dozens of transforms of one size, and a long one's table costs more than the transform. */
function fftOf(size: number): Fft {
  const fft = (lastFft?.size === size && lastFft.fft.deref()) || createFft(size);
  lastFft = { size, fft: new WeakRef(fft) };
  return fft;
}

/**
 * The peak of the frequency response. A structure with two phases has no single response, so it gets its
 * worst-case gain.
 */
export function toneGain(responses: Responses): number {
  if (responses[0].length > 1) return worstCaseGain(responses);
  const { length } = responses[0][0];
  const fft = fftOf(fftSize(Math.max(length, Math.min(16 * length, 2 ** 16))));
  let power = 0;
  for (const [values] of responses) {
    const bins = fft.forward(values);
    for (let k = 0; k <= bins.length / 2; k += 2) power = Math.max(power, bins[k] ** 2 + bins[k + 1] ** 2);
  }
  return Math.sqrt(power);
}
