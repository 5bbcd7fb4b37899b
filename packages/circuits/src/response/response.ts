import { type Complex, checkFinite, complex, SplinewireError } from "@splinewire/signal";

export const MAX_POINTS = 1e6;

/** A frequency response at a list of frequencies, from a file or from two recordings. */
export interface MeasuredResponse {
  /** In hertz: positive, and rising. */
  readonly frequencies: ArrayLike<number>;
  /** The magnitude at each, as a ratio. */
  readonly gains: ArrayLike<number>;
  /** In radians, wrapped or not, and negative for a lag. Without them, a fit assumes minimum phase. */
  readonly phases?: ArrayLike<number>;
  /** The magnitude-squared coherence at each, from 0 to 1. A fit gives less weight to points where it is low. */
  readonly coherence?: ArrayLike<number>;
  /** About how long a delay the phases hold, in seconds. A fit's search for the dead time starts there. */
  readonly latency?: number;
  /** What was assumed or left out. */
  readonly warnings?: readonly string[];
}

/** One channel of a file, in the order of its rows. */
export interface Trace {
  readonly name: string;
  readonly gains: Float64Array;
  readonly phases?: Float64Array;
  readonly coherence?: Float64Array;
}

export const traceOfValues = (name: string, values: readonly Complex[]): Trace => ({
  name,
  gains: Float64Array.from(values, complex.abs),
  phases: Float64Array.from(values, complex.arg),
});

export function refuse(message: string): never {
  throw new SplinewireError("invalid-file", message);
}

export function checkResponse({
  frequencies,
  gains,
  phases,
  coherence,
  latency = 0,
}: MeasuredResponse): void {
  function check(isSound: boolean, rule: string): void {
    if (!isSound) throw new SplinewireError("invalid-argument", `A response's ${rule}.`);
  }
  const every = (
    values: ArrayLike<number> | undefined,
    test: (value: number, k: number) => boolean,
  ): boolean => Array.from(values ?? []).every((value, k) => Number.isFinite(value) && test(value, k));
  check(
    [gains, phases ?? gains, coherence ?? gains].every(
      (list) => list?.length === frequencies?.length && list,
    ),
    "lists must have one length",
  );
  check(frequencies.length <= MAX_POINTS, `points must be no more than ${MAX_POINTS}`);
  check(
    every(
      frequencies,
      (value, k) => value >= 1e-15 && value <= 1e18 && (k === 0 || value >= frequencies[k - 1]),
    ),
    "frequencies must rise, within 1e-15 to 1e18 Hz",
  );
  check(
    every(gains, (value) => value >= 1e-100 && value <= 1e100),
    "gains must be ratios from 1e-100 to 1e100, and not decibels",
  );
  check(
    every(phases, () => true),
    "phases must be finite",
  );
  check(
    every(coherence, (value) => value >= 0 && value <= 1),
    "coherence must be from 0 to 1",
  );
  checkFinite("The latency", latency);
}
