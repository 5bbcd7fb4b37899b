import { definePlugin, type Plugin } from "@splinewire/graph";
import { fitFile, fitRecordings } from "./fit.ts";
import { netlist } from "./netlist.ts";

export const plugin: Plugin = definePlugin({
  id: "circuits",
  title: "Circuits",
  nodes: [netlist, fitFile, fitRecordings],
});
