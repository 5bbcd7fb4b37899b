import { definePlugin, type Plugin } from "@splinewire/graph";
import { custom, prototype } from "./analog.ts";
import { apply, bilinearNode, digital, fir, matchedZNode } from "./digital.ts";

export { boundaryParameter, rateParameter } from "./parameters.ts";

export const plugin: Plugin = definePlugin({
  id: "filters",
  title: "Filters",
  nodes: [prototype, custom, digital, fir, bilinearNode, matchedZNode, apply],
});
