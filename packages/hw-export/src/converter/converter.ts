import type { DigitalFilter, RateChain } from "@splinewire/signal";
import type { Design } from "../structure/build.ts";

/** A digital delta-sigma modulator. What `designModulator` gives is one. */
export interface Modulator {
  /** The noise transfer function, with its zeros on the unit circle. Its rate is the modulator's. */
  readonly ntf: DigitalFilter;
  /** The quantiser's levels, from 2 to 65,536. The output counts them from 0. By default 2. */
  readonly levels?: number;
  /** The oversampling ratio, which sets the band in which noise counts. By default 64. */
  readonly osr?: number;
  /** The middle of that band in hertz, or by default 0 for low-pass. */
  readonly center?: number;
  /** Brings the samples up to the modulator's rate, which makes a whole D/A converter. */
  readonly interpolator?: RateChain;
}

/** A decimator, an interpolator or a modulator. */
export type Converter = RateChain | Modulator;

export const isConverter = (design: Design | Converter): design is Converter =>
  "stages" in design || "ntf" in design;
