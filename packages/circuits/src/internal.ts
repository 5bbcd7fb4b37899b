// For the other Splinewire packages only. It may change in any release.

export { fitAndCompare } from "./fit/fit.ts";
export { fitPlots } from "./fit/plots.ts";
export { gatherIncludes } from "./netlist/includes.ts";
export { describeReplaced } from "./netlist/op-amps.ts";
export { parseAssignments } from "./netlist/overrides.ts";
export {
  BOARD_OPTIONS,
  FIT_OPTIONS,
  LIBRARY_EXTENSIONS,
  NETLIST_EXTENSIONS,
  OP_AMP_OPTIONS,
  RESPONSE_OPTIONS,
} from "./option-table.ts";
