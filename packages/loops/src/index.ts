/**
 * Feedback loops across the A/D–D/A boundary, such as delta-sigma modulators and sampled controllers, solved with no
 * time step. Describe one as a `Loop`, run it with `runLoop`, and find its margins with `analyzeLoop`.
 *
 * 1. A loop starts from rest at the start of its inputs' span, and its inputs are switched on there.
 * 2. Every filter in it runs forwards in time.
 * 3. At a clock edge, samplers read first, then the digital blocks run, then holds change.
 * 4. Each wire then holds an ordinary signal, which `@splinewire/esplines` evaluates if it is analog.
 *
 * Times are in seconds and rates in hertz. No function changes its input. A refusal is a thrown `SplinewireError`,
 * with a `code` and a message that names the block.
 * @packageDocumentation
 */
export { type AnalysisOptions, analyzeLoop, type LoopAnalysis } from "./analysis/analyze.ts";
export type { Loop, LoopPart } from "./blocks.ts";
export { type LoopResult, runLoop } from "./run.ts";
