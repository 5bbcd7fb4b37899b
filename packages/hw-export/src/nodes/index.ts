import { definePlugin, type Plugin } from "@splinewire/graph";
import { exportNodes } from "./exports.ts";
import { fixedPointNode } from "./fixed-point.ts";

export const plugin: Plugin = definePlugin({
  id: "hardware",
  title: "Hardware",
  nodes: [fixedPointNode, ...exportNodes],
});
