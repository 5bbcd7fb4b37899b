// For the other Splinewire packages only. It may change in any release.
export { guarded } from "./guard.ts";
export type { LoopParts, LoopSolver } from "./loop-solver.ts";
