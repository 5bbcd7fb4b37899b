import { checkOneOf } from "@splinewire/signal";
import { impulseResponses, toneGain, worstCaseGain } from "./gains.ts";
import { OUTPUT, type Structure } from "./structure.ts";

export const SCALINGS = ["tone", "worst-case", "none"] as const;
/**
 * The output is halved until it has room for a full-scale `"tone"`, give or take 1%, or for the `"worst-case"` input.
 * `"none"` leaves the gain as designed.
 */
export type Scaling = (typeof SCALINGS)[number];

/** A passband gain just over 1, as with ripple, should not cost a whole bit of headroom. */
export const TONE_ALLOWANCE = 1.01;

/** Halves the output until a full-scale tone, or the worst-case input, no longer overflows it. */
export function withHeadroom(
  structure: Structure,
  scaling: Scaling,
): { structure: Structure; headroomBits: number } {
  checkOneOf("The scaling", scaling, SCALINGS);
  if (scaling === "none") return { structure, headroomBits: 0 };
  const responses = impulseResponses(structure, structure.steps)(OUTPUT);
  const gain =
    scaling === "tone" ? toneGain(responses) / TONE_ALLOWANCE : worstCaseGain(responses) * (1 + 1e-3);
  const headroomBits = Math.max(0, Math.ceil(Math.log2(gain)));
  const steps = structure.steps.map((step) =>
    step.name === OUTPUT
      ? { ...step, terms: step.terms.map((term) => ({ ...term, gain: term.gain / 2 ** headroomBits })) }
      : step,
  );
  return { structure: { ...structure, steps }, headroomBits };
}
