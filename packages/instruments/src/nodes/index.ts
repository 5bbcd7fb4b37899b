import { definePlugin, type Plugin } from "@splinewire/graph";
import { blockNodes } from "./blocks.ts";
import { converterNodes } from "./converters.ts";
import { displayNodes } from "./displays.ts";
import { imageNodes } from "./images.ts";
import { meterNodes } from "./meters.ts";
import { sourceNodes } from "./sources.ts";

export const plugin: Plugin = definePlugin({
  id: "instruments",
  title: "Instruments",
  nodes: [...sourceNodes, ...displayNodes, ...meterNodes, ...imageNodes, ...converterNodes, ...blockNodes],
});
