import { pluginsNeeded } from "../registry.ts";
import { type Graph, type GraphDocument, type GraphNode, isReference, type Setting } from "./document.ts";

const quote = JSON.stringify;

function inline(value: Setting): string {
  if (isReference(value)) return `{ "variable": ${quote(value.variable)} }`;
  return Array.isArray(value) ? `[${value.map(inline).join(", ")}]` : quote(value);
}

function block(open: string, items: readonly string[], close: string): string {
  if (items.length === 0) return open + close;
  return `${open}\n${items.join(",\n").replace(/^|(?<=\n)/g, "  ")}\n${close}`;
}

const object = (fields: Readonly<Record<string, string>>): string =>
  block(
    "{",
    Object.entries(fields).map(([key, value]) => `${quote(key)}: ${value}`),
    "}",
  );

const settings = (entries: readonly [string, Setting][]): string =>
  object(Object.fromEntries(entries.map(([name, value]) => [name, inline(value)])));

function nodeText({ id, type, title, position, bypass, parameters }: GraphNode): string {
  const sorted = Object.entries(parameters).sort(([a], [b]) => (a < b ? -1 : 1));
  return object({
    id: quote(id),
    type: quote(type),
    ...(title !== undefined && { title: quote(title) }),
    position: inline(position),
    ...(bypass && { bypass: "true" }),
    ...(sorted.length > 0 && { parameters: settings(sorted) }),
  });
}

const graphFields = ({ title, description, variables, nodes, wires }: Graph): Record<string, string> => ({
  title: quote(title),
  description: quote(description),
  variables: settings(Object.entries(variables)),
  nodes: block("[", nodes.map(nodeText), "]"),
  wires: block(
    "[",
    wires.map(({ from, to }) => `{ "from": ${quote(from)}, "to": ${quote(to)} }`),
    "]",
  ),
});

export const serializeGraph = (graph: Graph): string => object(graphFields(graph));

/** JSON with one setting or wire to a line, in a fixed order, so that one edit is one line of a diff. */
export function serializeDocument(document: GraphDocument): string {
  const subsystems = Object.entries(document.subsystems ?? {}).map(([name, graph]) => [
    name,
    serializeGraph(graph),
  ]);
  const plugins = Object.entries(pluginsNeeded(document));
  return `${object({
    format: quote(document.format),
    version: quote(document.version),
    ...(plugins.length > 0 && { plugins: settings(plugins) }),
    ...graphFields(document),
    ...(subsystems.length > 0 && { subsystems: object(Object.fromEntries(subsystems)) }),
    ...(document.sweep && { sweep: JSON.stringify(document.sweep, null, 2) }),
  })}\n`;
}
