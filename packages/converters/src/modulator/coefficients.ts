// Dynamic-range scaling: each state is divided by its simulated peak, which leaves every transfer function as it was.
import type { DigitalFilter } from "@splinewire/signal";
import { toNumber } from "./big-polynomial.ts";
import { type Chain, chainOf, firstOfResonator, isFeedback } from "./chain.ts";
import type { Loop } from "./loop.ts";
import type { ModulatorStructure } from "./options.ts";
import { simulateDiscrete, testTone } from "./simulate.ts";
import { simulateContinuous } from "./simulate-continuous.ts";
import { SHORT_RUN, slowAngle, toneAngle } from "./snr.ts";

/**
 * The gains of one structure, named as in Schreier's Delta Sigma Toolbox. In continuous time, each integrator is
 * `rate / s`.
 */
export interface ModulatorCoefficients {
  /** The circuit that they are for. */
  readonly structure: ModulatorStructure;
  /** The feedback into each integrator, or the feed-forward from each. */
  readonly a: readonly number[];
  /** Each resonator's feedback, from its second integrator to its first. */
  readonly g: readonly number[];
  /** From the input into each integrator, and lastly into the quantiser. */
  readonly b: readonly number[];
  /** The gain after each integrator in a feedback structure, and before each in a feed-forward one. */
  readonly c: readonly number[];
  /** From the DAC straight to the sampler, subtracted. It is 0 unless a continuous-time pulse is late. */
  readonly k0: number;
  /**
   * The largest sine, as a fraction of full scale, for which the states were scaled to stay within `stateLimit`. It
   * is 0 if the loop is unstable, and they are then not scaled.
   */
  readonly inputLimit: number;
  /** This circuit's noise transfer function. It is the design's, except that `cifb` and `ciff` move its zeros. */
  readonly ntf: DigitalFilter;
}

/** The states' peaks grow without bound near the stable limit, so the input stays at this fraction of it. */
const BACK_OFF = 0.8;
/** The simulated peaks are put at this fraction of the limit, since a longer run finds higher ones. */
const HEADROOM = 0.7;
const ATTEMPTS = 12;

/** The highest peaks over large tones at the band's centre and edge, and a small one. */
function statePeaks(loop: Loop, chain: Chain, amplitude: number): number[] | undefined {
  const { specification, analogFullScale } = loop;
  const { continuous, levels, band, osr } = specification;
  const length = Math.ceil(Math.max(SHORT_RUN, 4 * osr));
  let highest = chain.a.map(() => 0);
  for (const [angle, size] of [
    [slowAngle(specification), amplitude],
    [band[1], amplitude],
    [toneAngle(specification), amplitude / 10],
  ]) {
    const peaks = continuous
      ? simulateContinuous(loop, chain, angle, length, size * analogFullScale)
      : simulateDiscrete(chain, levels, testTone(angle, length), size);
    if (!peaks) return undefined;
    highest = highest.map((peak, i) => Math.max(peak, peaks[i]));
  }
  return highest;
}

/** The coefficients when each state is divided by its scale. */
function rescale(
  loop: Loop,
  chain: Chain,
  scales: readonly number[],
  inputLimit: number,
): ModulatorCoefficients {
  const { structure, ntf } = chain;
  const { continuous, order } = loop.specification;
  const k0 = continuous ? toNumber(loop.analog.direct) : 0;
  const inputToQuantizer = continuous ? k0 : 1;
  const g = chain.g.map((gain, resonator) => {
    const first = firstOfResonator(order, resonator);
    return (gain * scales[first + 1]) / scales[first];
  });
  const feedback = isFeedback(structure);
  const a = chain.a.map((gain, i) => (feedback ? gain / scales[i] : gain * scales[i]));
  const c = scales.map((scale, i) =>
    feedback ? scale / (scales[i + 1] ?? 1) : (scales[i - 1] ?? 1) / scale,
  );
  const feeds = feedback ? a : c.map((gain, i) => (i === 0 ? gain : 0));
  return { structure, a, g, b: [...feeds, inputToQuantizer], c, k0, inputLimit, ntf };
}

export function scaledCoefficients(loop: Loop, stableLimit: number): ModulatorCoefficients {
  const { structure, stateLimit } = loop.specification;
  const chain = chainOf(loop, structure);
  // A structure can be less stable than the design: its zeros may have moved, or its signal gain may peak.
  for (let attempt = 1; attempt <= ATTEMPTS && stableLimit > 0; attempt++) {
    const amplitude = stableLimit * BACK_OFF ** attempt;
    const scales = statePeaks(loop, chain, amplitude)?.map((peak) => peak / (HEADROOM * stateLimit) || 1);
    if (scales) return rescale(loop, chain, scales, amplitude);
  }
  return rescale(
    loop,
    chain,
    chain.a.map(() => 1),
    0,
  );
}
