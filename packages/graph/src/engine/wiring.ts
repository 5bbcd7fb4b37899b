import { stronglyConnected } from "@splinewire/signal/internal";
import { type Graph, type GraphNode, nodeOfEnd, splitEnd, titleOf, type Wire } from "../document/document.ts";
import { subsystemName } from "../document/structure.ts";
import type { NodeDescription } from "../node.ts";
import { portKindsOf } from "../port-kinds/lookup.ts";
import { type InputPort, kindsOf, type PortKind } from "../ports.ts";
import type { Descriptions } from "../registry.ts";
import { own } from "../values.ts";

/**
 * A graph's nodes and wires, indexed.
 * @internal
 */
export class Wiring {
  readonly #types: Descriptions;
  readonly #nodes: ReadonlyMap<string, GraphNode>;
  readonly #incoming = new Map<string, Wire[]>();

  constructor({ nodes, wires }: Graph, types: Descriptions) {
    this.#types = types;
    this.#nodes = new Map(nodes.map((node) => [node.id, node]));
    for (const { id } of nodes) this.#incoming.set(id, []);
    for (const wire of wires) this.#incoming.get(nodeOfEnd(wire.to))?.push(wire);
  }

  #typeOf(id: string): NodeDescription | undefined {
    return this.#types.get(this.#nodes.get(id)?.type ?? "");
  }

  /** What an output gives. */
  kindAt(end: string): PortKind | undefined {
    return own(this.#typeOf(nodeOfEnd(end))?.outputs ?? {}, splitEnd(end)[1])?.kind;
  }

  inputAt(end: string): InputPort | undefined {
    return own(this.#typeOf(nodeOfEnd(end))?.inputs ?? {}, splitEnd(end)[1]);
  }

  into(id: string): readonly Wire[] {
    return this.#incoming.get(id) ?? [];
  }

  title(id: string): string {
    const node = this.#nodes.get(id);
    return node ? titleOf(node, this.#types.get(node.type)) : id;
  }

  /** Names an output by its node, and by itself too if an earlier output of that node is of the same kind. */
  endTitle(end: string): string {
    const [id, name] = splitEnd(end);
    const outputs = this.#typeOf(id)?.outputs ?? {};
    const port = own(outputs, name);
    const isFirst = port === Object.values(outputs).find(({ kind }) => kind === port?.kind);
    return isFirst ? this.title(id) : `${this.title(id)}: ${port?.title}`;
  }

  /** Why this wire's ends do not fit, if they do not. An end on an unknown type of node is left alone. */
  mismatch({ from, to }: Wire): string | undefined {
    const [source, output] = splitEnd(from);
    const [target, input] = splitEnd(to);
    const [sourceType, targetType] = [source, target].map((id) => this.#typeOf(id));
    if (!sourceType || !targetType) return undefined;
    const given = own(sourceType.outputs, output);
    const wanted = own(targetType.inputs, input);
    if (!given) return `${this.title(source)} has no output "${output}".`;
    if (!wanted) return `${this.title(target)} has no input "${input}".`;
    const kinds = kindsOf(wanted);
    if (kinds.includes(given.kind)) return undefined;
    const known = portKindsOf(this.#types);
    const carries = (kind: PortKind): string => known.get(kind)?.carries ?? kind;
    const hint = kinds.map((kind) => own(known.get(given.kind)?.hints ?? {}, kind)).find(Boolean);
    const needed = kinds.map(carries).join(" or ");
    return `${this.title(source)} gives ${carries(given.kind)} but "${wanted.title}" of ${this.title(target)} takes ${needed}.${hint ? ` ${hint}` : ""}`;
  }

  /** For a bypassed node: the wire that each output passes on, which is the first of its kind to arrive. */
  bypass(id: string): Map<string, Wire> {
    const { inputs = {}, outputs = {} } = this.#typeOf(id) ?? {};
    const wires = Object.keys(inputs).flatMap((name) =>
      this.into(id).filter(({ to }) => to === `${id}.${name}`),
    );
    return new Map(
      Object.entries(outputs).flatMap(([name, { kind }]) => {
        const wire = wires.find(({ from }) => this.kindAt(from) === kind);
        return wire ? [[name, wire] as const] : [];
      }),
    );
  }

  /** The wires that a node depends on. A bypassed one needs only those that it passes on. */
  needs(id: string): readonly Wire[] {
    return this.#nodes.get(id)?.bypass ? [...this.bypass(id).values()] : this.into(id);
  }

  #sourcesOf(id: string): string[] {
    return this.needs(id).map(({ from }) => nodeOfEnd(from));
  }

  /** For each node from which wires lead to this one, a shortest route. */
  #routesTo(to: string): Map<string, string[]> {
    const routes = new Map([[to, [to]]]);
    for (const [id, route] of routes)
      for (const source of this.#sourcesOf(id))
        if (!routes.has(source)) routes.set(source, [source, ...route]);
    return routes;
  }

  /** A route along the wires from one node to another, if there is one. */
  route(from: string, to: string): string[] | undefined {
    return this.#routesTo(to).get(from);
  }

  /** A subsystem is not, since its own nodes are judged when it runs. */
  #isBarredFromLoops(id: string): boolean {
    const type = this.#typeOf(id);
    if (!type || subsystemName(type.id) !== undefined || this.#nodes.get(id)?.bypass) return false;
    return !type.inLoop || typeof type.inLoop === "string";
  }

  #barredMessage(id: string, cycle: readonly string[]): string {
    const titles = [...cycle, cycle[0]].map((each) => this.title(each)).join(" → ");
    const cure = this.#typeOf(id)?.inLoop ?? "Move it before or after the loop.";
    return `The wires form a cycle: ${titles}. ${this.title(id)} cannot run inside a loop, since it needs its whole input first. ${cure}`;
  }

  /** Why a node that is in a loop cannot be there, going by its type, if it cannot. */
  loopFaultAt(id: string): string | undefined {
    if (!this.#isBarredFromLoops(id)) return undefined;
    const cycles = this.#sourcesOf(id).map((source) => this.route(id, source));
    return this.#barredMessage(id, cycles.find(Boolean) ?? [id]);
  }

  /** Why the loop that this wire closes cannot run, going by its nodes' types, if it closes one that cannot. */
  loop({ from, to }: Wire): string | undefined {
    const first = nodeOfEnd(to);
    const routes = this.#routesTo(nodeOfEnd(from));
    if (!routes.has(first)) return undefined;
    for (const [id, onwards] of routes) {
      const route = this.#isBarredFromLoops(id) && this.route(first, id);
      if (route) return this.#barredMessage(id, [...route, ...onwards.slice(1)]);
    }
    return undefined;
  }

  /**
   * The nodes in an order in which they can run, by Kahn, "Topological Sorting of Large Networks", 1962.
   * Those in a cycle, or after one, are `stuck`.
   */
  schedule(): { ordered: GraphNode[]; stuck: GraphNode[] } {
    const waiting = new Map([...this.#incoming].map(([id, wires]) => [id, wires.length]));
    const followers = new Map([...this.#nodes.keys()].map((id): [string, string[]] => [id, []]));
    for (const { from, to } of [...this.#incoming.values()].flat())
      followers.get(nodeOfEnd(from))?.push(nodeOfEnd(to));
    const ready = [...waiting.keys()].filter((id) => waiting.get(id) === 0);
    for (const id of ready) {
      for (const next of followers.get(id) ?? []) {
        waiting.set(next, (waiting.get(next) ?? 0) - 1);
        if (waiting.get(next) === 0) ready.push(next);
      }
    }
    return {
      ordered: ready.flatMap((id) => this.#nodes.get(id) ?? []),
      stuck: [...this.#nodes.values()].filter(({ id }) => waiting.get(id) !== 0),
    };
  }

  /** All the nodes in an order in which they can run: alone, or together where they form a loop. */
  groups(): { nodes: GraphNode[]; isLoop: boolean }[] {
    const { ordered, stuck } = this.schedule();
    const sources = ({ id }: GraphNode): GraphNode[] =>
      this.#sourcesOf(id).flatMap((source) => this.#nodes.get(source) ?? []);
    return [
      ...ordered.map((node) => ({ nodes: [node], isLoop: false })),
      ...stronglyConnected(stuck, sources).map((nodes) => ({
        nodes,
        isLoop: nodes.length > 1 || sources(nodes[0]).includes(nodes[0]),
      })),
    ];
  }
}

/**
 * Why this wire cannot be added, or undefined if it can: a missing port, kinds that differ, or a loop through a node
 * that cannot stand in one. What depends on a loop's values, such as a missing delay, is refused when it runs.
 */
export function checkConnection(graph: Graph, types: Descriptions, wire: Wire): string | undefined {
  const wiring = new Wiring(graph, types);
  return wiring.mismatch(wire) ?? wiring.loop(wire);
}
