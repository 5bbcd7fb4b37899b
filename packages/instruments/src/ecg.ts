import { gaussianSource } from "@splinewire/core-filters";
import {
  checkFinite,
  checkPositive,
  checkSampleCount,
  type SampledSignal,
  sampledSignal,
} from "@splinewire/signal";

export interface EcgOptions {
  /** In seconds. */
  readonly duration: number;
  readonly rate?: number;
  /** Beats per minute. */
  readonly heartRate?: number;
  /** The RMS of white noise, and the amplitude of a breathing-like drift, in millivolts. */
  readonly noise?: number;
  readonly wander?: number;
  readonly seed?: number;
}

/** P, Q, R, S and T at one beat a second: height in millivolts, then time from R and widths of rise and fall in seconds. */
const WAVES = [
  [0.13, -0.19, 0.028, 0.022],
  [-0.14, -0.03, 0.009, 0.007],
  [1.2, 0, 0.01, 0.008],
  [-0.28, 0.026, 0.007, 0.012],
  [0.3, 0.29, 0.06, 0.035],
];
const BREATHS_PER_SECOND = 0.25;

/** A test signal with the shapes and timing of lead II. It models no disease. */
export function syntheticEcg({
  duration,
  rate = 360,
  heartRate = 70,
  noise = 0,
  wander = 0,
  seed = 1,
}: EcgOptions): SampledSignal {
  checkPositive("The duration", duration);
  checkPositive("The sample rate", rate);
  checkPositive("The heart rate", heartRate);
  checkFinite("The noise and the wander", noise + wander);
  checkSampleCount(Math.max(duration * rate, duration * heartRate));
  const gaussian = gaussianSource(seed);
  const breath = (time: number): number => Math.sin(2 * Math.PI * BREATHS_PER_SECOND * time);
  const values = new Float64Array(Math.ceil(duration * rate));
  const period = 60 / heartRate;
  // Bazett's rule: the waves stretch as the root of the period.
  const stretch = Math.sqrt(period);
  for (
    let beat = 0.4 * period;
    beat < duration + period;
    beat += period * (1 + 0.04 * breath(beat) + 0.015 * gaussian())
  ) {
    const end = Math.min(values.length, (beat + 0.6 * stretch) * rate);
    for (let n = Math.max(0, Math.ceil((beat - 0.4 * stretch) * rate)); n < end; n++) {
      for (const [height, time, rise, fall] of WAVES) {
        const offset = (n / rate - beat) / stretch - time;
        values[n] +=
          height * (1 + 0.05 * breath(beat)) * Math.exp(-0.5 * (offset / (offset < 0 ? rise : fall)) ** 2);
      }
    }
  }
  const disturbed = values.map((value, n) => value + noise * gaussian() + wander * breath(n / rate));
  return sampledSignal(disturbed, { rate, unit: "mV", channelNames: ["ECG"] });
}
