// Turning nodes into a subsystem, and back.
import { SplinewireError } from "@splinewire/signal";
import { settingText } from "../display.ts";
import { readOrSkip } from "../parameters.ts";
import type { Descriptions } from "../registry.ts";
import { type Literal, own } from "../values.ts";
import {
  emptyDocument,
  freshName,
  type Graph,
  type GraphDocument,
  type GraphNode,
  nodeOfEnd,
  splitEnd,
  type Wire,
} from "./document.ts";
import type { Edit } from "./edit.ts";
import { copyFragment, pasteFragment, topLeftOf } from "./fragments.ts";
import { portOfType, portType, type Side, subsystemOf, subsystemType } from "./structure.ts";
import { exposeSwept, releaseSwept, retargetEdits } from "./sweep-targets.ts";
import { dependenciesOf, inlineVariables, parameterOfVariable, variablesUsed } from "./variables.ts";

const PORT_GAP = 210;
const PORT_PITCH = 80;

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

/** A subsystem sees no outer variables, so one that depends on others is replaced by its present value. */
function presentValue(graph: Graph, types: Descriptions, name: string): Literal {
  const parameter = parameterOfVariable(graph, types, name);
  const value = graph.variables[name];
  if (dependenciesOf(graph, types, name).length === 0) return value;
  return settingText(parameter, readOrSkip(parameter, value, graph.variables) ?? null);
}

/** A subsystem stands midway along its nodes, so ungrouping puts them back where they were. */
function halfSpread(nodes: readonly GraphNode[]): number {
  const xs = nodes.map(({ position }) => position[0]);
  return Math.round((Math.max(...xs) - Math.min(...xs)) / 2);
}

/**
 * Wires that cross the border become ports, and the variables in use and the swept parameters become its own.
 * @internal
 */
export function groupNodes(
  document: GraphDocument,
  graph: Graph,
  types: Descriptions,
  ids: readonly string[],
): { edits: Edit[]; id: string } {
  const { nodes, wires } = copyFragment(document, graph, types, ids);
  if (nodes.length === 0) refuse("Select the nodes to group first.");
  if (nodes.some(({ type }) => portOfType(type))) refuse("A subsystem's own ports cannot go into another.");
  const isInside = (end: string): boolean => ids.includes(nodeOfEnd(end));

  const name = freshName("subsystem", Object.keys(document.subsystems ?? {}));
  const id = freshName(
    name,
    graph.nodes.map((node) => node.id),
  );
  const [left, top] = topLeftOf(nodes);
  const right = Math.max(...nodes.map(({ position }) => position[0]));
  const ports = new Map<string, GraphNode>();
  const inner: Wire[] = [];
  function portFor(side: Side, { from, to }: Wire): string {
    const known = ports.get(from);
    if (known) return known.id;
    const [source, output] = splitEnd(from);
    const type = graph.nodes.find((node) => node.id === source)?.type ?? "";
    const { kind } =
      own(types.get(type)?.outputs ?? {}, output) ?? refuse(`The kind of "${from}" is not known.`);
    const row = [...ports.values()].filter((port) => portOfType(port.type)?.side === side).length;
    const port: GraphNode = {
      id: freshName(
        side === "input" ? splitEnd(to)[1] : output,
        [...nodes, ...ports.values()].map((node) => node.id),
      ),
      type: portType(side, kind),
      position: [side === "input" ? left - PORT_GAP : right + PORT_GAP, top + row * PORT_PITCH],
      parameters: {},
    };
    ports.set(from, port);
    if (side === "output") inner.push({ from, to: `${port.id}.in` });
    return port.id;
  }
  // The wires keep their order, since that is the order of a scope's traces.
  const outer = graph.wires.flatMap((wire): Wire[] => {
    if (wires.includes(wire)) inner.push(wire);
    if (isInside(wire.from) === isInside(wire.to)) return isInside(wire.to) ? [] : [wire];
    if (isInside(wire.from)) return [{ from: `${id}.${portFor("output", wire)}`, to: wire.to }];
    const port = portFor("input", wire);
    inner.push({ from: `${port}.out`, to: wire.to });
    return [{ from: wire.from, to: `${id}.${port}` }];
  });

  const swept = exposeSwept(document, graph, types, nodes, id);
  const used = variablesUsed(graph, types, swept.nodes);
  const subsystem: Graph = {
    title: name.replace(/^s(\D*)/, "S$1 ").trim(),
    description: "",
    variables: {
      ...Object.fromEntries(used.map((variable) => [variable, presentValue(graph, types, variable)])),
      ...swept.defaults,
    },
    nodes: [...swept.nodes, ...ports.values()],
    wires: inner,
  };
  const parameters = Object.fromEntries(used.map((variable) => [variable, { variable }]));
  const instance: GraphNode = {
    id,
    type: subsystemType(name),
    position: [left + halfSpread(nodes), top],
    parameters: { ...parameters, ...swept.settings },
  };
  return {
    id,
    edits: [
      { type: "setSubsystem", name, graph: subsystem },
      {
        type: "replace",
        nodes: [...graph.nodes.filter((node) => !ids.includes(node.id)), instance],
        wires: [],
      },
      ...outer.map((wire): Edit => ({ type: "connect", wire })),
      ...retargetEdits(document.sweep, swept.moves),
    ],
  };
}

/**
 * Puts a subsystem's nodes in place of one of its uses, with that use's values in them.
 * @internal
 */
export function ungroupNode(
  document: GraphDocument,
  graph: Graph,
  types: Descriptions,
  instance: GraphNode,
): { edits: Edit[]; ids: string[] } {
  let inner = subsystemOf(document, instance.type) ?? refuse("Only a subsystem can be ungrouped.");
  if (instance.bypass) refuse("Ungrouping would bring its nodes back into use. Stop bypassing it first.");
  for (const name of Object.keys(inner.variables)) {
    if (!own(types.get(instance.type)?.parameters ?? {}, name))
      inner = inlineVariables(inner, types, { [name]: inner.variables[name] });
  }
  const swept = releaseSwept(document, graph, types, instance, inner);
  inner = inlineVariables(inner, types, swept.values);

  const kept = inner.nodes.filter(({ type }) => !portOfType(type));
  const { edits, ids } = pasteFragment(document, graph, { ...emptyDocument(), nodes: kept }, [
    instance.position[0] - halfSpread(kept),
    instance.position[1],
  ]);
  const sourcesOf = (wires: readonly Wire[], end: string): string[] =>
    wires.filter(({ to }) => to === end).map(({ from }) => from);
  const outside = (end: string): string[] => {
    const [node, port] = splitEnd(end);
    return ids.has(node) ? [`${ids.get(node)}.${port}`] : sourcesOf(graph.wires, `${instance.id}.${node}`);
  };
  const { wires: innerWires } = inner;
  const wires = [
    ...graph.wires.flatMap((wire) => {
      const [source, port] = splitEnd(wire.from);
      if (source !== instance.id) return nodeOfEnd(wire.to) === instance.id ? [] : [wire];
      return sourcesOf(innerWires, `${port}.in`)
        .flatMap(outside)
        .map((from) => ({ from, to: wire.to }));
    }),
    ...innerWires
      .filter(({ to }) => ids.has(nodeOfEnd(to)))
      .flatMap((wire) => outside(wire.from).map((from) => ({ from, to: outside(wire.to)[0] }))),
  ];
  return {
    ids: [...ids.values()],
    edits: [
      ...swept.edits,
      ...edits,
      { type: "removeNode", id: instance.id },
      { type: "replace", wires },
      ...retargetEdits(document.sweep, swept.movesFor(ids)),
    ],
  };
}
