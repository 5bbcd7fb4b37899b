import { type Edit, type GraphNode, type NodeDescription, type PortKind, splitEnd } from "@splinewire/graph";
import { type AnalogFilter, type Complex, complex, type DigitalFilter } from "@splinewire/signal";
import { edit } from "../state/history.ts";
import { settingEdit } from "../state/nodes.ts";
import { current } from "../state/store.ts";

/** A digital one also has a rate, a delay and perhaps a causal radius. */
export type Roots = AnalogFilter & Partial<DigitalFilter>;
export type RootKind = "poles" | "zeros";

/** Whether a node's filter is just the poles, zeros and gain that are typed into it. */
export const hasEditableRoots = (type: NodeDescription | undefined, kind: PortKind | undefined): boolean =>
  type?.parameters.poles?.type === "roots" &&
  type.parameters.zeros?.type === "roots" &&
  "gain" in type.parameters &&
  Object.values(type.outputs)[0]?.kind === kind;

/** A stable pole may be dragged this near to the imaginary axis, as a fraction of its imaginary part. */
const MIN_DAMPING = 1e-3;

/** The filter with one root, and its conjugate, moved. A real root stays real, and the gain at 0 Hz stays as it was. */
export function withRootMoved(filter: Roots, kind: RootKind, index: number, [re, im]: Complex): Roots {
  const old = filter[kind][index];
  const isAnalog = filter.rate === undefined;
  const height = old[1] === 0 ? 0 : im || old[1];
  // A slip of the hand must not make a filter unstable. A pole that was typed on or past the axis moves freely.
  const staysStable = isAnalog && kind === "poles" && old[0] < 0;
  const real = staysStable ? Math.min(re, -MIN_DAMPING * (Math.abs(height) || Math.abs(old[0]))) : re;
  const moved: Complex = [Number(real.toPrecision(5)), Number(height.toPrecision(5))];
  const conjugate =
    old[1] === 0
      ? -1
      : filter[kind].findIndex(
          (root) => complex.distance(root, complex.conj(old)) <= 1e-9 * complex.abs(old),
        );
  const roots = filter[kind].map((root, k) =>
    k === index ? moved : k === conjugate ? complex.conj(moved) : root,
  );

  const dc: Complex = [isAnalog ? 0 : 1, 0];
  const atDc = (all: readonly Complex[]): number =>
    complex.product(all.map((root) => complex.sub(dc, root)))[0];
  const growth = (atDc(roots) / atDc(filter[kind])) ** (kind === "poles" ? 1 : -1);
  // A filter that blocks DC keeps its high-frequency gain instead.
  const passesDc = atDc(filter.zeros) !== 0 && Number.isFinite(growth) && growth !== 0;
  return {
    ...filter,
    [kind]: roots,
    gain: passesDc ? Number((filter.gain * growth).toPrecision(10)) : filter.gain,
  };
}

export const setRoots = (id: string, filter: Roots, gesture: unknown): void =>
  edit(
    (["poles", "zeros", "gain"] as const).map((name) => settingEdit(id, name, filter[name])),
    gesture,
  );

/** Puts a node of typed roots in place of a design, with the same filter and the same wires. */
export function convertToRoots(node: GraphNode, type: NodeDescription, filter: Roots): void {
  const { graph, wiring } = current();
  const [output] = Object.keys(type.outputs);
  const parameters = Object.fromEntries(Object.entries(filter).filter(([name]) => name in type.parameters));
  const change: Edit = {
    type: "replace",
    nodes: graph.nodes.map((each) =>
      each === node ? { ...node, type: type.id, title: wiring.title(node.id), parameters } : each,
    ),
    wires: graph.wires.map((wire) =>
      splitEnd(wire.from)[0] === node.id ? { ...wire, from: `${node.id}.${output}` } : wire,
    ),
  };
  edit(change);
}
