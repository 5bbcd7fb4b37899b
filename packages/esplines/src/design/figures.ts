import { growthWarnings, isCausal, noiseGain, peakGain, tailLengths } from "@splinewire/core-filters";
import { type DigitalFilter, formatQuantity, toDecibels } from "@splinewire/signal";

/** What a digital filter costs in practice. */
export interface FilterFigures {
  /** The largest gain at any frequency, as an amplitude ratio. An integrator's is Infinity. */
  readonly peakGain: number;
  /** The same in dB. */
  readonly peakGainDb: number;
  /** Where the gain peaks, in hertz. */
  readonly peakFrequency: number;
  /** The factor by which the RMS of white noise grows. Infinity for an integrator or an unstable filter. */
  readonly noiseGain: number;
  /** Whether every pole runs forwards, so that it runs in real time exactly, `latency` behind. */
  readonly causal: boolean;
  /**
   * In samples: the latency that a correction was given, or else the look-ahead that the filter needs. That
   * is exact if it is causal, and otherwise good to 1e-9 of the input's peak.
   */
  readonly latency: number;
  /**
   * Sentences that say why it may be of no practical use, such as a peak gain over 60 dB or a look-ahead over
   * 100,000 samples.
   */
  readonly warnings: readonly string[];
}

/** A boost past this lifts the noise of a 16-bit converter to a few percent of full scale. */
const ABSURD_BOOST_DB = 60;
const ABSURD_LATENCY = 100_000;

/** Measures a digital filter's peak gain, noise gain and look-ahead. A correction already has these fields. */
export function filterFigures(filter: DigitalFilter): FilterFigures {
  const peak = peakGain(filter);
  const peakGainDb = toDecibels(peak.gain);
  const noise = noiseGain(filter);
  const latency = tailLengths(filter, { precision: 1e-9 }).before;
  const decibels = (gain: number): string => formatQuantity(toDecibels(gain), "dB", 4);
  const warnings = growthWarnings(filter);
  if (peak.gain === Infinity) {
    warnings.push(
      `The gain has no bound at ${formatQuantity(peak.frequency, "Hz", 4)}, where a pole lies on the unit circle.`,
    );
  } else if (warnings.length === 0 && !(peakGainDb <= ABSURD_BOOST_DB)) {
    warnings.push(
      `The gain is too high to be of practical use: ${decibels(peak.gain)} at ${formatQuantity(peak.frequency, "Hz", 4)}, ` +
        `and noise grows by ${decibels(noise)}. Give it a gain ceiling, or move the analog cutoff nearer to half the sample rate.`,
    );
  }
  if (latency > ABSURD_LATENCY) {
    warnings.push(
      "A pole lies almost on the unit circle, so the filter needs an impractically long look-ahead.",
    );
  }
  return {
    peakGain: peak.gain,
    peakGainDb,
    peakFrequency: peak.frequency,
    noiseGain: noise,
    causal: isCausal(filter),
    latency,
    warnings,
  };
}
