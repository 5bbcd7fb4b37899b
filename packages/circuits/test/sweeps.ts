import { frequencyResponse, gaussianSource, parseFilter } from "@splinewire/core-filters";
import { complex } from "@splinewire/signal";
import { steps } from "#testing";

/** 0.05 dB and 0.3°, as one relative RMS error. */
export const BENCH_NOISE = Math.hypot(0.05 / 8.686, (0.3 * Math.PI) / 180);

/** A filter's response from 10 Hz to 100 kHz. With a seed it has a bench's noise. */
export function sweepOf(
  form,
  {
    seed,
    count = 201,
    delay = 0,
    floor = 0,
    frequencies = steps(count).map((k) => 10 * 1e4 ** (k / (count - 1))),
  } = {},
) {
  const filter = parseFilter(form);
  const gaussian = seed === undefined ? () => 0 : gaussianSource(seed);
  const values = frequencyResponse(filter, frequencies).map((value, k) => {
    const error = complex.polar(
      10 ** ((0.05 * gaussian()) / 20),
      (0.3 * gaussian() * Math.PI) / 180 - 2 * Math.PI * frequencies[k] * delay,
    );
    return complex.add(complex.mul(value, error), [floor * gaussian(), floor * gaussian()]);
  });
  return { filter, frequencies, gains: values.map(complex.abs), phases: values.map(complex.arg) };
}

export const valuesOf = ({ gains, phases }) => Array.from(gains, (gain, k) => complex.polar(gain, phases[k]));

export const relativeError = (actual, expected) =>
  Math.sqrt(
    expected.reduce(
      (sum, value, k) => sum + (complex.distance(actual[k], value) / complex.abs(value)) ** 2,
      0,
    ) / expected.length,
  );

export const errorAgainst = (fit, truth, frequencies) =>
  relativeError(frequencyResponse(fit, frequencies), frequencyResponse(truth, frequencies));
