import type { AnalogSignal, PiecewiseTerm, TimeSpan } from "@splinewire/signal";

/** The signal that is one piecewise term, with another signal's unit and channels. */
export function piecewiseSignal(
  pieces: Pick<PiecewiseTerm, "rate" | "start" | "order" | "breaks" | "derivatives">,
  { unit, channelNames }: Pick<AnalogSignal, "unit" | "channelNames">,
  span: TimeSpan,
): AnalogSignal {
  const term: PiecewiseTerm = { kind: "piecewise", ...pieces, gain: 1, filters: [] };
  return { kind: "analog", terms: [term], complex: false, span, unit, channelNames };
}
