import { checkOneOf } from "@splinewire/signal";
import { respond, toneGain, worstGain } from "./gains.ts";
import { OUTPUT, type Structure } from "./structure.ts";

export const SCALINGS = ["tone", "worst-case", "none"] as const;
export type Scaling = (typeof SCALINGS)[number];

/** A gain of one, give or take ripple, is not worth 6 dB. */
const TONE_ALLOWANCE = 1.01;

/** Halves the output as often as it takes for no full-scale tone, or no input at all, to overflow it. */
export function withHeadroom(
  structure: Structure,
  scaling: Scaling,
): { structure: Structure; headroomBits: number } {
  checkOneOf("The scaling", scaling, SCALINGS);
  if (scaling === "none") return { structure, headroomBits: 0 };
  const responses = respond(structure, structure.steps)(OUTPUT);
  const gain = scaling === "tone" ? toneGain(responses) / TONE_ALLOWANCE : worstGain(responses) * (1 + 1e-3);
  const headroomBits = Math.max(0, Math.ceil(Math.log2(gain)));
  const steps = structure.steps.map((step) =>
    step.name === OUTPUT
      ? { ...step, terms: step.terms.map((term) => ({ ...term, gain: term.gain / 2 ** headroomBits })) }
      : step,
  );
  return { structure: { ...structure, steps }, headroomBits };
}
