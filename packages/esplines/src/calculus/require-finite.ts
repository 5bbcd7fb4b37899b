import { type AnalogTerm, type SplineTerm, SplinewireError } from "@splinewire/signal";

/** Refuses a term that lasts for ever, for an operation that could not represent the result. */
export function requireFinite(term: AnalogTerm, operation: string): SplineTerm {
  if (term.kind === "spline" && term.boundary === "zero") return term;
  const cause = term.kind === "tone" ? "a tone" : `a spline with the ${term.boundary} boundary`;
  throw new SplinewireError(
    "invalid-argument",
    `${operation} needs a signal with a beginning and an end, and this contains ${cause}. ` +
      "Sample it, and interpolate with the zero boundary.",
  );
}
