// A draft is a quick, partial run. It computes only the nodes that are wanted, on excerpts of long signals, and keeps
// what comes of those out of the engine's cache.
import type { Done, Outcome } from "./outcome.ts";

/** @internal */
export interface DraftOptions {
  /** The stretch of a value to work on, or else the value itself. It must give the same object each time. */
  excerptOf(value: object): object;
}

export class Draft {
  /** The outcomes and values that were computed from an excerpt. */
  readonly provisional = new WeakSet<object>();
  /** Whether the node at hand is wanted. One that is not has an outcome only if it is cached. */
  computes = true;
  readonly #wholes = new WeakMap<object, object>();
  readonly #options: DraftOptions;

  constructor(options: DraftOptions) {
    this.#options = options;
  }

  excerptOf(value: object): object {
    const excerpt = this.#options.excerptOf(value);
    if (this.provisional.has(value)) this.provisional.add(excerpt);
    else if (excerpt !== value) this.#wholes.set(excerpt, value);
    return excerpt;
  }

  wholeOf = (value: unknown): unknown => this.#wholes.get(value as object) ?? value;

  isPartial = (value: unknown): boolean =>
    this.#wholes.has(value as object) || this.provisional.has(value as object);

  /** Marks a node's outcome, or those of a loop's nodes, as provisional. */
  mark(result: unknown): void {
    for (const outcome of result instanceof Map ? result.values() : [result as Outcome]) {
      this.provisional.add(outcome);
      for (const value of Object.values((outcome as Done).outputs ?? {}))
        if (typeof value === "object" && value) this.provisional.add(value);
    }
  }
}
