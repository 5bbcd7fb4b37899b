import { type PiecewiseTerm, SplinewireError, type StateSpaceTerm } from "@splinewire/signal";
import { periodicState, realize } from "./realize.ts";
import { type Step, Stepper } from "./stepper.ts";
import { firstWhere } from "./track.ts";

/** A term that never ends is stepped all the way to an instant, and this many chunks take some minutes. */
const MAX_CHUNKS = 2 ** 20;

/** Evaluates one channel of a term whose events are not on a grid, and keeps checkpoints of its state. */
export class EventEvaluator {
  readonly #stepper: Stepper;
  readonly #isPeriodic: boolean;
  /** The knot at which chunk 0 starts. The signal is zero before it. */
  readonly #origin: number;
  /** The first chunk after the last event. */
  readonly #quiet: number;
  /** The state just before each chunk. */
  readonly #checkpoints: Float64Array[];

  constructor(term: PiecewiseTerm | StateSpaceTerm, channel: number) {
    const source = realize(term, channel, term);
    this.#stepper = new Stepper(source);
    const periodic = term.kind === "piecewise" && term.periodic ? term : undefined;
    this.#isPeriodic = periodic !== undefined;
    this.#origin = periodic ? 0 : source.approach(0).from;
    this.#checkpoints = [periodic ? periodicState(periodic, channel) : new Float64Array(this.#stepper.size)];
    const last = term.kind === "piecewise" ? (term.breaks[channel].at(-1) ?? 0) : term.periods;
    this.#quiet = this.#chunkOf(last) + 1;
  }

  #chunkOf(knot: number): number {
    return Math.floor((knot - this.#origin) / this.#stepper.chunk);
  }

  #startOf(chunk: number): number {
    return this.#origin + chunk * this.#stepper.chunk;
  }

  /** Maps a knot to one at which the signal is the same. */
  fold(knot: number): number {
    return this.#isPeriodic ? 0 : knot;
  }

  #checkpoint(step: Step, chunk: number): Float64Array {
    const known = this.#checkpoints;
    const needed = Math.min(chunk, this.#quiet);
    if (needed > MAX_CHUNKS)
      throw new SplinewireError(
        "limit-exceeded",
        "That instant is too long after the signal was switched on.",
      );
    while (known.length <= needed)
      known.push(step(known[known.length - 1], this.#startOf(known.length - 1), this.#startOf(known.length)));
    return this.#stepper.coast(known[needed], this.#startOf(chunk) - this.#startOf(needed));
  }

  /** The values at folded instants in ascending order. The imaginary part is zero. */
  read(part: number, knots: Float64Array, fractions: Float64Array): Float64Array {
    const values = new Float64Array(knots.length);
    if (part > 0) return values;
    const firstFrom = (knot: number): number => firstWhere(knots.length, (n) => knots[n] >= knot);
    this.#stepper.use((step) => {
      for (let first = firstFrom(this.#origin); first < knots.length; ) {
        const chunk = this.#chunkOf(knots[first]);
        const next = this.#startOf(chunk + 1);
        const end = Math.max(first + 1, firstFrom(next));
        const isNew = chunk + 1 === this.#checkpoints.length && end < knots.length;
        const reads = { knots, fractions, values, action: "read", firstState: 0, width: 1 } as const;
        const to = isNew ? next : knots[end - 1] + 1;
        const state = step(this.#checkpoint(step, chunk), this.#startOf(chunk), to, { after: [reads] });
        if (isNew) this.#checkpoints.push(state);
        first = end;
      }
    }, true);
    return values;
  }
}
