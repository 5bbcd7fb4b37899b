import { filterReach, isCausal, noiseGain, peakGain } from "@splinewire/core-filters";
import { type DigitalFilter, formatQuantity, toDecibels } from "@splinewire/signal";

/** What a digital filter costs in practice. Gains are amplitude ratios. */
export interface FilterFigures {
  readonly peakGain: number;
  /** Where the gain peaks, in hertz. */
  readonly peakFrequency: number;
  /** The factor by which the RMS of white noise grows. */
  readonly noiseGain: number;
  /** Whether every pole is inside the unit circle, so that it runs in real time exactly, `latency` behind. */
  readonly causal: boolean;
  /** The samples of look-ahead that it needs: exactly if causal, and otherwise to 1e-9 of the input's peak. */
  readonly latency: number;
  /** Why it is of no practical use, if so. */
  readonly warnings: readonly string[];
}

/** A boost past this lifts the noise of a 16-bit converter to a few percent of full scale. */
const ABSURD_BOOST_DB = 60;
const ABSURD_LATENCY = 100_000;

export function filterFigures(filter: DigitalFilter): FilterFigures {
  const peak = peakGain(filter);
  const noise = noiseGain(filter);
  const latency = filterReach(filter, { precision: 1e-9 }).before;
  const decibels = (gain: number): string => formatQuantity(toDecibels(gain), "dB", 4);
  const warnings: string[] = [];
  if (!(toDecibels(peak.gain) <= ABSURD_BOOST_DB)) {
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
    peakFrequency: peak.frequency,
    noiseGain: noise,
    causal: isCausal(filter),
    latency,
    warnings,
  };
}
