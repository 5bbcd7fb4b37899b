import { definePlugin, type Plugin } from "@splinewire/graph";
import { analysisNodes } from "./analysis.ts";
import { designNodes } from "./designs.ts";
import { processingNodes } from "./processing.ts";

export const plugin: Plugin = definePlugin({
  id: "wavelets",
  title: "Wavelets",
  nodes: [...designNodes, ...analysisNodes, ...processingNodes],
});
