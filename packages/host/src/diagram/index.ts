// Light enough for the editor's page: it loads no nodes.
export * from "./geometry.ts";
export { routeWires, wirePath } from "./routes.ts";
export { diagramSvg } from "./svg.ts";
