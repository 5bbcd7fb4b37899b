import { definePlugin, type Plugin } from "@splinewire/graph";
import { analyzerNode } from "./analyzer.ts";
import { loopSolver } from "./solver.ts";

/** An engine runs feedback loops when its registry has this plugin. */
export const plugin: Plugin = definePlugin({
  id: "loops",
  title: "Loops",
  nodes: [analyzerNode],
  loopSolver,
});
