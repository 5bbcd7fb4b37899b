import type { AnalogFilter, DigitalFilter, FirFilter } from "@splinewire/signal";
import { type ModulatorCoefficients, scaledCoefficients } from "./coefficients.ts";
import { designLoop } from "./loop.ts";
import { type ModulatorOptions, specify } from "./options.ts";
import { sweepLevels } from "./snr.ts";
import { noiseWarnings, stabilityWarnings, structureWarnings } from "./warnings.ts";

/** What `designModulator` returns. Full scale is the quantiser's outermost level, at ±1. */
export interface ModulatorDesign {
  /** The quantiser's levels, as they were given or by default. */
  readonly levels: number;
  /** The oversampling ratio, likewise. */
  readonly osr: number;
  /** The middle of the band in hertz, or 0 for low-pass. */
  readonly center: number;
  /** The noise transfer function. */
  readonly ntf: DigitalFilter;
  /** `1 / ntf − 1`, which filters the input less the quantiser's output. Its `delay` is at least 1. */
  readonly loopFilter: DigitalFilter;
  /** In rad/s, with any direct term. It filters the input less the DAC's pulses, and gives the same `ntf`. */
  readonly analogLoopFilter: AnalogFilter;
  /**
   * For the analog loop: it filters the quantiser's output, and is subtracted from the sampler's. Its taps are
   * zero unless the pulse ends after 1 clock, and either starts at 1 or later or ends at 2 or later.
   */
  readonly compensation: FirFilter;
  /** The amplitude at the analog loop's input that is full scale. For low-pass it is the pulse's width in clocks. */
  readonly analogFullScale: number;
  /** The scaled gains of the chosen structure. */
  readonly coefficients: ModulatorCoefficients;
  /** The simulated SNR of a sine, at rising levels up to the stable limit, wherever it is above 0 dB. */
  readonly snr: readonly {
    /** The sine's amplitude, in decibels of full scale. */
    readonly inputDb: number;
    /** Its power over that of the noise and distortion in the band, in decibels. */
    readonly snrDb: number;
  }[];
  /** The highest simulated SNR, in decibels. It is −Infinity if no level is stable. */
  readonly peakSnrDb: number;
  /** The largest sine that the simulated loop kept control of, as a fraction of full scale from 0 to 1. */
  readonly stableLimit: number;
  /** Given for a loop that is unstable, shapes little noise or is beyond double precision, or a poor structure. */
  readonly warnings: readonly string[];
}

/**
 * Designs a low-pass or band-pass delta-sigma modulator, in discrete and in continuous time, and simulates it.
 * Refuses an out-of-band gain above what the order can give, and a DAC pulse that cannot drive a resonator.
 * @example
 * ```js
 * import { designModulator } from "@splinewire/converters";
 *
 * const { ntf, peakSnrDb, stableLimit } = designModulator({ order: 5, osr: 32, rate: 1e6 });
 * console.log(ntf.zeros[1][1].toFixed(6), peakSnrDb > 83, stableLimit > 0.5); // 0.052839 true true
 * ```
 */
export function designModulator(options: ModulatorOptions): ModulatorDesign {
  const loop = designLoop(specify(options));
  const sweep = sweepLevels(loop);
  const { stableLimit } = sweep;
  const coefficients = scaledCoefficients(loop, stableLimit);
  const warnings = [
    ...stabilityWarnings(stableLimit),
    ...noiseWarnings(loop),
    ...structureWarnings(loop, coefficients, stableLimit),
  ];
  const { levels, osr } = loop.specification;
  return {
    ...loop.filters,
    levels,
    osr,
    center: options.center ?? 0,
    analogFullScale: loop.analogFullScale,
    coefficients,
    ...sweep,
    warnings,
  };
}
