// What the parts of the engine share during one run.

import { SplinewireError } from "@splinewire/signal";
import {
  type Graph,
  type GraphDocument,
  type GraphNode,
  nodeOfEnd,
  splitEnd,
  type Wire,
} from "../document/document.ts";
import type { NodeDescription } from "../node.ts";
import { type Descriptions, pluginOfType, type Registry } from "../registry.ts";
import { own } from "../values.ts";
import type { Draft } from "./draft.ts";
import { type CompanionStamps, type FileSource, unchanged } from "./files.ts";
import type { Blocked, Done, Outcome } from "./outcome.ts";
import type { Wiring } from "./wiring.ts";

export interface Cached {
  readonly key: string;
  readonly inputs: readonly unknown[];
  readonly companions: CompanionStamps;
  readonly result: unknown;
}

export interface Run {
  readonly registry: Registry;
  readonly files: FileSource;
  readonly cache: Map<string, Cached>;
  readonly document: GraphDocument;
  readonly types: Descriptions;
  readonly outcomes: Map<string, Outcome>;
  readonly signal: AbortSignal;
  onProgress?(path: string, fraction: number): void;
  readonly first?: readonly string[];
  onOutcome?(path: string, outcome: Outcome): void;
  release?(id: string, outcome: Outcome): Promise<Outcome>;
  readonly draft?: Draft;
  /** For what is computed from excerpts. */
  readonly draftCache: Map<string, Cached>;
  /** If given, loops are only checked, and their faults are listed here. */
  readonly loopFaults?: string[];
  sliceStart: number;
}

/** The document's own graph, or one use of a subsystem. */
export interface Scope {
  readonly wiring: Wiring;
  readonly types: Descriptions;
  /** The graph whose variables a node sees. */
  homeOf(id: string): Graph;
  /** The paths of its nodes start with this. */
  readonly prefix: string;
  readonly inlets?: Readonly<Record<string, unknown>>;
  readonly outcomes: Map<string, Outcome>;
  readonly draft?: Draft;
}

export function refuse(message: string): never {
  throw new SplinewireError("invalid-document", message);
}

export function typeOf({ type }: GraphNode, { types }: Scope, { document }: Run): NodeDescription {
  const plugin = own(document.plugins ?? {}, pluginOfType(type));
  const cause = plugin
    ? `It needs the plugin "${plugin}", which is not enabled`
    : "It may come from a plugin or a newer version";
  return types.get(type) ?? refuse(`The node type "${type}" is not known. ${cause}.`);
}

async function lookUp(
  old: Cached | undefined,
  key: string,
  inputs: readonly unknown[],
  files: FileSource,
): Promise<Cached | undefined> {
  const isSame =
    old?.key === key &&
    old.inputs.length === inputs.length &&
    old.inputs.every((value, k) => value === inputs[k]);
  return isSame && (await unchanged(files, old.companions)) ? old : undefined;
}

export async function cached<Result>(
  { cache, draftCache, draft, files, release }: Run,
  path: string,
  keyParts: readonly unknown[],
  inputs: readonly unknown[],
  compute: (companions: CompanionStamps) => Promise<Result> | Result,
): Promise<Result> {
  const key = JSON.stringify(keyParts);
  const whole = await lookUp(cache.get(path), key, draft ? inputs.map(draft.wholeOf) : inputs, files);
  if (whole) return whole.result as Result;
  const isPartial = draft && inputs.some(draft.isPartial);
  const store = isPartial ? draftCache : cache;
  let entry = isPartial && (await lookUp(store.get(path), key, inputs, files));
  if (!entry) {
    store.delete(path);
    const companions: CompanionStamps = new Map();
    entry = { key, inputs, companions, result: await compute(companions) };
    if (!release) store.set(path, entry);
  }
  if (isPartial) draft.mark(entry.result);
  return entry.result as Result;
}

/** Called as a node or a loop starts to compute. It gives the function by which that reports its progress. */
export function startWork({ draft, onProgress }: Run, path: string): (fraction: number) => void {
  if (draft?.computes === false) refuse("It is not part of this draft.");
  onProgress?.(path, 0);
  return (fraction) => onProgress?.(path, fraction);
}

export const passOn = (run: Run, path: string, outputs: Done["outputs"]): Promise<Outcome> =>
  cached(run, path, Object.keys(outputs), Object.values(outputs), () => ({ status: "done", outputs }));

/** What becomes of a node if one of these wires comes from a node that did not run. */
export function blockage(wires: readonly Wire[], { outcomes }: Scope): Blocked | undefined {
  for (const { from } of wires) {
    const outcome = outcomes.get(nodeOfEnd(from));
    if (outcome?.status !== "done")
      return outcome?.status === "blocked" ? outcome : { status: "blocked", by: nodeOfEnd(from) };
  }
  return undefined;
}

/** The value at an output of a node that has run. */
export function outputAt(
  { outcomes, draft }: Pick<Scope, "outcomes" | "draft">,
  end: string,
): object | undefined {
  const value = own((outcomes.get(nodeOfEnd(end)) as Done).outputs, splitEnd(end)[1]);
  return draft && typeof value === "object" && value ? draft.excerptOf(value) : value;
}

/** Runs a bypassed node, given the value that arrives from each output. */
export function passThrough(
  id: string,
  scope: Scope,
  run: Run,
  valueAt: (end: string) => object | undefined,
): Promise<Outcome> {
  const outputs = [...scope.wiring.bypass(id)].map(([name, { from }]) => [name, valueAt(from)]);
  return passOn(run, scope.prefix + id, Object.fromEntries(outputs));
}
