// For the other Splinewire packages only. It may change in any release.

export { alternatives, someOf } from "./alternatives.ts";
export { stronglyConnected } from "./components.ts";
export { deferredSignal, stretchOf } from "./deferred.ts";
export { checkDesignRate } from "./design-rate.ts";
export { gcd } from "./gcd.ts";
export { linearGrid } from "./linear-grid.ts";
export { CONSTANTS, FUNCTIONS, UNIT_PRESERVING } from "./math-names.ts";
export { once } from "./once.ts";
export { BOARD_SEED_OPTION, BOUNDARY_OPTION, TOLERANCE_OPTION } from "./option-table.ts";
export type { Raster, RasterRows, RasterSize, RasterTask } from "./raster.ts";
export { buildOverview, OVERVIEW_BLOCK, widenExtremes } from "./traces/overview.ts";
export { CROWDED_COLUMN, envelopeTrace, sampledTrace, type Trace, timeWindow } from "./traces/trace.ts";
export {
  combine,
  type Dimension,
  dimensionOf,
  isPlain,
  isUnitInFormula,
  type Quantity,
  readLiteral,
  unitOf,
} from "./units.ts";
