// For the nodes of the other Splinewire packages only. It may change in any release.
import type { PortKindDefinition } from "@splinewire/graph";
import type { RateChain } from "@splinewire/signal";

declare module "@splinewire/graph" {
  interface PortValues {
    "multirate.chain": RateChain;
  }
}

/** `chainKind` without its plots, for a plugin that only takes chains. */
export const CHAIN_KIND: PortKindDefinition<RateChain> = {
  id: "multirate.chain",
  title: "chain",
  carries: "a decimator or interpolator design",
  style: { color: ["#0f8a80", "#4fd1c5"], dash: [12, 3, 2, 3, 2, 3], width: 2.4, socket: "dome" },
  hints: { digitalFilter: "Use the design's equivalent FIR output." },
};
