import { type AnalogTerm, SplinewireError } from "@splinewire/signal";

const MAX_TERMS = 2 ** 16;
const MAX_COPIED_COEFFICIENTS = 2 ** 26;

function refuse(cause: string, limit: number): never {
  throw new SplinewireError(
    "limit-exceeded",
    `${cause}, and the limit is ${limit.toLocaleString("en")}. ` +
      "Sample the signal at an earlier stage and interpolate it, which leaves one term.",
  );
}

export function checkTermCount(operation: string, count: number): void {
  if (count > MAX_TERMS)
    refuse(
      `${operation} would make an analog signal of ${count.toLocaleString("en")} terms, one for each delay, filter and frequency`,
      MAX_TERMS,
    );
}

const arraysOf = (term: AnalogTerm): readonly Float64Array[] =>
  term.kind === "spline" ? term.coefficients : [];
const totalLength = (arrays: readonly Float64Array[]): number =>
  arrays.reduce((sum, { length }) => sum + length, 0);

/**
 * Delayed and filtered copies of a spline share its coefficients, until an operation gives each its own.
 * This refuses one that would rewrite every term `times` times, if the further copies would not fit in memory.
 */
export function checkCopies(operation: string, terms: readonly AnalogTerm[], times = 1): void {
  const arrays = terms.flatMap(arraysOf);
  // A single term that repeats one array in every channel is no larger than any other recording.
  const held = terms.length === 1 ? totalLength(arrays) : totalLength([...new Set(arrays)]);
  const copied = times * totalLength(arrays) - held;
  if (copied > MAX_COPIED_COEFFICIENTS)
    refuse(
      `${operation} would copy ${copied.toLocaleString("en")} coefficients for a signal of ${terms.length.toLocaleString("en")} terms`,
      MAX_COPIED_COEFFICIENTS,
    );
}
