// For the other Splinewire packages only. It may change in any release.

export { Drafter, longestSignal, type PlotInView, pathOf, topNodeOf } from "./draft/drafter.ts";
export { SWEEP_OPTIONS } from "./option-table.ts";
