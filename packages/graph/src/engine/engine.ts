import {
  type Graph,
  type GraphDocument,
  type GraphNode,
  MAX_NESTING,
  nodeOfEnd,
} from "../document/document.ts";
import { portOfType, subsystemOf, typesOf } from "../document/structure.ts";
import type { NodeDefinition } from "../node.ts";
import type { Registry } from "../registry.ts";
import type { Literal } from "../values.ts";
import { Draft, type DraftOptions } from "./draft.ts";
import { type FileSource, NO_FILES, openParameters, pathsIn } from "./files.ts";
import { gatherInputs } from "./inputs.ts";
import { runLoop } from "./loop.ts";
import { inOrderOfNeed, releaser } from "./order.ts";
import { type Done, failure, mergeOutcomes, OUTLET, type Outcome } from "./outcome.ts";
import {
  blockage,
  type Cached,
  cached,
  outputAt,
  passOn,
  passThrough,
  type Run,
  refuse,
  type Scope,
  startWork,
  typeOf,
} from "./run.ts";
import { resolveSettings } from "./settings.ts";
import { withLengthWarning } from "./short-records.ts";
import { foldOutcomes, unfoldLoops } from "./unfold.ts";
import { Wiring } from "./wiring.ts";

export interface RunOptions {
  /** Cancels the run, between nodes or in one that watches for it. */
  readonly signal?: AbortSignal;
  /** Called with 0 as each node starts to compute, and with each fraction that it reports. */
  onProgress?(path: string, fraction: number): void;
  /** Called with each node's outcome as soon as it is known, cached or not. @internal */
  onOutcome?(path: string, outcome: Outcome): void;
  /** The ids of nodes to get to first, in this order. @internal */
  readonly first?: readonly string[];
  /**
   * For a single run in little memory. Nothing is cached, and once no node needs an outcome, it is replaced by what
   * this makes of it. @internal
   */
  release?(id: string, outcome: Outcome): Promise<Outcome>;
}

/** Runs documents. A node is computed again only if its parameters, inputs or files have changed. */
export interface Engine {
  /**
   * Every node's outcome by its path: its id, after those of any subsystems around it, as in `left/filter`.
   * It rejects only when `signal` is aborted; finished nodes stay cached.
   */
  run(document: GraphDocument, options?: RunOptions): Promise<Map<string, Outcome>>;
  /**
   * The outcomes that are cached, and those of the nodes `first` and all before them, computed on excerpts. Nodes that
   * fail or are left out have none. With no `first` it only finds what is current, and forgets the rest.
   * @internal
   */
  draft?(
    document: GraphDocument,
    options: RunOptions & DraftOptions,
  ): Promise<Record<"exact" | "provisional", Map<string, Done>>>;
  /**
   * Why each loop that cannot run cannot, without running any or changing the cache.
   * @internal
   */
  loopFaults?(document: GraphDocument): Promise<string[]>;
}

/** How long the engine works before it lets a cancellation arrive, in milliseconds. */
const TIME_SLICE = 15;

async function runSubsystem(
  path: string,
  definition: Graph,
  settings: Record<string, Literal>,
  inlets: Scope["inlets"],
  run: Run,
): Promise<Outcome> {
  if (path.split("/").length > MAX_NESTING) refuse(`Subsystems may be at most ${MAX_NESTING} deep.`);
  const graph = { ...definition, variables: { ...definition.variables, ...settings } };
  const all = await runGraph(graph, `${path}/`, inlets, run);
  const outcomes = new Map([...all].filter(([id]) => !id.includes("/")));
  return cached(run, path, [...outcomes.keys()], [...outcomes.values()], () =>
    mergeOutcomes(path, outcomes, new Wiring(graph, run.types)),
  );
}

async function runNode(node: GraphNode, scope: Scope, run: Run): Promise<Outcome> {
  const { wiring } = scope;
  const { files, signal } = run;
  const path = scope.prefix + node.id;
  const type = typeOf(node, scope, run);
  const settings = node.bypass ? {} : resolveSettings(scope.homeOf(node.id), node, type);
  const blocked = blockage(wiring.needs(node.id), scope);
  if (blocked) return blocked;
  const { draft, outcomes } = scope;
  // A display's own settings may move its view, and a file is best read once. So these get whole signals if they can.
  const takesWholes =
    draft &&
    (Object.keys(type.outputs).length === 0 || pathsIn(type, settings).length > 0) &&
    !wiring.into(node.id).some(({ from }) => draft.provisional.has(outcomes.get(nodeOfEnd(from)) as Outcome));
  const valueAt = (end: string): object | undefined => outputAt(takesWholes ? { outcomes } : scope, end);
  if (node.bypass) return passThrough(node.id, scope, run, valueAt);

  const { inputs, sources } = gatherInputs(node, type, wiring, valueAt);
  const subsystem = subsystemOf(run.document, node.type);
  const port = portOfType(node.type);
  const definition = run.registry.get(node.type);
  if (subsystem) return runSubsystem(path, subsystem, settings, inputs, run);
  if (port) {
    const inlets = scope.inlets ?? refuse("This node belongs inside a subsystem.");
    const outputs = port.side === "input" ? { out: inlets[node.id] } : { [OUTLET]: inputs.in };
    return passOn(run, path, outputs as Done["outputs"]);
  }
  if (!definition) return passOn(run, path, {});

  const title = wiring.title(node.id);
  const stamps = await Promise.all(pathsIn(type, settings).map(([, file]) => files.stamp(file)));
  const values = Object.values(inputs).flat();
  return cached(run, path, [node.type, title, settings, stamps, sources], values, async (companions) => {
    const progress = startWork(run, path);
    const parameters = await openParameters(files, type, settings, companions);
    const context = {
      inputs,
      parameters,
      sources,
      title,
      signal,
      progress,
      onExcerpt: draft && values.some(draft.isPartial),
    };
    const result = await definition.run(context as Parameters<NodeDefinition["run"]>[0]);
    // A node that saw the abort may have stopped short.
    signal.throwIfAborted();
    return withLengthWarning({ ...result, status: "done", outputs: result?.outputs ?? {} }, values);
  });
}

async function runGraph(
  graph: Graph,
  prefix: string,
  inlets: Scope["inlets"],
  run: Run,
): Promise<Scope["outcomes"]> {
  const unfolded = unfoldLoops(graph, run);
  const scope: Scope = { ...unfolded, prefix, inlets, outcomes: new Map(), draft: run.draft };
  const isTop = prefix === "";
  const groups = inOrderOfNeed(unfolded.groups, scope.wiring, (isTop && run.first) || []);
  const report = (id: string): void => {
    const outcome = scope.outcomes.get(id);
    if (outcome) run.onOutcome?.(prefix + id, outcome);
  };
  const releaseAfter = isTop && run.release ? releaser(groups, scope, run.release) : undefined;
  for (const [place, { nodes, isLoop, rank }] of groups.entries()) {
    if (run.draft && isTop) run.draft.computes = rank < Infinity;
    if (performance.now() - run.sliceStart > TIME_SLICE) {
      await new Promise((resolve) => setTimeout(resolve));
      run.sliceStart = performance.now();
    }
    run.signal.throwIfAborted();
    if (isLoop) await runLoop(nodes, scope, run);
    else scope.outcomes.set(nodes[0].id, await runNode(nodes[0], scope, run).catch(failure));
    // The nodes of an unfolded subsystem have their final outcomes only once it is folded again.
    for (const { id } of nodes) if (!id.includes("/")) report(id);
    await releaseAfter?.(place);
  }
  await foldOutcomes(unfolded, scope, run);
  for (const [id, outcome] of scope.outcomes) run.outcomes.set(prefix + id, outcome);
  return scope.outcomes;
}

/**
 * Makes an engine with an empty cache. A node's failure blocks only the nodes after it.
 * @example
 * ```js
 * import { createEngine, createRegistry, parseDocument } from "@splinewire/graph";
 * import { plugin } from "@splinewire/instruments/nodes";
 *
 * const document = parseDocument(`{ "format": "splinewire", "version": 1,
 *   "nodes": [{ "id": "a", "type": "instruments.ecg", "parameters": { "rate": "0.5 kHz" } }] }`);
 * const outcomes = await createEngine({ registry: createRegistry([plugin]) }).run(document);
 * console.log(outcomes.get("a").outputs.out.rate); // 500
 * ```
 */
export function createEngine({
  registry,
  files = NO_FILES,
}: {
  /** From `createRegistry`. */
  registry: Registry;
  /** Such as `diskFiles` in `@splinewire/host/files`. Without it, a node that names a file fails. */
  files?: FileSource;
}): Engine {
  const [cache, draftCache] = [0, 1].map(() => new Map<string, Cached>());

  function keepOnly(outcomes: ReadonlyMap<string, Outcome>): void {
    for (const path of cache.keys()) if (!outcomes.has(path)) cache.delete(path);
  }

  async function runDocument(document: GraphDocument, settings: Partial<Run>): Promise<Run> {
    const run: Run = {
      registry,
      files,
      cache,
      draftCache,
      document,
      types: typesOf(document, registry),
      outcomes: new Map(),
      sliceStart: performance.now(),
      ...settings,
      signal: settings.signal ?? new AbortController().signal,
    };
    await runGraph(document, "", undefined, run);
    run.signal.throwIfAborted();
    return run;
  }

  return {
    async run(document, { signal, onProgress, onOutcome, first, release } = {}) {
      const { outcomes } = await runDocument(document, { signal, onProgress, onOutcome, first, release });
      keepOnly(outcomes);
      draftCache.clear();
      return outcomes;
    },
    async draft(document, { signal, onProgress, first, excerptOf }) {
      const draft = new Draft({ excerptOf });
      const { outcomes } = await runDocument(document, { signal, onProgress, first, draft });
      const [exact, provisional] = [0, 1].map(() => new Map<string, Done>());
      for (const [path, outcome] of outcomes)
        if (outcome.status === "done")
          (draft.provisional.has(outcome) ? provisional : exact).set(path, outcome);
      if (!first) {
        keepOnly(exact);
        draftCache.clear();
      }
      return { exact, provisional };
    },
    async loopFaults(document) {
      const loopFaults: string[] = [];
      await runDocument(document, { cache: new Map(cache), loopFaults });
      return loopFaults;
    },
  };
}
