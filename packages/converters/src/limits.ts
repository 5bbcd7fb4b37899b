import { checkFinite, checkSamples, type SampledSignal, SplinewireError } from "@splinewire/signal";

/** The two ends of a range of values, in the signal's unit. */
export interface Limits {
  /** −1 by default. */
  readonly low?: number;
  /** Above `low`. 1 by default. */
  readonly high?: number;
}

export function checkedLimits({ low = -1, high = 1 }: Limits): Required<Limits> {
  checkFinite("The lower limit", low);
  checkFinite("The upper limit", high);
  if (!(low < high))
    throw new SplinewireError(
      "invalid-argument",
      `The lower limit, ${low}, must be below the upper one, ${high}.`,
    );
  return { low, high };
}

/** Saturation: replaces each sample beyond a limit by that limit. Refuses NaN and infinite samples. */
export function limitSamples(signal: SampledSignal, limits: Limits = {}): SampledSignal {
  const { low, high } = checkedLimits(limits);
  checkSamples(signal);
  const channels = signal.channels.map((samples) => samples.map((x) => Math.max(low, Math.min(high, x))));
  return { ...signal, channels };
}
