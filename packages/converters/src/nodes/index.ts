import { definePlugin, type Plugin } from "@splinewire/graph";
import { blockNodes } from "./blocks.ts";
import { converterNodes } from "./converters.ts";
import { edgeNodes } from "./edges.ts";
import { modulatorKind } from "./internal.ts";
import { modulatorNode } from "./modulator.ts";

export const plugin: Plugin = definePlugin({
  id: "converters",
  title: "Converters",
  inheritsIdsFrom: "instruments",
  portKinds: [modulatorKind],
  nodes: [...converterNodes, ...edgeNodes, ...blockNodes, modulatorNode],
});
