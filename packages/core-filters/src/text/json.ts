// Splinewire's own JSON: roots and a gain, or taps.
import { type AnalogFilter, type ComplexLike, type DiscreteFilter, parseComplex } from "@splinewire/signal";
import { customFilter, digitalFilter, firFilter, type RootsAndGain } from "../custom.ts";
import { refuse } from "./refuse.ts";

function rootsAndGain({ zeros, poles, gain }: Record<string, unknown>): Required<RootsAndGain> {
  const rootsOf = (list: unknown, name: string): ComplexLike[] => {
    if (!Array.isArray(list)) refuse(`"${name}" must be a list of [re, im] pairs.`);
    return list.map((root) => (typeof root === "string" ? parseComplex(root) : root));
  };
  const roots = { zeros: rootsOf(zeros, "zeros"), poles: rootsOf(poles, "poles") };
  return typeof gain === "number" ? { ...roots, gain } : refuse('"gain" must be a number.');
}

function fieldsOf(json: unknown): Record<string, unknown> {
  const fields = (json ?? {}) as Record<string, unknown>;
  if (fields.stages !== undefined && (fields.poles ?? fields.taps) === undefined)
    refuse("This is a chain that changes the sample rate, and one filter is needed.");
  return fields;
}

/** Roots with a sample rate and no delay are digital, if they could be. */
function looksDigital({ rate, fs, poles }: Record<string, unknown>): boolean {
  const isInside = (root: unknown): boolean =>
    Math.hypot(...(typeof root === "string" ? parseComplex(root) : [root].flat()).map(Number)) <= 1;
  return (rate ?? fs) !== undefined && Array.isArray(poles) && poles.every(isInside);
}

/** Whether it holds a digital filter and no analog one. The optimiser's JSON holds both. */
export function isDigitalJson(json: unknown): boolean {
  const fields = fieldsOf(json);
  return !fields.analog && ((fields.delay ?? fields.taps) !== undefined || looksDigital(fields));
}

function bandOf(band: unknown, subject: string): [number, number] {
  const [low, high] = Array.isArray(band) && band.length === 2 && band.every(Number.isFinite) ? band : [];
  return low >= 0 && high >= low
    ? [low, high]
    : refuse(`${subject} must be two frequencies, the lower first.`);
}

/** What a fit says of itself. */
const bandsOf = ({
  measuredBand,
  poorBands,
}: Record<string, unknown>): Pick<AnalogFilter, "measuredBand" | "poorBands"> => ({
  ...(measuredBand !== undefined && { measuredBand: bandOf(measuredBand, '"measuredBand"') }),
  ...(poorBands !== undefined && {
    poorBands: (Array.isArray(poorBands) ? poorBands : [poorBands]).map((band) =>
      bandOf(band, 'Each of "poorBands"'),
    ),
  }),
});

export function analogOfJson(json: unknown): AnalogFilter & { readonly warnings?: readonly string[] } {
  if (typeof json !== "object" || json === null || Array.isArray(json))
    refuse('A filter is an object with "zeros", "poles" and "gain".');
  const { analog } = fieldsOf(json);
  const fields = fieldsOf(typeof analog === "object" && analog ? analog : json);
  if (fields.delay !== undefined || (fields.taps !== undefined && fields.poles === undefined))
    refuse(
      `This is a digital filter (it has ${fields.delay === undefined ? '"taps"' : 'a "delay"'}), and an analog one is needed.`,
    );
  const filter = { ...customFilter(rootsAndGain(fields)), ...bandsOf(fields) };
  if (analog || !looksDigital(fields)) return filter;
  return { ...filter, warnings: ["It is read as analog, but looks digital: it has a sample rate."] };
}

export function digitalOfJson(json: unknown, usualRate: number): DiscreteFilter {
  const fields = fieldsOf(json);
  const { taps, delay, fs, rate = fs, causalRadius } = fields;
  if (delay === undefined && rate === undefined && taps === undefined)
    refuse('A digital filter is needed, with a "delay" and a "rate". `splinewire design --json` prints one.');
  const timing = { delay: (delay ?? 0) as number, rate: (rate ?? usualRate) as number };
  if (taps !== undefined)
    return Array.isArray(taps) ? firFilter(taps, timing) : refuse('"taps" must be a list of numbers.');
  return digitalFilter({
    ...rootsAndGain(fields),
    ...timing,
    causalRadius: causalRadius as number | undefined,
  });
}
