// One module, so that coefficients are evaluated in the memory where they were filtered.
export { evaluatePoints } from "./parts/points";
export { combineRows, gather, scatter } from "./parts/strips";
export { copyWithinLines, filterLines } from "./parts/sweeps";
export { warpRows } from "./parts/warp";
