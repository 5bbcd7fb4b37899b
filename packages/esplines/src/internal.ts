// For the other Splinewire packages only. It may change in any release.

export { checkCorrectable } from "./design/corrections.ts";
export {
  type DrivenSystem,
  forcedResponse,
} from "./evaluation/events/forced-response.ts";
export { freeResponse } from "./evaluation/events/free-response.ts";
export { phasorAt } from "./evaluation/events/realize.ts";
export type { Clock } from "./evaluation/events/track.ts";
export { knotPosition } from "./evaluation/instants.ts";
export { exponentials, flatten, zeros } from "./evaluation/matrix.ts";
export { filterPerKnot } from "./evaluation/model.ts";
export { type StateSpace, stateSpaceOf } from "./evaluation/system.ts";
export { NOISE_OPTIONS, OPTIMIZER_OPTIONS, SPLINE_ORDER_OPTION, TIMING_OPTIONS } from "./option-table.ts";
export { mapChannels } from "./signals/channels.ts";
export { shiftTerm } from "./signals/combine.ts";
export { smoothIntervals } from "./signals/intervals.ts";
export { responseSpan } from "./signals/responses.ts";
export { switchOnTerm } from "./signals/switch-on.ts";
export { breakRate, breakTimes, hasBeginning, poleExcess, polesOf } from "./signals/traits.ts";
