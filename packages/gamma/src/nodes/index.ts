import { definePlugin, type Plugin } from "@splinewire/graph";
import { designNodes } from "./designs.ts";
import { signalNodes } from "./signals.ts";

export { gammaParameters } from "./parameters.ts";

export const plugin: Plugin = definePlugin({
  id: "gamma",
  title: "Gamma splines",
  nodes: [...signalNodes, ...designNodes],
});
