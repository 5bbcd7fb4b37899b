import type { DrivenSystem } from "./forced-response.ts";
import { Stepper } from "./stepper.ts";
import { sequence, splitPositions, type Track } from "./track.ts";

/** For each offset t, in periods, the weights `row * exp(A t)` that give an output from the state at 0. */
export type FreeResponse = (row: Float64Array, offsets: Float64Array) => Float64Array;

export function freeResponse({ a, poles }: Omit<DrivenSystem, "b">): FreeResponse {
  const order = a.length;
  // A row moves as a state of the transposed system does.
  const stepper = new Stepper({
    clock: { start: 0, rate: 1 },
    matrix: a.map((_, j) => Float64Array.from(a, (line) => line[j])),
    poles,
    output: new Float64Array(order),
    density: 0,
    tracks: () => [],
  });
  return (row, offsets) => {
    const stride = 1 + Math.floor(offsets.reduce((top, offset) => Math.max(top, offset), 0));
    const starts = sequence(0, offsets.length, stride);
    const { knots, fractions } = splitPositions(0, offsets);
    const width = stepper.size;
    const rows = new Float64Array(offsets.length * width);
    for (let n = 0; n < offsets.length; n++) rows.set(row, n * width);
    const values = new Float64Array(offsets.length * order);
    const before: Track[] = [
      { ...splitPositions(0, starts), action: "set", firstState: 0, width, values: rows },
      {
        knots: knots.map((knot, n) => knot + starts[n]),
        fractions,
        action: "copy",
        firstState: 0,
        width: order,
        values,
      },
    ];
    stepper.use((step) => step(new Float64Array(width), 0, offsets.length * stride, { before }));
    return values;
  };
}
