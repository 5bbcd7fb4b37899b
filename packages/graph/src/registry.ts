import { concerning, SplinewireError } from "@splinewire/signal";
import type { GraphDocument } from "./document/document.ts";
import type { NodeDefinition, NodeDescription, Plugin } from "./node.ts";
import { readParameter } from "./parameters.ts";
import { BUILT_IN_KINDS } from "./port-kinds/built-in.ts";
import { checkPortKind } from "./port-kinds/check.ts";
import type { PortKindDescription } from "./port-kinds/declaration.ts";
import { isSignalKind, kindsOf } from "./ports.ts";
import { NAME_PATTERN } from "./values.ts";

/** The node types that are known, by id. */
export type Registry = ReadonlyMap<string, NodeDefinition>;

/** Node types by id, without `run`: enough to edit a document. A `Registry` serves as one. */
export type Descriptions = ReadonlyMap<string, NodeDescription>;

/** @internal */
export const pluginOfType = (type: string): string => type.split(".")[0];

/** The package name of each plugin that a document records and still uses, by the plugin's id. */
export function pluginsNeeded(document: GraphDocument): Record<string, string> {
  const graphs = [document, ...Object.values(document.subsystems ?? {})];
  const used = new Set(graphs.flatMap(({ nodes }) => nodes.map(({ type }) => pluginOfType(type))));
  return Object.fromEntries(Object.entries(document.plugins ?? {}).filter(([id]) => used.has(id)));
}

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

const RESERVED = ["graph", "subsystem"];

const kindsOfNode = ({ inputs, outputs }: NodeDescription): string[] =>
  [inputs, outputs].flatMap(Object.values).flatMap(kindsOf);

/** A third party's declarations may not have been through the type checker. */
function checkDefinition(node: NodeDefinition, plugin: Plugin): void {
  const fields = {
    id: "string",
    title: "string",
    category: "string",
    help: "string",
    inputs: "object",
    outputs: "object",
    parameters: "object",
    run: "function",
  };
  for (const [field, type] of Object.entries(fields)) {
    const value: unknown = node?.[field as keyof NodeDefinition];
    if (typeof value !== type || value === null) refuse(`It needs "${field}", of the type ${type}.`);
  }
  const kinds = [...BUILT_IN_KINDS.keys(), ...(plugin.portKinds ?? []).map(({ id }) => id)];
  const badKind = kindsOfNode(node).find((kind) => !kinds.includes(kind));
  if (badKind !== undefined) refuse(`"${badKind}" is not a kind of port. The kinds are ${kinds.join(", ")}.`);
  if (![plugin.id, plugin.inheritsIdsFrom ?? plugin.id].some((id) => node.id.startsWith(`${id}.`)))
    refuse(`Its id must start with "${plugin.id}.".`);
  const badName = Object.keys({ ...node.inputs, ...node.outputs, ...node.parameters }).find(
    (name) => !NAME_PATTERN.test(name),
  );
  if (badName !== undefined)
    refuse(`"${badName}" cannot name a port or a parameter. Use letters and digits.`);
  const outputs = Object.values(node.outputs);
  if (typeof node.inLoop === "function" && !(outputs.length === 1 && isSignalKind(outputs[0].kind)))
    refuse("To stand in a loop it must have one output, which is analog or sampled.");
  for (const [name, parameter] of Object.entries(node.parameters)) {
    concerning(`The default of "${name}"`, () => readParameter(parameter, parameter.default));
  }
}

/**
 * Checks plugins and gathers their nodes. Refuses a repeated node id or one without its plugin's prefix, a
 * missing field, a bad name, an unknown kind of port, and a default that its own parameter refuses.
 */
export function createRegistry(plugins: readonly Plugin[]): Registry {
  const registry = new Map<string, NodeDefinition>();
  for (const plugin of plugins) {
    if (!NAME_PATTERN.test(plugin?.id ?? "") || RESERVED.includes(plugin.id) || !Array.isArray(plugin.nodes))
      refuse(
        `A plugin needs a list of nodes, and an id of letters and digits other than ${RESERVED.join(" or ")}.`,
      );
    const { portKinds = [] } = plugin;
    if (!Array.isArray(portKinds)) refuse(`A plugin's "portKinds" must be a list.`);
    for (const kind of portKinds) concerning(`Port kind "${kind?.id}"`, () => checkPortKind(kind));
    for (const node of plugin.nodes) {
      concerning(`Node "${node?.id}"`, () => checkDefinition(node, plugin));
      // A node that has moved is listed by both its plugins.
      if (registry.has(node.id) && registry.get(node.id) !== node)
        refuse(`Two nodes have the id "${node.id}".`);
      const used = portKinds.filter(({ id }) => kindsOfNode(node).includes(id));
      const typed = used.length > 0 ? { ...node, portKinds: used } : node;
      registry.set(node.id, plugin.loopSolver ? { ...typed, loopSolver: plugin.loopSolver } : typed);
    }
  }
  return registry;
}

const describeKind = ({ id, title, carries, style, hints }: PortKindDescription): PortKindDescription => ({
  id,
  title,
  carries,
  style,
  hints,
});

/** The node types as plain data, which can be sent to a worker or written as JSON. */
export function describeNodes(registry: Registry): NodeDescription[] {
  return [...registry.values()].map(({ run: _, loopSolver: __, inLoop, portKinds, ...description }) => ({
    ...description,
    ...(inLoop && { inLoop: typeof inLoop === "string" ? inLoop : true }),
    ...(portKinds && { portKinds: portKinds.map(describeKind) }),
  }));
}
