import {
  type AnalogFilter,
  type Complex,
  complex,
  type DigitalFilter,
  type FirFilter,
} from "@splinewire/signal";
import { addMultiple, factor, fromRoots, markovParameters, ONE, toNumber } from "./big-polynomial.ts";
import { type ContinuousFilter, continuousFilter, pulseGain } from "./continuous.ts";
import { meanSquareInBand, noiseTransferFunction, resonatorAngles } from "./noise-transfer.ts";
import type { Specification } from "./options.ts";

/** The part of a design that needs no simulation. */
export interface Loop {
  readonly specification: Specification;
  /** Of each resonator, in radians per clock. */
  readonly angles: readonly number[];
  readonly analog: ContinuousFilter;
  readonly filters: {
    readonly ntf: DigitalFilter;
    readonly loopFilter: DigitalFilter;
    readonly analogLoopFilter: AnalogFilter;
    readonly compensation: FirFilter;
  };
  /** The mean of |NTF|² over the band. */
  readonly meanSquare: number;
  /** The amplitude at the analog loop's input that fills the quantiser's range. */
  readonly analogFullScale: number;
}

function inRadiansPerSecond(
  { poles, numerator, denominator, direct }: ContinuousFilter,
  rate: number,
): AnalogFilter {
  const { zeros, gain } = factor(addMultiple(numerator, direct, denominator));
  const scaled = (root: Complex): Complex => complex.scale(root, rate);
  return {
    zeros: zeros.map(scaled),
    poles: poles.map(scaled),
    gain: gain * rate ** (poles.length - zeros.length),
  };
}

export function designLoop(specification: Specification): Loop {
  const { order, rate, center, pulse, band } = specification;
  const angles = resonatorAngles(specification);
  const ntf = noiseTransferFunction(specification, angles);
  // L = 1 / NTF − 1.
  const denominator = fromRoots(ntf.zeros);
  const numerator = addMultiple(fromRoots(ntf.poles), -ONE, denominator);
  const { zeros, gain } = factor(numerator);
  const analog = continuousFilter(specification, angles, (count) =>
    markovParameters(numerator, denominator, count),
  );
  const taps = analog.shortfall.map(toNumber);
  return {
    specification,
    angles,
    analog,
    filters: {
      ntf,
      loopFilter: { zeros, poles: ntf.zeros, gain, delay: order - zeros.length, rate },
      analogLoopFilter: inRadiansPerSecond(analog, rate),
      compensation: { taps: taps.length > 0 ? taps : [0], delay: 1, rate },
    },
    meanSquare: meanSquareInBand(ntf, band),
    analogFullScale: pulseGain(pulse, (2 * Math.PI * center) / rate),
  };
}
