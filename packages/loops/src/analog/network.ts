// Gathers a loop's analog blocks into one system x' = A x + B u, with a tick as the unit of time. Its inputs are the
// holds and the signals from outside. A delay is not rational, so it is moved back to those: what comes before it is
// copied, and the copy is driven that much later.
import { filterPerKnot, type StateSpace, stateSpaceOf } from "@splinewire/esplines/internal";
import type { Complex } from "@splinewire/signal";
import { stronglyConnected } from "@splinewire/signal/internal";
import { LuDecomposition, Matrix } from "ml-matrix";
import { type Block, blocksOfKind, cycleText, onBehalfOf, refuseAt, sourcesOf } from "../blocks.ts";
import { eigenvalues } from "../determinant.ts";
import type { Structure } from "../structure.ts";

const MAX_STATES = 128;
const MAX_COPIES = 1024;

/** A block's output, so many ticks late. */
export interface Copy {
  readonly block: Block;
  readonly lag: number;
}

/** The weights of the states and of the sources in a wire. */
export interface Weights {
  readonly c: Float64Array;
  readonly d: Float64Array;
}

export interface Network {
  readonly a: readonly Float64Array[];
  /** One for each state. */
  readonly poles: readonly Complex[];
  /** Whose each state is, and the state that it is a copy of, which is itself if it has no lag. */
  readonly states: readonly (Copy & { readonly original: number })[];
  readonly sources: readonly (Copy & { readonly b: Float64Array })[];
  /** Blocks with positive feedback of more than 1 and no lag at all. */
  readonly latches: readonly Block[];
  wire(block: Block): Weights;
  /** What a sampler reads, with any negative skew. */
  sampled(sampler: Block<"sampler">): Weights;
}

interface Node extends Copy {
  /** What it takes at once, with the gains. */
  readonly feeds: { node: Node; gain: number }[];
  readonly filter?: StateSpace;
}

/** Delays that add up to whole ticks must do so exactly, since a sampler tells the two sides of an edge apart. */
export const snapped = (ticks: number): number =>
  Math.abs(ticks - Math.round(ticks)) <= 1e-12 * (1 + Math.abs(ticks)) ? Math.round(ticks) : ticks;

function checkDeadTime({ blocks }: Structure, analog: readonly Block[]): void {
  for (const members of stronglyConnected(analog, (block) => sourcesOf(blocks, block))) {
    const delay = members.find((block) => block.kind === "analogDelay" && block.delay > 0);
    if (delay && (members.length > 1 || delay.in[0] === delay.name))
      refuseAt(
        delay,
        `The loop ${cycleText(blocks, members, delay)} has a delay and no sampler, so it has endlessly many poles. Put a Sampler and a Hold in it, or replace ${delay.title} by an all-pass filter.`,
      );
  }
}

/** Solves wires that depend on one another at once. It returns the determinant, whose sign says if they latch. */
function closeAlgebraically(
  members: readonly Node[],
  rows: Map<Node, Float64Array>,
  cycle: () => string,
): number {
  const coupling = Matrix.eye(members.length);
  for (const [i, { feeds }] of members.entries()) {
    for (const { node, gain } of feeds) {
      const j = members.indexOf(node);
      if (j >= 0) coupling.set(i, j, coupling.get(i, j) - gain);
    }
  }
  const factors = new LuDecomposition(coupling);
  if (Math.abs(factors.determinant) < 1e-12)
    refuseAt(
      members[0].block,
      `The loop ${cycle()} has a gain of exactly 1 and no lag, so it has no solution. Make the feedback negative, or add a pole.`,
      "singular",
    );
  const solved = factors.solve(new Matrix(members.map((node) => [...(rows.get(node) as Float64Array)])));
  for (const [i, node] of members.entries()) rows.set(node, Float64Array.from(solved.getRow(i)));
  return factors.determinant;
}

/** With `cut`, whatever that block feeds takes one more source instead, which is the last. */
export function networkOf(structure: Structure, cut?: Block): Network {
  const { blocks, timings, rate } = structure;
  const analog = [...blocks.values()].filter((block) => !timings.has(block));
  checkDeadTime(structure, analog);

  const filters = new Map<Block, StateSpace>(
    blocksOfKind(blocks, "analogFilter").map((block) => [
      block,
      onBehalfOf(block, () => stateSpaceOf(filterPerKnot({ filters: [block.filter], rate }))),
    ]),
  );
  const nodes = new Map<string, Node>();
  function nodeOf(block: Block, lag: number): Node {
    const key = `${lag} ${block.name}`;
    if (
      !nodes.has(key) &&
      nodes.set(key, { block, lag, feeds: [], filter: filters.get(block) }).size > MAX_COPIES
    )
      refuseAt(
        block,
        `${block.title} lies on too many paths with different delays. Use fewer delays.`,
        "limit-exceeded",
      );
    return nodes.get(key) as Node;
  }
  const injection: Node[] = cut ? [{ block: cut, lag: 0, feeds: [] }] : [];
  const readBy = (sampler: Block<"sampler">): Node =>
    nodeOf(sourcesOf(blocks, sampler)[0], snapped(Math.max(0, -(sampler.skew ?? 0) * rate)));
  const isSource = ({ block }: Node): boolean => block.kind === "input" || block.kind === "hold";
  for (const block of analog) nodeOf(block, 0);
  for (const sampler of blocksOfKind(blocks, "sampler")) readBy(sampler);
  for (const node of nodes.values()) {
    const { block, filter } = node;
    const lag = snapped(node.lag + (block.kind === "analogDelay" ? block.delay * rate : 0));
    const gain = filter?.d ?? (block.kind === "gain" ? block.gain : 1);
    for (const source of isSource(node) ? [] : sourcesOf(blocks, block))
      node.feeds.push({ node: source === cut && lag === 0 ? injection[0] : nodeOf(source, lag), gain });
  }

  const firstStates = new Map<Node, number>();
  const states: Network["states"][number][] = [];
  for (const node of nodes.values()) {
    const { block, lag, filter } = node;
    firstStates.set(node, states.length);
    const original = firstStates.get(nodeOf(block, 0)) as number;
    for (const k of filter?.a.keys() ?? []) states.push({ block, lag, original: original + k });
    if (states.length > MAX_STATES)
      refuseAt(
        block,
        `With ${block.title}, the loop's analog filters have over ${MAX_STATES} poles, counting each once for every delay after it. Lower their orders.`,
        "limit-exceeded",
      );
  }
  const sources = [...[...nodes.values()].filter(isSource), ...injection];
  const order = states.length;

  // Each wire as a row of weights, on the states and then on the sources.
  const rows = new Map<Node, Float64Array>();
  const latches: Block[] = [];
  const takes = ({ feeds }: Node): Node[] => feeds.flatMap(({ node, gain }) => (gain === 0 ? [] : [node]));
  for (const members of stronglyConnected([...nodes.values(), ...injection], takes)) {
    for (const node of members) {
      const row = new Float64Array(order + sources.length);
      if (sources.includes(node)) row[order + sources.indexOf(node)] = 1;
      row.set(node.filter?.c ?? [], firstStates.get(node));
      for (const { node: source, gain } of node.feeds)
        if (gain !== 0 && !members.includes(source))
          for (const [k, weight] of (rows.get(source) as Float64Array).entries()) row[k] += gain * weight;
      rows.set(node, row);
    }
    const [{ block }] = members;
    const cycle = (): string =>
      cycleText(
        blocks,
        members.map((node) => node.block),
        block,
      );
    if (
      takes(members[0]).some((node) => members.includes(node)) &&
      closeAlgebraically(members, rows, cycle) < 0
    )
      latches.push(block);
  }

  const slopes = [...nodes.values()].flatMap((node) =>
    (node.filter?.a ?? []).map((own, i) => {
      const slope = (rows.get(node.feeds[0].node) as Float64Array).map(
        (weight) => (node.filter as StateSpace).b[i] * weight,
      );
      for (const [k, weight] of own.entries()) slope[(firstStates.get(node) as number) + k] += weight;
      if (!slope.every(Number.isFinite))
        refuseAt(
          node.block,
          `The gain round ${node.block.title} is beyond double precision. Lower it.`,
          "limit-exceeded",
        );
      return slope;
    }),
  );
  const a = slopes.map((slope) => slope.slice(0, order));
  const weightsOf = (node: Node): Weights => {
    const row = rows.get(node) as Float64Array;
    return { c: row.subarray(0, order), d: row.subarray(order) };
  };
  return {
    a,
    poles: eigenvalues(a),
    states,
    sources: sources.map(({ block, lag }, k) => ({
      block,
      lag,
      b: Float64Array.from(slopes, (slope) => slope[order + k]),
    })),
    latches,
    wire: (block) => weightsOf(nodeOf(block, 0)),
    sampled: (sampler) => weightsOf(readBy(sampler)),
  };
}

/** The states that have a part in a wire, in order. */
export function statesBehind({ a }: Network, { c }: Weights): number[] {
  const found = new Set([...c.keys()].filter((k) => c[k] !== 0));
  for (const state of found) for (const [k, weight] of a[state].entries()) if (weight !== 0) found.add(k);
  return [...found].sort((x, y) => x - y);
}

/** The places of the sources that have a part in a wire. */
export function sourcesBehind(network: Network, weights: Weights): number[] {
  const states = statesBehind(network, weights);
  return [...network.sources.keys()].filter(
    (k) => weights.d[k] !== 0 || states.some((state) => network.sources[k].b[state] !== 0),
  );
}
