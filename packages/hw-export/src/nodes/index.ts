import { modulatorKind } from "@splinewire/converters/nodes/internal";
import { maskKind } from "@splinewire/core-filters/nodes";
import { definePlugin, type Plugin } from "@splinewire/graph";
import { CHAIN_KIND } from "@splinewire/multirate/nodes/internal";
import { converterNode } from "./converter.ts";
import { exportNodes } from "./exports.ts";
import { fixedPointNode } from "./fixed-point.ts";

export const plugin: Plugin = definePlugin({
  id: "hardware",
  title: "Hardware",
  portKinds: [maskKind, CHAIN_KIND, modulatorKind],
  nodes: [fixedPointNode, ...exportNodes, converterNode],
});
