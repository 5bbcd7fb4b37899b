import { loadKernel } from "@splinewire/compute";
import { wasm } from "../../generated/events.ts";
import { advanceBySquaring, flatten, type Matrix, multiply, withoutSubnormals, zeros } from "../matrix.ts";
import { type Flow, flowOf, type OutputKernel, storeTable, type Table, tableOf } from "../taylor-table.ts";
import type { Realization } from "./realization.ts";
import { ACTIONS, eventsBetween, singleEvent, type Track, toleranceAt } from "./track.ts";

interface EventKernel extends OutputKernel {
  setSystem(
    size: number,
    matrix: number,
    powers: number,
    count: number,
    longest: number,
    intervals: number,
    work: number,
  ): void;
  run(state: number, tracks: number, count: number, from: number, to: number, tolerance: number): void;
}

const kernel = /* @__PURE__ */ loadKernel<EventKernel>(wasm);
/** The longest stored step is 2 to this power, in periods. Longer ones could overflow an unstable system. */
const DOUBLINGS = 4;
/** How many recurring intervals the kernel keeps a transition matrix for. */
const INTERVALS = 8;
const MAX_CHUNK = 1024;
const EVENTS_PER_CHUNK = 2 ** 15;

/** The caller's own events: those that go before the realization's at the same instant, and those that go after. */
export interface Extras {
  readonly before?: readonly Track[];
  readonly after?: readonly Track[];
}

/** Gives the state just before knot `to`, from that just before knot `from`. */
export type Step = (state: Float64Array, from: number, to: number, extras?: Extras) => Float64Array;

/** Moves a realization's state through its events, with no time-step error. */
export class Stepper {
  /** The number of states, padded to be even. */
  readonly size: number;
  /** How many periods' events are gathered at a time. */
  readonly chunk: number;
  readonly #source: Omit<Realization, "approach">;
  readonly #flow: Flow;
  readonly #powers: Float64Array;
  #table: Table | undefined;

  constructor(source: Omit<Realization, "approach">) {
    this.#source = source;
    this.size = 2 * Math.max(1, Math.ceil(source.matrix.length / 2));
    this.chunk = Math.max(1, Math.min(MAX_CHUNK, Math.floor(EVENTS_PER_CHUNK / source.density)));
    const matrix = zeros(this.size);
    for (const [i, row] of source.matrix.entries()) matrix[i].set(row);
    this.#flow = flowOf(matrix, source.poles);
    const powers = [...this.#flow.steps];
    for (let k = 0; k < DOUBLINGS; k++) powers.unshift(multiply(powers[0], powers[0]));
    this.#powers = flatten(powers.flat());
  }

  /** The transition matrix for one period. */
  get transition(): Matrix {
    return this.#flow.steps[0];
  }

  /** The state after so many periods with no event. */
  coast(state: Float64Array, periods: number): Float64Array {
    return advanceBySquaring(state, this.transition, new Float64Array(this.size), periods);
  }

  /** Loads the system into the kernel for as many steps as `task` takes. With `reads`, tracks may read the output. */
  use<Result>(task: (step: Step) => Result, reads = false): Result {
    const { size } = this;
    const { clock, output, tracks: tracksOf } = this.#source;
    if (reads) {
      const padded = new Float64Array(size).map((_, k) => output[k] ?? 0);
      this.#table ??= tableOf(padded, this.#flow);
    }
    return kernel.use((exports, scratch) => {
      const table = reads && this.#table ? storeTable(scratch, this.#table) : undefined;
      const intervals = Array.from({ length: INTERVALS }, () => [0, 0, 0, scratch.allocate(size * size)]);
      const system = [
        size,
        scratch.store(flatten(this.#flow.matrix)),
        scratch.store(this.#powers),
        this.#flow.steps.length + DOUBLINGS,
        2 ** DOUBLINGS,
        scratch.storeTyped(Int32Array.from(intervals.flat())),
        scratch.allocate(3 * size),
      ] as const;
      const stateAt = scratch.allocate(3 * size);

      const runChunk = (all: readonly Track[], from: number, to: number): void =>
        kernel.use(() => {
          const tracks = all.filter(({ knots, width }) => knots.length > 0 && width > 0);
          const records = tracks.map(({ knots, fractions, values, action, firstState, width }) => [
            ...[knots, fractions, values].map((list) => scratch.storeTyped(list)),
            ...[knots.length, ACTIONS.indexOf(action), firstState, width],
          ]);
          // Gathering the events may have run another system.
          exports.setSystem(...system);
          if (table) exports.setOutput(...table);
          const tolerance = toleranceAt(clock, Math.max(-from, to));
          const recordsAt = scratch.storeTyped(Int32Array.from(records.flat()));
          exports.run(stateAt, recordsAt, tracks.length, from, to, tolerance);
          for (const [k, { action, values }] of tracks.entries())
            if (action === "copy" || action === "read")
              values.set(scratch.view(records[k][2], values.length));
        });

      return task((initial, from, to, { before = [], after = [] } = {}) => {
        let state = initial;
        for (let first = from; first < to; first += this.chunk) {
          const end = Math.min(to, first + this.chunk);
          const within = (track: Track): Track => eventsBetween(track, first, end);
          const tracks = [...before.map(within), ...tracksOf(first, end), ...after.map(within)];
          scratch.view(stateAt, size).set(state);
          runChunk(tracks, first, end);
          state = withoutSubnormals(scratch.view(stateAt, size));
        }
        return state;
      });
    });
  }
}

/** A realization's state at a position, before any events there. */
export function stateBefore(source: Realization, position: number): Float64Array {
  const state = new Float64Array(source.matrix.length);
  const knot = Math.floor(position);
  const { from, seed } = source.approach(knot);
  if (from > knot) return state;
  const stepper = new Stepper(source);
  const before = [...(seed ? [seed] : []), singleEvent("copy", position, state)];
  stepper.use((step) => step(new Float64Array(stepper.size), from, knot + 1, { before }));
  return state;
}
