import { definePlugin, type Plugin } from "@splinewire/graph";
import { blockNodes } from "./blocks.ts";
import { converterNodes } from "./converters.ts";
import { edgeNodes } from "./edges.ts";

export const plugin: Plugin = definePlugin({
  id: "converters",
  title: "Converters",
  inheritsIdsFrom: "instruments",
  nodes: [...converterNodes, ...edgeNodes, ...blockNodes],
});
