import {
  checkInteger,
  checkOneOf,
  checkSampleCount,
  type SampledSignal,
  sampleCount,
  spanOf,
} from "@splinewire/signal";

export const checkFactor = (factor: number): void => checkInteger("The factor", factor, 1, 2 ** 16);

/**
 * Raises the rate with no filter, so the images stay. `resample` in `@splinewire/bsplines` removes them.
 * @param factor A whole number from 1 to 65,536.
 * @param fill What goes between the samples. `zeros` by default.
 */
export function upsample(
  signal: SampledSignal,
  factor: number,
  fill: "zeros" | "repeat" = "zeros",
): SampledSignal {
  checkFactor(factor);
  checkOneOf("The fill", fill, ["zeros", "repeat"]);
  checkSampleCount(factor * sampleCount(signal));
  const channels = signal.channels.map((samples) =>
    new Float64Array(factor * samples.length).map((_, n) =>
      fill === "repeat" || n % factor === 0 ? samples[Math.floor(n / factor)] : 0,
    ),
  );
  return { ...signal, rate: signal.rate * factor, channels };
}

/**
 * Keeps every `factor`-th sample with no filter, so whatever is above the new Nyquist frequency aliases.
 * @param factor A whole number from 1 to 65,536.
 * @param offset The first sample that is kept, from 0 (the default) to `factor − 1`.
 */
export function downsample(signal: SampledSignal, factor: number, offset = 0): SampledSignal {
  checkFactor(factor);
  checkInteger("The offset", offset, 0, factor - 1);
  const { start, duration } = spanOf(signal);
  const first = (Math.round((start - signal.start) * signal.rate) + offset) % factor;
  const rate = signal.rate / factor;
  const channels = signal.channels.map((samples) => samples.filter((_, n) => n % factor === first));
  const span = {
    start: start + offset / signal.rate,
    duration: Math.ceil((Math.round(duration * signal.rate) - offset) / factor) / rate,
  };
  return {
    ...signal,
    rate,
    start: signal.start + first / signal.rate,
    channels,
    ...(signal.span && { span }),
  };
}
