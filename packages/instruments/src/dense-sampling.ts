// Samples an analog signal densely enough for a meter or a scope to see its detail.

import { sample } from "@splinewire/esplines";
import { breakRate, polesOf } from "@splinewire/esplines/internal";
import type { AnalogSignal, AnalogTerm, Complex, SampledSignal, TimeSpan } from "@splinewire/signal";
import { gcd } from "@splinewire/signal/internal";

/** The highest rate of knots in a signal, or 0 if it has none. */
export const knotRate = ({ terms }: AnalogSignal): number =>
  terms.reduce((top, term) => Math.max(top, breakRate(term)), 0);

/** The decay rates, in 1/s, of poles so fast that each knot starts a short transient. */
function fastDecays(term: AnalogTerm): number[] {
  if (term.kind === "tone") return [];
  const poles = term.kind === "spline" ? term.filters.flatMap((filter) => filter.poles) : polesOf(term);
  return poles.map(([re]) => -re).filter((decay) => decay > 4 * breakRate(term));
}

/** The times of a term's breaks, if it has only a few: a step's, or the switching on of a loop's inputs. */
function isolatedBreaks(term: AnalogTerm): number[] {
  if (term.kind === "state-space")
    return [term.start, ...term.inputs.flatMap((input) => isolatedBreaks(input.term))];
  if (term.kind !== "spline" || term.coefficients[0].length > 2 || term.boundary !== "zero") return [];
  return Array.from(
    { length: term.coefficients[0].length + term.basis.poles.length },
    (_, knot) => term.start + knot / term.rate,
  );
}

/** Records that resolve the transient at each of a few knots, which a grid over a long span would step over. */
export function* transients(signal: AnalogSignal, { start, duration }: TimeSpan): Generator<SampledSignal> {
  for (const term of signal.terms) {
    for (const decay of new Set(fastDecays(term).map((each) => 2 ** Math.round(Math.log2(each))))) {
      for (const time of new Set(isolatedBreaks(term))) {
        const length = Math.min(1024, Math.floor((start + duration - time) * 64 * decay));
        if (time >= start && length > 0) yield sample(signal, { rate: 64 * decay, start: time, length });
      }
    }
  }
}

function frequenciesOf(term: AnalogTerm, duration: number): number[] {
  if (term.kind === "tone") return [term.frequency];
  const poles = polesOf(term);
  const ringing = (roots: readonly Complex[]): number[] => roots.map(([, im]) => im / (2 * Math.PI));
  if (term.kind !== "state-space") return [...fastDecays(term), ...ringing(poles)];
  // A loop's fast poles would call for more points than anything else in it needs. With no clock they act only
  // once, at the start, where `transients` finds them.
  const rate = breakRate(term);
  const lasting = poles.filter(([re]) => -re < Math.max(4 * rate, 256 / duration));
  return [...ringing(lasting), lasting.length < poles.length ? 2 * rate : 0];
}

/**
 * A sample rate that resolves a signal: four points to each knot interval, and eight to each cycle of a tone
 * or a ringing pole, and to each time constant of a fast decay.
 * @internal
 */
export function detailRate(signal: AnalogSignal): number {
  const frequencies = signal.terms.flatMap((term) => frequenciesOf(term, signal.span.duration));
  return frequencies.reduce((top, frequency) => Math.max(top, 8 * Math.abs(frequency)), 4 * knotRate(signal));
}

const MIN_POINTS = 4096;
// No small multiple of it is near a whole number, so a thinned grid does not lock onto a period.
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** A prime, and enough phases of a knot interval to see a staircase's error in. */
const THINNED_PHASES = 251;

/**
 * A rate of up to `most` that falls evenly on every phase of the knots. With whole knot rates it falls on only
 * `THINNED_PHASES` of them, which is many times quicker to sample.
 */
function thinnedRate({ terms }: AnalogSignal, most: number): number {
  const rates = terms.flatMap((term) => (term.kind === "spline" ? term.rate : []));
  if (rates.length === 0 || !rates.every((rate) => Number.isInteger(rate) && rate % THINNED_PHASES !== 0))
    return most;
  const finest = rates.reduce(gcd) * THINNED_PHASES;
  const divisor = Math.ceil(finest / most);
  return divisor < 2 || divisor % THINNED_PHASES === 0 ? most : finest / divisor;
}

/** Whether `sampleDensely` steps over whole knot intervals, or over much of what happens within them. */
export const isThinned = (signal: AnalogSignal, duration: number, maxPoints: number): boolean =>
  detailRate(signal) * duration > 16 * maxPoints || knotRate(signal) * duration > GOLDEN * maxPoints;

/**
 * Evenly spaced values that cover a span in its detail, or as nearly as `maxPoints` allows.
 * They come as polyphase components at the knot rate, since sampling is fastest at that rate.
 * With a `buffer`, each record may overwrite the one before.
 */
export function* sampleDensely(
  signal: AnalogSignal,
  { start, duration }: TimeSpan,
  maxPoints: number,
  buffer?: Float64Array,
): Generator<SampledSignal> {
  const wanted = Math.max(detailRate(signal), MIN_POINTS / duration);
  const knots = knotRate(signal);
  const onKnots = knots * duration >= MIN_POINTS && wanted <= 16 * knots && wanted * duration <= maxPoints;
  const phases = onKnots ? Math.ceil(wanted / knots) : 1;
  const thinned =
    wanted * duration > maxPoints ? thinnedRate(signal, (GOLDEN * maxPoints) / duration) : wanted;
  const rate = onKnots ? knots : thinned;
  for (let phase = 0; phase < phases; phase++) {
    const offset = (phase + 0.5) / phases;
    const length = Math.ceil(duration * rate - offset);
    // At the knot rate a part would have to be filtered from the record's start.
    const most =
      buffer && !onKnots ? Math.max(1, Math.floor(buffer.length / signal.channelNames.length)) : length;
    for (let first = 0; first === 0 || first < length; first += Math.max(1, most))
      yield sample(signal, {
        rate,
        start: start + (first + offset) / rate,
        length: Math.min(most, length - first),
        buffer,
      });
  }
}
