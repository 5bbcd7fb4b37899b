import type { AnalogTerm, Complex } from "@splinewire/signal";
import { withInputs } from "./realization.ts";
import { realize } from "./realize.ts";
import { splitInputs } from "./split.ts";
import { Stepper, stateBefore } from "./stepper.ts";
import { type Clock, singleEvent, splitPositions, type Track } from "./track.ts";

/** x' = a x + b u, with a clock's period as the unit of time. */
export interface DrivenSystem {
  readonly a: readonly Float64Array[];
  readonly b: Float64Array;
  /** The eigenvalues of `a`. */
  readonly poles: readonly Complex[];
}

/**
 * For each of `count` knots from `first`, the system starts from rest there, and is looked at some periods later.
 * `offsets` says how many, which is more than 0, for each look: as one number, or one for each knot. Each look gives,
 * knot by knot, x just before that instant and then u. `first` must not go back from one call to the next.
 */
export type ForcedResponse = (
  first: number,
  count: number,
  offsets: readonly (number | Float64Array)[],
) => Float64Array[];

/** Windows that overlap need a pass each. Gives where those of each pass start, and where the last ends. */
function passesFor(
  count: number,
  offsets: Parameters<ForcedResponse>[2],
): { passes: Float64Array[]; end: number } {
  const passes: { starts: number[]; end: number }[] = [];
  for (let n = 0; n < count; n++) {
    let length = 0;
    for (const offset of offsets) length = Math.max(length, typeof offset === "number" ? offset : offset[n]);
    const pass = passes.find(({ end }) => end <= n) ?? passes[passes.push({ starts: [], end: 0 }) - 1];
    pass.starts.push(n);
    pass.end = n + Math.ceil(length);
  }
  return {
    passes: passes.map(({ starts }) => Float64Array.from(starts)),
    end: Math.max(count, ...passes.map(({ end }) => end)),
  };
}

function responseToPart(
  { a, b, poles }: DrivenSystem,
  term: AnalogTerm,
  channel: number,
  clock: Clock,
  side: "before" | "after",
): ForcedResponse {
  const source = realize(term, channel, clock);
  const own = source.matrix.length;
  const order = a.length;
  const stepper = new Stepper(
    withInputs(clock, { a, c: new Float64Array(order), poles }, [{ source, b, d: 0 }]),
  );
  let known: { knot: number; state: Float64Array } | undefined;

  return (first, count, offsets) => {
    const results = offsets.map(() => new Float64Array(count * (order + 1)));
    const { passes, end } = passesFor(count, offsets);
    const state = new Float64Array(stepper.size);
    state.set(known?.state ?? stateBefore(source, first));
    const next = new Float64Array(own);
    stepper.use((step) => {
      const initial = step(state, known?.knot ?? first, first);
      for (const starts of passes) {
        const copies = (firstState: number, width: number): Track[] =>
          offsets.map((offset) => {
            const { knots, fractions } = splitPositions(
              first,
              starts.map((n) => (typeof offset === "number" ? offset : offset[n])),
            );
            const values = new Float64Array(starts.length * width);
            return {
              knots: knots.map((knot, k) => knot + starts[k]),
              fractions,
              action: "copy",
              firstState,
              width,
              values,
            };
          });
        const states = copies(own, order);
        const inputs = copies(0, own);
        const rests: Track = {
          ...splitPositions(first, starts),
          action: "set",
          firstState: own,
          width: order,
          values: new Float64Array(starts.length * order),
        };
        const before = [singleEvent("copy", first + count, next), ...states, rests];
        const extras = side === "before" ? { before: [...before, ...inputs] } : { before, after: inputs };
        step(initial, first, first + end + 1, extras);
        for (const [look, result] of results.entries()) {
          const [x, z] = [states[look].values, inputs[look].values];
          for (let k = 0; k < starts.length; k++) {
            const at = starts[k] * (order + 1);
            for (let i = 0; i < order; i++) result[at + i] = x[k * order + i];
            for (let i = 0; i < own; i++) result[at + order] += source.output[i] * z[k * own + i];
          }
        }
      }
    });
    known = { knot: first + count, state: next };
    return results;
  };
}

/**
 * What one channel of a term contributes to a system over each period of a clock, exactly. Where the term jumps,
 * u is its value on the given side.
 */
export function forcedResponse(
  system: DrivenSystem,
  term: AnalogTerm,
  channel: number,
  clock: Clock,
  side: "before" | "after",
): ForcedResponse {
  const parts = splitInputs(term).map((part) => responseToPart(system, part, channel, clock, side));
  return (first, count, offsets) =>
    parts
      .map((part) => part(first, count, offsets))
      .reduce((sums, looks) => sums.map((sum, look) => sum.map((value, k) => value + looks[look][k])));
}
