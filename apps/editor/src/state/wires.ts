import {
  applyEdit,
  type Edit,
  kindsOf,
  type NodeDescription,
  nodeOfEnd,
  type PortKind,
  type Side,
  sameWire,
  type Wire,
  Wiring,
} from "@splinewire/graph";
import { NODE, socketAt } from "@splinewire/views/diagram";
import { freePlace } from "../canvas/viewport.ts";
import { ask } from "../engine/client.ts";
import { edit } from "./history.ts";
import { newNode } from "./nodes.ts";
import { notify } from "./notices.ts";
import { withRates } from "./rates.ts";
import { current, select } from "./store.ts";

/** The wires that make way for a new one: `moved`, and any other on an input that takes one. */
function displaced(wire: Wire, moved?: Wire): Wire[] {
  const { graph, wiring } = current();
  const isSingle = !wiring.inputAt(wire.to)?.multiple;
  return graph.wires.filter((old) => (moved && sameWire(old, moved)) || (isSingle && old.to === wire.to));
}

export const removalsFor = (wire: Wire, moved?: Wire): Edit[] =>
  displaced(wire, moved).map((old) => ({ type: "disconnect", wire: old }));

/** A type's first port on one side that goes with any of these kinds. */
export const fittingPort = (
  type: NodeDescription,
  side: Side,
  kinds: readonly PortKind[],
): string | undefined =>
  Object.entries(side === "input" ? type.inputs : type.outputs).find(([, port]) =>
    kindsOf(port).some((kind) => kinds.includes(kind)),
  )?.[0];

export function kindsAt(end: string, side: Side): PortKind[] {
  const { wiring } = current();
  const given = wiring.kindAt(end);
  const wanted = wiring.inputAt(end);
  return side === "output" ? (given ? [given] : []) : wanted ? kindsOf(wanted) : [];
}

/** For a wire whose kinds differ: ways to put a converter between its ends, by their labels. */
function bridgesFor(wire: Wire, moved?: Wire): Record<string, () => void> {
  const bridges = [...current().types.values()].flatMap((type) => {
    const input = fittingPort(type, "input", kindsAt(wire.from, "output"));
    const output = fittingPort(type, "output", kindsAt(wire.to, "input"));
    if (!type.bridge || !input || !output) return [];
    const insert = (): void => {
      const from = socketAt(current().shapes, wire.from, "output");
      const to = socketAt(current().shapes, wire.to, "input");
      const { id, edits } = newNode(
        type.id,
        freePlace([(from[0] + to[0] - NODE.width) / 2, (from[1] + to[1]) / 2 - NODE.header]),
      );
      const wires = [
        { from: wire.from, to: `${id}.${input}` },
        { from: `${id}.${output}`, to: wire.to },
      ];
      edit(
        withRates([
          ...removalsFor(wire, moved),
          ...edits,
          ...wires.map((each): Edit => ({ type: "connect", wire: each })),
        ]),
      );
      select(id);
    };
    return [[`Insert ${type.title}`, insert] as const];
  });
  return Object.fromEntries(bridges);
}

/** The wiring that a new wire joins. */
function wiringFor(wire: Wire, moved?: Wire): Wiring {
  const { graph, types } = current();
  const gone = displaced(wire, moved);
  return new Wiring({ ...graph, wires: graph.wires.filter((old) => !gone.includes(old)) }, types);
}

/** Why the loop that a wire would close could not run. That may depend on values, which only the engine has. */
export async function loopFaultOf(wire: Wire, moved?: Wire): Promise<string | undefined> {
  const wiring = wiringFor(wire, moved);
  if (wiring.mismatch(wire) || !wiring.route(nodeOfEnd(wire.to), nodeOfEnd(wire.from))) return undefined;
  const barred = wiring.loop(wire);
  if (barred) return barred;
  const { document: before, path, within } = current();
  const after = withRates([...removalsFor(wire, moved), { type: "connect", wire }])
    .map((each) => ({ within, ...each }))
    .reduce(applyEdit, before);
  const [known = [], faults = []] = await Promise.all(
    [before, after].map((document) => ask((engine) => engine.loopFaults({ document, path }))),
  );
  return faults.find((fault) => !known.includes(fault));
}

/** Adds a wire, or says why it cannot and offers a node to put between its ends. */
export function connect(wire: Wire, moved?: Wire): void {
  const wiring = wiringFor(wire, moved);
  const loop = wiring.loop(wire);
  const mismatch = wiring.mismatch(wire);
  if (loop) notify({ tone: "error", text: loop });
  else if (mismatch) notify({ tone: "error", text: mismatch, actions: bridgesFor(wire, moved) });
  else edit(withRates([...removalsFor(wire, moved), { type: "connect", wire }]));
}
