// A loop is solved as one system, so a subsystem that it passes through cannot run as a graph of its own. Its nodes
// are put in its place, under their paths, and their outcomes are gathered again afterwards.
import {
  type Graph,
  type GraphNode,
  MAX_NESTING,
  nodeOfEnd,
  splitEnd,
  type Wire,
} from "../document/document.ts";
import { portOfType, subsystemOf } from "../document/structure.ts";
import type { NodeDescription } from "../node.ts";
import type { PortKind } from "../ports.ts";
import { type Done, mergeOutcomes, OUTLET, type Outcome } from "./outcome.ts";
import { cached, type Run, type Scope } from "./run.ts";
import { resolveSettings } from "./settings.ts";
import { Wiring } from "./wiring.ts";

export interface Unfolded extends Pick<Scope, "wiring" | "types" | "homeOf"> {
  readonly groups: ReturnType<Wiring["groups"]>;
  /** The graph of each use that was unfolded, outermost first. */
  readonly uses: ReadonlyMap<string, Graph>;
}

/** A port becomes a bypassed node of this type. */
function passage(kind: PortKind): NodeDescription {
  const port = { title: "", kind };
  const ports = { inputs: { in: port }, outputs: { out: port } };
  return { id: `graph.passage.${kind}`, title: "", category: "", help: "", parameters: {}, ...ports };
}

const useOf = (id: string): string => id.slice(0, Math.max(0, id.lastIndexOf("/")));

export function unfoldLoops(graph: Graph, run: Run): Unfolded {
  const uses = new Map<string, Graph>();
  const homeOf = (id: string): Graph => uses.get(useOf(id)) ?? graph;
  let { types } = run;
  let flat = graph;

  /** The graph of a use of a subsystem, with its values. One with a fault is left for the loop to refuse. */
  function innerGraph(node: GraphNode, wiring: Wiring): Graph | undefined {
    const inner = subsystemOf(run.document, node.type);
    const type = types.get(node.type);
    if (!inner || !type || node.bypass || node.id.split("/").length > MAX_NESTING) return undefined;
    const touches = ({ from, to }: Wire): boolean => nodeOfEnd(from) === node.id || nodeOfEnd(to) === node.id;
    if (flat.wires.some((wire) => touches(wire) && wiring.mismatch(wire))) return undefined;
    try {
      return { ...inner, variables: { ...inner.variables, ...resolveSettings(homeOf(node.id), node, type) } };
    } catch {
      return undefined;
    }
  }

  function unfold(use: GraphNode, inner: Graph, wiring: Wiring): void {
    uses.set(use.id, inner);
    const nodes = inner.nodes.map((node): GraphNode => {
      const id = `${use.id}/${node.id}`;
      const port = portOfType(node.type);
      if (!port) return { ...node, id };
      const type = passage(port.kind);
      if (!types.has(type.id)) types = new Map([...types, [type.id, type]]);
      const title = port.side === "output" ? wiring.endTitle(`${use.id}.${node.id}`) : node.title || node.id;
      return { ...node, id, type: type.id, title, bypass: true };
    });
    const moved = (end: string, port: string): string =>
      nodeOfEnd(end) === use.id ? `${use.id}/${splitEnd(end)[1]}.${port}` : end;
    flat = {
      ...flat,
      nodes: flat.nodes.flatMap((node) => (node === use ? nodes : [node])),
      wires: [
        ...flat.wires.map(({ from, to }) => ({ from: moved(from, "out"), to: moved(to, "in") })),
        ...inner.wires.map(({ from, to }) => ({ from: `${use.id}/${from}`, to: `${use.id}/${to}` })),
      ],
    };
  }

  for (;;) {
    const wiring = new Wiring(flat, types);
    const groups = wiring.groups();
    const before = uses.size;
    for (const node of groups.flatMap(({ nodes, isLoop }) => (isLoop ? nodes : []))) {
      const inner = innerGraph(node, wiring);
      if (inner) unfold(node, inner, wiring);
    }
    if (uses.size === before) return { wiring, types, homeOf, groups, uses };
  }
}

/** Gives each unfolded subsystem its outcome, and names each blocked node's cause as its own graph knows it. */
export async function foldOutcomes({ uses }: Unfolded, { outcomes, prefix }: Scope, run: Run): Promise<void> {
  if (uses.size === 0) return;
  for (const [use, graph] of [...uses].reverse()) {
    const inner = graph.nodes.map(({ id }) => outcomes.get(`${use}/${id}`) as Outcome);
    const blocked = inner.some(({ status }) => status === "failed")
      ? undefined
      : inner.find(({ status }) => status === "blocked");
    const merge = (): Outcome => {
      const entries = graph.nodes.map(({ id, type }, k): [string, Outcome] => {
        const isOutlet = portOfType(type)?.side === "output" && inner[k].status === "done";
        return [
          id,
          isOutlet ? { status: "done", outputs: { [OUTLET]: (inner[k] as Done).outputs.out } } : inner[k],
        ];
      });
      return mergeOutcomes(prefix + use, new Map(entries), new Wiring(graph, run.types));
    };
    outcomes.set(
      use,
      blocked ??
        (await cached(
          run,
          prefix + use,
          graph.nodes.map(({ id }) => id),
          inner,
          merge,
        )),
    );
  }
  for (const [id, outcome] of outcomes) {
    if (outcome.status !== "blocked") continue;
    const home = id.slice(0, id.lastIndexOf("/") + 1);
    // As in a subsystem that did not run, a node that is blocked from outside has no outcome.
    if (!outcome.by.startsWith(home)) outcomes.delete(id);
    else outcomes.set(id, { status: "blocked", by: outcome.by.slice(home.length).split("/")[0] });
  }
}
