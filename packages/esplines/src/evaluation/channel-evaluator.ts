import { loadKernel, type Scratch } from "@splinewire/compute";
import { periodOf } from "@splinewire/core-filters";
import type { SplineTerm } from "@splinewire/signal";
import { wasm } from "../generated/sweep.ts";
import {
  advanceBySquaring,
  flatten,
  type Matrix,
  multiply,
  steadyState,
  timesVector,
  withoutSubnormals,
} from "./matrix.ts";
import { coefficientWindow, type Model, memoryOf } from "./model.ts";
import { type OutputKernel, storeTable } from "./taylor-table.ts";

interface SweepKernel extends OutputKernel {
  setStep(
    size: number,
    transition: number,
    drive: number,
    width: number,
    parts: number,
    hasMemory: boolean,
  ): void;
  advance(state: number, coefficients: number, from: number, to: number): void;
  sweep(
    state: number,
    coefficients: number,
    origin: number,
    knots: number,
    fractions: number,
    count: number,
  ): number;
}

const kernel = /* @__PURE__ */ loadKernel<SweepKernel>(wasm);
/** Knots between saved states, which bounds the work for an instant picked at random. */
const CHUNK = 1024;
/** Up to this far ahead, the states between are worked out and saved. */
const FAR_CHUNKS = 4;

function matrixPower(matrix: Matrix, exponent: number): Matrix {
  if (exponent === 1) return matrix;
  const even = matrixPower(multiply(matrix, matrix), Math.floor(exponent / 2));
  return exponent % 2 === 1 ? multiply(even, matrix) : even;
}

/** Evaluates one channel of a spline term, and keeps checkpoints of its filters' states. */
export class ChannelEvaluator {
  readonly #term: SplineTerm;
  readonly #model: Model;
  readonly #channel: number;
  readonly #period: number | undefined;
  /** The state one knot before each chunk, from chunk 0 on. */
  readonly #checkpoints: Float64Array[] = [];

  constructor(term: SplineTerm, model: Model, channel: number) {
    this.#term = term;
    this.#model = model;
    this.#channel = channel;
    const { length } = term.coefficients[channel];
    this.#period = length > 0 ? periodOf(length, term.boundary) : undefined;
  }

  /**
   * Maps a knot to the one from 0 on at which the signal is the same, or to -1 where it is zero. Under the
   * constant boundary every earlier knot maps to 0, which depends only on the first coefficient.
   */
  fold(knot: number): number {
    if (this.#period) return knot - this.#period * Math.floor(knot / this.#period);
    return Math.max(knot, this.#term.boundary === "constant" ? 0 : -1);
  }

  /** The values at folded knots in ascending order, each plus its fraction. */
  read(part: number, knots: Float64Array, fractions: Float64Array): Float64Array {
    const table = this.#model.tables[part];
    if (!table) return new Float64Array(knots.length);
    return kernel.use((exports, scratch) => {
      const { hasMemory } = this.#model;
      const session = this.#open(exports, scratch);
      exports.setOutput(...storeTable(scratch, table));
      const knotsAt = scratch.store(knots);
      const valuesAt = scratch.store(fractions);

      let first = knots.findIndex((knot) => knot >= 0);
      if (first < 0) return new Float64Array(knots.length);
      scratch.view(valuesAt, first).fill(0);
      let carried: { chunk: number; state: Float64Array } | undefined;
      while (first < knots.length) {
        const chunk = Math.floor(knots[first] / CHUNK);
        let end = first + 1;
        while (end < knots.length && knots[end] < (chunk + 1) * CHUNK) end++;
        this.#load(
          session,
          chunk * CHUNK,
          carried?.chunk === chunk ? carried.state : this.#checkpoint(session, chunk),
        );
        const lastKnot = exports.sweep(
          session.state,
          session.window,
          chunk * CHUNK,
          knotsAt + 8 * first,
          valuesAt + 8 * first,
          end - first,
        );
        const isNext = chunk + 1 === this.#checkpoints.length;
        if (
          hasMemory &&
          (isNext || (chunk >= this.#checkpoints.length && knots[end] < (chunk + 2) * CHUNK))
        ) {
          carried = { chunk: chunk + 1, state: this.#advance(session, lastKnot, CHUNK - 1) };
          if (isNext) this.#checkpoints.push(carried.state);
        }
        first = end;
      }
      return scratch.view(valuesAt, knots.length).slice();
    });
  }

  /** The state just before a knot, in which only the filters' part is of use. */
  stateBefore(knot: number): Float64Array {
    const last = this.fold(knot - 1);
    const { transition } = this.#model;
    if (last < 0) return new Float64Array(transition.length);
    return kernel.use((exports, scratch) => {
      const session = this.#open(exports, scratch);
      const chunk = Math.floor(last / CHUNK);
      this.#load(session, chunk * CHUNK, this.#checkpoint(session, chunk));
      return timesVector(transition, this.#advance(session, -1, last - chunk * CHUNK));
    });
  }

  #open(exports: SweepKernel, scratch: Scratch): Session {
    const { transition, drive, parts, hasMemory } = this.#model;
    const size = transition.length;
    const [transitionAt, driveAt] = [transition, drive].map((rows) => scratch.store(flatten(rows)));
    exports.setStep(size, transitionAt, driveAt, drive[0].length, parts, hasMemory);
    const state = scratch.allocate(3 * size);
    return { exports, scratch, state, window: scratch.allocate(CHUNK * parts + drive[0].length) };
  }

  #window(origin: number, count: number): Float64Array {
    return coefficientWindow(this.#term, this.#model, this.#channel, origin, count);
  }

  #load({ scratch, state, window }: Session, origin: number, before: Float64Array): void {
    const coefficients = this.#window(origin, CHUNK);
    scratch.view(window, coefficients.length).set(coefficients);
    scratch.view(state, before.length).set(before);
  }

  #advance({ exports, scratch, state, window }: Session, from: number, to: number): Float64Array {
    exports.advance(state, window, from, to);
    return withoutSubnormals(scratch.view(state, this.#model.transition.length));
  }

  /** What the coefficients add to the state at a knot. */
  #inputAt(knot: number): Float64Array {
    const window = new Float64Array(this.#model.drive[0].length);
    window.set(this.#window(knot, 1));
    return timesVector(this.#model.drive, window);
  }

  /** The state at knot -1: the steady state under the boundary's extension, which has no beginning. */
  #initialState(session: Session): Float64Array {
    const { transition } = this.#model;
    const rest = new Float64Array(transition.length);
    if (this.#term.boundary === "zero") return rest;
    if (!this.#period) return steadyState(transition, this.#inputAt(-1));
    let onePeriod: Float64Array = rest;
    for (let origin = 0; origin < this.#period; origin += CHUNK) {
      this.#load(session, origin, onePeriod);
      onePeriod = this.#advance(session, -1, Math.min(CHUNK, this.#period - origin) - 1);
    }
    return steadyState(matrixPower(transition, this.#period), onePeriod);
  }

  #checkpoint(session: Session, chunk: number): Float64Array {
    const { transition, support, hasMemory } = this.#model;
    if (!hasMemory) return new Float64Array(transition.length);
    const known = this.#checkpoints;
    // Past the last coefficient the input is constant, so squaring covers any distance.
    const { length } = this.#term.coefficients[this.#channel];
    const steady = this.#period ? Infinity : Math.ceil((length + support) / CHUNK);
    if (chunk > known.length + FAR_CHUNKS && chunk <= steady && 2 * memoryOf(this.#term) < CHUNK) {
      // Filters that forget within a chunk need no earlier one, however long the record.
      this.#load(session, (chunk - 1) * CHUNK, new Float64Array(transition.length));
      return this.#advance(session, -1, CHUNK - 1);
    }
    if (known.length === 0) known.push(this.#initialState(session));
    while (known.length <= Math.min(chunk, steady)) {
      this.#load(session, (known.length - 1) * CHUNK, known[known.length - 1]);
      known.push(this.#advance(session, -1, CHUNK - 1));
    }
    const last = known.length - 1;
    return (
      known[chunk] ??
      advanceBySquaring(known[last], transition, this.#inputAt(last * CHUNK), (chunk - last) * CHUNK)
    );
  }
}

/** The kernel, set up for one model, and the addresses of its working areas. */
interface Session {
  readonly exports: SweepKernel;
  readonly scratch: Scratch;
  readonly state: number;
  readonly window: number;
}
