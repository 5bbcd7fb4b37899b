import { definePlugin, type Plugin } from "@splinewire/graph";
import { imageNodes } from "./images.ts";
import { signalNodes } from "./signals.ts";
import { studyNodes } from "./studies.ts";

export const plugin: Plugin = definePlugin({
  id: "bsplines",
  title: "B-splines",
  nodes: [...signalNodes, ...imageNodes, ...studyNodes],
});
