import { type AnalogSignal, type AnalogTerm, complex, SplinewireError } from "@splinewire/signal";

/** A term whose channel k is this one's `sources[k]`, or silence where that is undefined. */
export function mapChannels(term: AnalogTerm, sources: readonly (number | undefined)[]): AnalogTerm {
  const pick = <T>(values: readonly T[], silence: (like: T) => T): T[] =>
    sources.map((source) => (source === undefined ? silence(values[0]) : values[source]));
  const zeros = ({ length }: Float64Array): Float64Array => new Float64Array(length);
  switch (term.kind) {
    case "tone":
      return { ...term, amplitudes: pick(term.amplitudes, () => complex.ZERO) };
    case "spline":
      return {
        ...term,
        coefficients: pick(term.coefficients, zeros),
        ...(term.imaginary && { imaginary: pick(term.imaginary, zeros) }),
      };
    case "piecewise":
      return {
        ...term,
        breaks: pick(term.breaks, (same) => same),
        derivatives: pick(term.derivatives, zeros),
      };
    default:
      return {
        ...term,
        inputs: term.inputs.map((input) => ({ ...input, term: mapChannels(input.term, sources) })),
        states: pick(term.states, (saved) => saved.map(zeros)),
      };
  }
}

/** Gives signals one number of channels, by repeating those that have a single one. */
export function matchChannels(signals: readonly AnalogSignal[]): AnalogSignal[] {
  const { channelNames } = signals.reduce((a, b) => (b.channelNames.length > a.channelNames.length ? b : a));
  return signals.map((signal) => {
    if (signal.channelNames.length === channelNames.length) return signal;
    if (signal.channelNames.length !== 1) {
      throw new SplinewireError(
        "invalid-argument",
        `Signals with ${signal.channelNames.length} and ${channelNames.length} channels cannot be combined. Select one channel.`,
      );
    }
    const sources = channelNames.map(() => 0);
    return { ...signal, channelNames, terms: signal.terms.map((term) => mapChannels(term, sources)) };
  });
}
