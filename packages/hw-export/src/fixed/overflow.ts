import { impulseResponses, worstCaseGain } from "../structure/gains.ts";
import { INPUT } from "../structure/structure.ts";
import type { Realization } from "./realize.ts";

/** Of a word's range: room for the responses' tails, which are cut off at a millionth. */
const SAFE = 0.999;

/**
 * The steps that no input can make overflow, rounding errors included, and which so need no saturator. A step after one that
 * may overflow is not among them. Nor is one that follows a variable delay, whose gain is known only at some settings.
 */
export function stepsThatFit({ structure, rounded, circuit }: Realization): Set<string> {
  const { formats, rounding } = circuit;
  const steps = structure.hasDelayInput
    ? rounded.slice(
        0,
        rounded.findIndex(({ control }) => control),
      )
    : rounded;
  const data = steps.filter(({ control }) => !control);
  const bounds = data.map(() => 0);
  for (const from of [INPUT, ...data.map(({ name }) => name)]) {
    const responses = impulseResponses(structure, steps, from);
    const size =
      from === INPUT
        ? 1
        : 2 ** formats[from].exponent * (rounding === "nearest" || rounding === "even" ? 0.5 : 1);
    for (const [k, { name }] of data.entries()) bounds[k] += size * worstCaseGain(responses(name));
  }
  const first = data.findIndex(
    ({ name }, k) => !(bounds[k] < SAFE * (2 ** (formats[name].bits - 1) - 1) * 2 ** formats[name].exponent),
  );
  const fitting = data.slice(0, first < 0 ? undefined : first);
  return new Set(
    fitting
      .filter(({ partner }) => partner === undefined || partner !== data[first]?.name)
      .map(({ name }) => name),
  );
}
