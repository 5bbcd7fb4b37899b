import { checkProperFilter, transferAt } from "@splinewire/core-filters";
import {
  type AnalogFilter,
  type AnalogSignal,
  type AnalogTerm,
  type Complex,
  checkFinite,
  complex,
  formatComplex,
  type PiecewiseTerm,
  type SplineTerm,
  SplinewireError,
  type StateSpaceTerm,
  type ToneTerm,
} from "@splinewire/signal";
import { isRealBasis, mapRoots } from "../basis/basis.ts";
import { matchChannels } from "./channels.ts";
import { checkCopies, checkTermCount } from "./limits.ts";
import { mergeTerms } from "./merge.ts";
import { exponentOf, type FilteredTerm, hasBeginning } from "./traits.ts";

export function scaleTone(tone: ToneTerm, factor: Complex): ToneTerm {
  return { ...tone, amplitudes: tone.amplitudes.map((amplitude) => complex.mul(amplitude, factor)) };
}

/** Changes each term by its kind. `ofOther` is for piecewise and state-space terms. */
export function mapTerms(
  signal: AnalogSignal,
  ofSpline: (term: SplineTerm) => AnalogTerm,
  ofTone: (term: ToneTerm) => AnalogTerm,
  ofOther: (term: PiecewiseTerm | StateSpaceTerm) => AnalogTerm,
): AnalogSignal {
  const change = (term: AnalogTerm): AnalogTerm =>
    term.kind === "tone" ? ofTone(term) : term.kind === "spline" ? ofSpline(term) : ofOther(term);
  return { ...signal, terms: signal.terms.map(change) };
}

export function appendFilter<Term extends FilteredTerm>(term: Term, filter: AnalogFilter): Term {
  return { ...term, filters: [...term.filters, filter] };
}

/**
 * The exact output of an analog filter. Nothing is computed until it is evaluated or sampled. An integrator or an
 * unstable filter runs forwards from rest, so it refuses a signal that has always been on: see `switchOn`.
 * @example
 * ```js
 * import { customFilter } from "@splinewire/core-filters";
 * import { analogFilter, evaluate, stepSignal } from "@splinewire/esplines";
 *
 * // A step through 1 / (s + 1) is 1 - exp(-t).
 * const output = analogFilter(stepSignal(0, 1, { start: 0, duration: 5 }), customFilter({ poles: [-1] }));
 * console.log(evaluate(output, [1])[0].toFixed(12)); // 0.632120558829
 * ```
 */
export function analogFilter(signal: AnalogSignal, filter: AnalogFilter): AnalogSignal {
  checkProperFilter(filter);
  const endless = filter.poles.find(([re]) => re >= 0);
  if (endless && !signal.terms.every(hasBeginning))
    throw new SplinewireError(
      "unstable-filter",
      `The filter's pole at ${formatComplex(endless, 6)} rad/s never settles, so it must start from rest, but this signal has always been on. Switch the signal on first, or give every pole a negative real part.`,
    );
  const filtered = (term: FilteredTerm): AnalogTerm => appendFilter(term, filter);
  return mapTerms(
    signal,
    filtered,
    (tone) => scaleTone(tone, transferAt(filter, exponentOf(tone))),
    filtered,
  );
}

/** The signal times a finite real factor. */
export function scale(signal: AnalogSignal, factor: number): AnalogSignal {
  checkFinite("The gain", factor);
  return mapTerms(
    signal,
    (term) => ({ ...term, basis: { ...term.basis, gain: term.basis.gain * factor } }),
    (tone) => scaleTone(tone, [factor, 0]),
    (term) => ({ ...term, gain: term.gain * factor }),
  );
}

export function shiftTerm(term: AnalogTerm, seconds: number): AnalogTerm {
  if (term.kind === "tone") return scaleTone(term, complex.exp(complex.scale(exponentOf(term), -seconds)));
  const start = term.start + seconds;
  if (term.kind !== "state-space") return { ...term, start };
  return {
    ...term,
    start,
    inputs: term.inputs.map((input) => ({ ...input, term: shiftTerm(input.term, seconds) })),
  };
}

/** The same signal, `seconds` later, or earlier if that is negative. Its span moves with it. */
export function shift(signal: AnalogSignal, seconds: number): AnalogSignal {
  checkFinite("The shift", seconds);
  const terms = signal.terms.map((term) => shiftTerm(term, seconds));
  return { ...signal, terms, span: { ...signal.span, start: signal.span.start + seconds } };
}

/** The complex conjugate. A real signal keeps its values. */
export function conjugate(signal: AnalogSignal): AnalogSignal {
  checkCopies(
    "Conjugation",
    signal.terms.filter((term) => "imaginary" in term),
  );
  return mapTerms(
    signal,
    (term) => ({
      ...term,
      basis: mapRoots(term.basis, complex.conj),
      filters: term.filters.map((filter) => mapRoots(filter, complex.conj)),
      ...(term.imaginary && { imaginary: term.imaginary.map((values) => values.map((value) => -value)) }),
    }),
    (tone) => ({ ...tone, frequency: 0 - tone.frequency, amplitudes: tone.amplitudes.map(complex.conj) }),
    (real) => real,
  );
}

/** The real part of a complex signal, such as `modulate` gives, so that `evaluate` and `sample` accept it. */
export function realPart(signal: AnalogSignal): AnalogSignal {
  return { ...signal, complex: false };
}

const isRealTerm = (term: AnalogTerm): boolean =>
  term.kind === "spline"
    ? !term.imaginary && [term.basis, ...term.filters].every(isRealBasis)
    : term.kind !== "tone";

/**
 * A real signal is the real part of its terms' sum. This splits each complex term into half of itself and
 * half of its conjugate, so that the sum itself is real, as a complex operation needs.
 */
export function withConjugates(signal: AnalogSignal): AnalogSignal {
  if (signal.complex) return signal;
  const halves = scale({ ...signal, terms: signal.terms.filter((term) => !isRealTerm(term)) }, 0.5);
  return {
    ...signal,
    terms: [...signal.terms.filter(isRealTerm), ...halves.terms, ...conjugate(halves).terms],
  };
}

/** The same signal in as few terms as can be found, refused if the operation that made it left too many. */
export function merged(signal: AnalogSignal, operation: string): AnalogSignal {
  const terms = mergeTerms(signal.terms);
  checkTermCount(operation, terms.length);
  return { ...signal, terms };
}

/**
 * The sum of signals, whatever their knots. Its span covers all of theirs, and a signal with one channel is
 * added to every channel. Refuses other mismatches of channels, and a result of over 65,536 terms.
 */
export function add(first: AnalogSignal, ...others: readonly AnalogSignal[]): AnalogSignal {
  const signals = matchChannels([first, ...others]);
  const anyComplex = signals.some((signal) => signal.complex);
  const start = Math.min(...signals.map(({ span }) => span.start));
  const sum = {
    ...signals[0],
    terms: signals.flatMap((signal) => (anyComplex ? withConjugates(signal) : signal).terms),
    complex: anyComplex,
    span: { start, duration: Math.max(...signals.map(({ span }) => span.start - start + span.duration)) },
  };
  return merged(sum, "The sum");
}

/** `a − b`, by the rules of `add`. */
export function subtract(a: AnalogSignal, b: AnalogSignal): AnalogSignal {
  return add(a, scale(b, -1));
}
