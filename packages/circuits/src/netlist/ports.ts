// Chooses the source that drives a circuit, and what is measured.
import { SplinewireError } from "@splinewire/signal";
import { alternatives, someOf } from "@splinewire/signal/internal";
import { quoted } from "@splinewire/signal-io/internal";
import { across } from "../nodal/equations.ts";
import {
  type Combination,
  currentIn,
  GROUND,
  isIndependent,
  nameAndPlace,
  type Part,
  type Source,
  sensedBy,
  type Unknown,
  voltageAt,
} from "../nodal/parts.ts";
import type { Network } from "../nodal/path.ts";
import { withPlainNames } from "./lines.ts";

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

function nodesOf(parts: readonly Part[]): string[] {
  const sensed = parts
    .flatMap((part) => (part.kind === "opaque" ? [] : sensedBy(part)))
    .filter((unknown) => unknown.startsWith("v:"));
  return [...new Set([...parts.flatMap(({ nodes }) => nodes), ...sensed.map((unknown) => unknown.slice(2))])];
}

/** Those inside subcircuits go last. */
function listOfNodes(parts: readonly Part[]): string {
  const nodes = nodesOf(parts).filter((node) => node !== GROUND && !node.includes("#"));
  return someOf(
    nodes.toSorted((a, b) => Number(a.includes(".")) - Number(b.includes("."))),
    100,
  );
}

/** KiCad puts a slash before a label. */
function findNode(written: string, parts: readonly Part[]): string | undefined {
  const name = written.trim().toLowerCase();
  const nodes = nodesOf(parts);
  return /^(0|gnd)$/.test(name) ? GROUND : [name, `/${name}`].find((node) => nodes.includes(node));
}

/** Whether its current is one of the unknowns. */
const hasCurrent = (part: Part): boolean =>
  part.kind === "V" || part.kind === "L" || part.kind === "opAmp" || (part.kind === "R" && part.value === 0);

/** Refuses a coupling or a controlled source that names a part that cannot serve. */
export function checkReferences(parts: readonly Part[]): void {
  const byCurrent = new Map<Unknown, Part>(parts.map((part) => [currentIn(part.name), part]));
  for (const part of parts.filter(({ kind }) => kind !== "opaque"))
    for (const unknown of sensedBy(part).filter((each) => each.startsWith("i:"))) {
      const other = byCurrent.get(unknown);
      if (other?.kind === "opaque") refuse(other.reason);
      if (part.kind === "K" ? other?.kind === "L" && other.value > 0 : other && hasCurrent(other)) continue;
      refuse(
        `${nameAndPlace(part)} names ${other?.name ?? unknown.slice(2)}, which is not ${part.kind === "K" ? "an inductor with a positive value" : "a voltage source or an inductor"}.`,
      );
    }
}

/** Reads `out`, `V(out)`, `V(a,b)` or `I(V1)`. */
export function outputOf(written: string | undefined, parts: readonly Part[]): Combination {
  const text = withPlainNames(written ?? "").trim();
  if (!text) refuse(`Name the output node. The nodes are ${listOfNodes(parts)}.`);
  const [, letter = "v", inside = text] = /^([vi])\((.*)\)$/i.exec(text) ?? [];
  if (letter.toLowerCase() === "i") {
    const part = parts.find(({ name }) => currentIn(name) === currentIn(inside.trim()));
    if (part && hasCurrent(part)) return [[currentIn(part.name), 1]];
    if (part?.kind === "R") return across(part.nodes, 1 / part.value);
    refuse(
      `${quoted(inside)} is not a resistor, an inductor or a voltage source, so its current cannot be the output.`,
    );
  }
  const nodes = inside
    .split(",")
    .map(
      (name) =>
        findNode(name, parts) ??
        refuse(`There is no node ${quoted(name)} to be the output. The nodes are ${listOfNodes(parts)}.`),
    );
  if (nodes.length > 2 || nodes[0] === (nodes[1] ?? GROUND))
    refuse(`The output must be a node other than ground, or two nodes, not ${quoted(text)}.`);
  return across(nodes);
}

/** The source of this name, or else the one at the node of this name. A node that has none gets a new one. */
export function namedInput(written: string, parts: readonly Part[]): Source {
  const text = withPlainNames(written).trim();
  const sources = parts.filter(isIndependent);
  const node = findNode(text.replace(/^v\((.*)\)$/i, "$1"), parts);
  const found =
    sources.find(({ name }) => name.toLowerCase() === text.toLowerCase()) ??
    sources.find(({ kind, nodes }) => kind === "V" && nodes[0] === node && nodes[1] === GROUND);
  if (found) return found;
  if (node && node !== GROUND)
    return { kind: "V", name: `V(${node})`, nodes: [node, GROUND], controls: [], rank: 1 };
  const known =
    sources.length > 0
      ? `The sources are ${someOf(
          sources.map(({ name }) => name),
          40,
        )}`
      : `The nodes are ${listOfNodes(parts)}`;
  return refuse(`There is no source or node ${quoted(text)} to be the input. ${known}.`);
}

/**
 * For an input written as `V(a,b)`: the parts with those nodes at plus and minus half of a new source, in place of any sources that
 * held them. A source that lies across them serves as it is.
 */
export function balancedInput(
  written: string,
  parts: readonly Part[],
): { source: Source; parts: readonly Part[] } | undefined {
  const names = withPlainNames(written)
    .trim()
    .replace(/^v\((.*)\)$/i, "$1")
    .split(",");
  if (names.length !== 2) return undefined;
  const nodes = names.map(
    (name) =>
      findNode(name, parts) ??
      refuse(`There is no node ${quoted(name)} to be the input. The nodes are ${listOfNodes(parts)}.`),
  );
  if (nodes[0] === nodes[1] || nodes[0] === GROUND)
    refuse(`The input must be a source, a node, or two nodes with ground last, not ${quoted(written)}.`);
  const held = (part: Part, plus: string, minus: string): part is Source =>
    isIndependent(part) && part.kind === "V" && part.nodes[0] === plus && part.nodes[1] === minus;
  const own = parts.find((part) => held(part, nodes[0], nodes[1]));
  if (own) return { source: own, parts };
  const source: Source = { kind: "V", name: `V(${nodes})`, nodes: ["#input", GROUND], controls: [], rank: 1 };
  const shares = nodes[1] === GROUND ? [1] : [0.5, -0.5];
  const halves = shares.map(
    (share, k): Source => ({
      kind: "V",
      name: `V(${nodes[k]})`,
      nodes: [nodes[k], GROUND],
      controls: across(["#input"], share),
    }),
  );
  const kept = parts.filter(
    (part) => !nodes.some((node) => held(part, node, GROUND) || held(part, GROUND, node)),
  );
  return { source, parts: [...kept, ...halves, source] };
}

/** Port 1 comes first, then a source with an AC value, then one with a waveform. */
export function likelyInput(parts: readonly Part[], network: Network, output: Combination): Source {
  const sources = parts.filter(isIndependent);
  if (sources.length === 0)
    refuse(`The netlist has no source. Name a node as the input. The nodes are ${listOfNodes(parts)}.`);
  const best = (among: readonly Source[]): Source[] => {
    const top = among.reduce((most, { rank = 0 }) => Math.max(most, rank), 0);
    return among.filter(({ rank }) => rank === top);
  };
  // A supply is never chosen over a signal, even one that does not reach the output.
  const signals = sources.some(({ rank }) => rank) ? sources.filter(({ rank }) => rank) : sources;
  const reaching = signals.filter((source) => network.reaches(source, output));
  const chosen = best(reaching.length > 0 ? reaching : signals);
  if (chosen.length > 1 && reaching.length > 0)
    refuse(`The input may be ${alternatives(chosen.slice(0, 20).map(({ name }) => name))}. Name one.`);
  return chosen[0];
}

/** The nodes that only one part touches, with that part. A misspelt name makes two of them. */
export function looseEnds(parts: readonly Part[], output: Combination): Map<string, Part> {
  const touching = new Map<Unknown, Part[]>();
  for (const part of parts)
    for (const unknown of [...part.nodes.map(voltageAt), ...sensedBy(part)])
      touching.get(unknown)?.push(part) ?? touching.set(unknown, [part]);
  for (const [unknown] of [...output, [voltageAt(GROUND)] as const]) touching.delete(unknown);
  return new Map(
    [...touching].flatMap(([unknown, [part, other]]) =>
      unknown.startsWith("v:") && !other && part.kind !== "opAmp" ? [[unknown.slice(2), part] as const] : [],
    ),
  );
}
