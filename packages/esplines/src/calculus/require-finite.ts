import {
  type AnalogTerm,
  type PiecewiseTerm,
  type SplineTerm,
  SplinewireError,
  type StateSpaceTerm,
} from "@splinewire/signal";

/** Refuses the terms that an operation on B-splines cannot represent. */
export function needsSplines(operation: string): (term: PiecewiseTerm | StateSpaceTerm) => never {
  return ({ kind }) => {
    const cause = kind === "piecewise" ? "has edges that are not on a grid" : "comes from a loop or a switch";
    throw new SplinewireError(
      "invalid-argument",
      `${operation} needs a spline, and this signal ${cause}. Sample it and interpolate first.`,
    );
  };
}

/** Refuses a term that lasts for ever, for an operation that could not represent the result. */
export function requireFinite(term: AnalogTerm, operation: string): SplineTerm {
  if (term.kind !== "spline" && term.kind !== "tone") return needsSplines(operation)(term);
  if (term.kind === "spline" && term.boundary === "zero") return term;
  const cause = term.kind === "tone" ? "a tone" : `a spline with the ${term.boundary} boundary`;
  throw new SplinewireError(
    "invalid-argument",
    `${operation} needs a signal with a beginning and an end, and this contains ${cause}. ` +
      "Sample it, and interpolate with the zero boundary.",
  );
}
