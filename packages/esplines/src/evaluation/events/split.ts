import type { AnalogTerm } from "@splinewire/signal";

/** A joint system's work grows as the square of its states, so many inputs are quicker in groups. */
const MAX_INPUTS = 8;

const leafCount = (term: AnalogTerm): number =>
  term.kind === "state-space" ? term.inputs.reduce((sum, input) => sum + leafCount(input.term), 0) : 1;

/**
 * Terms with few inputs each, whose sum is this one. The first keeps the saved states, and the others go back to rest
 * at each of them, so none grows.
 */
export function splitInputs(term: AnalogTerm): AnalogTerm[] {
  if (term.kind !== "state-space" || leafCount(term) <= MAX_INPUTS) return [term];
  const groups: (typeof term.inputs)[number][][] = [];
  let room = 0;
  for (const input of term.inputs) {
    for (const part of splitInputs(input.term)) {
      if (leafCount(part) > room) {
        groups.push([]);
        room = MAX_INPUTS;
      }
      groups[groups.length - 1].push({ ...input, term: part });
      room -= leafCount(part);
    }
  }
  const silence = new Float64Array(term.states[0][0]?.length ?? 0);
  const atRest = term.states.map((saved) => saved.map(() => silence));
  return groups.map((inputs, k) => ({ ...term, inputs, states: k === 0 ? term.states : atRest }));
}
