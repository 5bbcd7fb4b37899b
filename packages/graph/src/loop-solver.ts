// What passes between the engine and the plugin that solves its loops.
import type { AnalogSignal, LoopBlock, SampledSignal } from "@splinewire/signal";
import type { Report } from "./report.ts";

/** @internal */
export type LoopParts = Readonly<
  Record<
    string,
    { readonly title: string } & (
      | (LoopBlock & { readonly in: readonly string[] })
      | { readonly kind: "input"; readonly signal: AnalogSignal | SampledSignal }
    )
  >
>;

/**
 * What it throws has the name of the part at fault as its `block`.
 * @internal
 */
export interface LoopSolver {
  /** Refuses what `solve` would, without running the loop. */
  check(parts: LoopParts): void;
  solve(
    parts: LoopParts,
    context: { readonly signal: AbortSignal; progress(fraction: number): void },
  ): Promise<ReadonlyMap<string, Report & { readonly output: object }>>;
}
