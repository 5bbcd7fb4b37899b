// The solver alone, for the other Splinewire packages only. It may change in any release.

export { across } from "./equations.ts";
export type { Part, Source } from "./parts.ts";
export { networkOf } from "./path.ts";
