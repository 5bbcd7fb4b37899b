// For the other Splinewire packages only. It may change in any release.

export { channelSeed } from "./arithmetic.ts";
export { clockErrors, jitteredEdges, pulseTrain } from "./edges/jitter.ts";
export { checkedHold } from "./holds.ts";
export { checkedLimits } from "./limits.ts";
export { MODULATOR_OPTIONS } from "./option-table.ts";
export { createQuantizer, type Quantizer } from "./quantizer.ts";
export { checkFactor } from "./rates.ts";
export { regulaFalsi } from "./regula-falsi.ts";
