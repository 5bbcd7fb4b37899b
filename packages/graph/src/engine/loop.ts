// Runs the nodes of a feedback loop as one unit, through the solver that a plugin brings.
import { type GraphNode, nodeOfEnd, splitEnd } from "../document/document.ts";
import type { LoopParts } from "../loop-solver.ts";
import type { NodeDefinition } from "../node.ts";
import { isSignalKind, kindsOf } from "../ports.ts";
import type { Literal } from "../values.ts";
import { type CompanionStamps, openParameters, pathsIn } from "./files.ts";
import { gatherInputs } from "./inputs.ts";
import { type Done, failure, type Outcome } from "./outcome.ts";
import {
  blockage,
  cached,
  outputAt,
  passThrough,
  type Run,
  refuse,
  type Scope,
  startWork,
  typeOf,
} from "./run.ts";
import { resolveSettings } from "./settings.ts";

/** A node of the loop, with what its wires bring: designs as values, and signals as the outputs that give them. */
interface Member {
  readonly id: string;
  readonly title: string;
  readonly definition: NodeDefinition;
  readonly settings: Record<string, Literal>;
  readonly designs: Record<string, unknown>;
  readonly sources: Record<string, string[]>;
  readonly ends: string[];
}

/** Marks whatever a node's part of the work throws with that node, as the solver does. */
async function blaming<T>(id: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw Object.assign(error instanceof Error ? error : new Error(String(error)), { block: id });
  }
}

class Loop {
  readonly #nodes: ReadonlyMap<string, GraphNode>;
  readonly #scope: Scope;
  readonly #run: Run;

  constructor(nodes: readonly GraphNode[], scope: Scope, run: Run) {
    this.#nodes = new Map(nodes.map((node) => [node.id, node]));
    this.#scope = scope;
    this.#run = run;
  }

  has(end: string): boolean {
    return this.#nodes.has(nodeOfEnd(end));
  }

  /** The output that a value really comes from, past the loop's bypassed nodes. Nothing, if there is none. */
  origin(end: string): string | undefined {
    const seen = new Set([end]);
    for (const each of seen) {
      const [id, port] = splitEnd(each);
      if (!this.#nodes.get(id)?.bypass) return each;
      const wire = this.#scope.wiring.bypass(id).get(port);
      if (wire) seen.add(wire.from);
    }
    return undefined;
  }

  member(node: GraphNode): Member {
    const { wiring, homeOf } = this.#scope;
    const { id } = node;
    const type = typeOf(node, this.#scope, this.#run);
    const settings = resolveSettings(homeOf(id), node, type);
    const { inputs, sources } = gatherInputs(node, type, wiring, (end) => {
      const origin = this.origin(end);
      // A signal of the loop does not exist yet.
      return origin === undefined ? undefined : this.has(origin) ? {} : outputAt(this.#scope, origin);
    });
    const fault = wiring.loopFaultAt(id);
    if (fault) refuse(fault);
    const definition =
      this.#run.registry.get(node.type) ?? refuse("A wire from this subsystem does not fit. Remove it.");
    const isSignal = (name: string): boolean => kindsOf(type.inputs[name]).some(isSignalKind);
    const ends = Object.keys(type.inputs)
      .filter(isSignal)
      .flatMap((name) => wiring.into(id).filter(({ to }) => to === `${id}.${name}`))
      .map(({ from }) => this.origin(from) as string);
    const designs = Object.fromEntries(Object.entries(inputs).filter(([name]) => !isSignal(name)));
    return { id, title: wiring.title(id), definition, settings, designs, sources, ends };
  }

  async parts(members: readonly Member[], companions: CompanionStamps): Promise<LoopParts> {
    const parts: [string, unknown][] = [];
    for (const { id, title, definition, settings, designs, sources, ends } of members) {
      const block = await blaming(id, async () => {
        const parameters = await openParameters(this.#run.files, definition, settings, companions);
        const declare = definition.inLoop as (context: object) => object;
        return declare({ inputs: designs, parameters, sources });
      });
      parts.push([id, { ...block, title, in: ends.map((end) => (this.has(end) ? nodeOfEnd(end) : end)) }]);
      for (const end of ends.filter((each) => !this.has(each)))
        parts.push([
          end,
          { kind: "input", title: this.#scope.wiring.endTitle(end), signal: outputAt(this.#scope, end) },
        ]);
    }
    return Object.fromEntries(parts) as LoopParts;
  }

  /** The outcomes of the nodes that are not bypassed. Nothing, if the loop is only being checked and was not cached. */
  async solve(nodes: readonly GraphNode[]): Promise<Map<string, Done> | undefined> {
    const run = this.#run;
    const members: Member[] = [];
    for (const node of nodes) members.push(await blaming(node.id, () => this.member(node)));
    const solver =
      [...run.registry.values()].find(({ loopSolver }) => loopSolver)?.loopSolver ??
      refuse("The wires form a cycle, and only the plugin of @splinewire/loops can run one. Register it.");

    const path = this.#scope.prefix + members[0].id;
    const files = members.flatMap(({ definition, settings }) => pathsIn(definition, settings));
    const stamps = await Promise.all(files.map(([, file]) => run.files.stamp(file)));
    const key = members.map(({ definition, designs: _, ...rest }) => [definition.id, rest]);
    const signals = members.flatMap(({ ends }) => ends.filter((end) => !this.has(end)));
    const values = [
      ...signals.map((end) => outputAt(this.#scope, end)),
      ...members.flatMap(({ designs }) => Object.values(designs).flat()),
    ];
    return cached(run, path, [key, stamps], values, async (companions) => {
      const progress = startWork(run, path);
      const parts = await this.parts(members, companions);
      if (run.loopFaults) return void solver.check(parts);
      const results = await solver.solve(parts, {
        signal: run.signal,
        progress,
      });
      return new Map(
        members.map(({ id, definition }) => {
          const { output, ...report } = results.get(id) ?? {};
          return [
            id,
            { ...report, status: "done", outputs: { [Object.keys(definition.outputs)[0]]: output } },
          ];
        }),
      );
    });
  }
}

/** Gives each node of a loop its outcome. If one is at fault it fails, and blocks the others. */
export async function runLoop(nodes: readonly GraphNode[], scope: Scope, run: Run): Promise<void> {
  const loop = new Loop(nodes, scope, run);
  const giveAll = (outcomeOf: (id: string) => Outcome): void => {
    for (const { id } of nodes) scope.outcomes.set(id, outcomeOf(id));
  };
  const arriving = nodes.flatMap(({ id }) => scope.wiring.needs(id)).filter(({ from }) => !loop.has(from));
  const blocked = blockage(arriving, scope);
  if (blocked) return giveAll(() => blocked);

  const active = nodes.filter(({ bypass }) => !bypass);
  try {
    const outcomes = active.length > 0 ? await loop.solve(active) : new Map();
    if (!outcomes) return giveAll(() => ({ status: "blocked", by: nodes[0].id }));
    for (const [id, outcome] of outcomes) scope.outcomes.set(id, outcome);
  } catch (error) {
    const culprit = (active.find(({ id }) => id === (error as { block?: string })?.block) ?? active[0]).id;
    const failed = failure(error);
    run.loopFaults?.push(failed.message);
    return giveAll((id) => (id === culprit ? failed : { status: "blocked", by: culprit }));
  }
  const valueAt = (end: string): object | undefined => {
    const origin = loop.origin(end);
    return origin === undefined ? undefined : outputAt(scope, origin);
  };
  for (const { id, bypass } of nodes)
    if (bypass) scope.outcomes.set(id, await passThrough(id, scope, run, valueAt));
}
