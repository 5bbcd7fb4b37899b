// For the other Splinewire packages only. It may change in any release.

export { checkChain, clockedStages, interpolates, ratioOf } from "./chain/chain.ts";
export { cicStage } from "./chain/cic.ts";
export { stageName } from "./chain/cost.ts";
export { chainedLength } from "./chain/run.ts";
export { bandsOfLists } from "./fir/band-lists.ts";
export { CHAIN_OPTIONS, CIC_ORDER_OPTION, FIR_OPTIONS } from "./option-table.ts";
