import {
  applyEdit,
  createEngine,
  type Descriptions,
  type Figure,
  findTarget,
  formatFigure,
  type GraphDocument,
  NOTE_TYPE,
  type Outcome,
  own,
  pluginOfType,
  pluginsNeeded,
  titleOf,
  typesOf,
} from "@splinewire/graph";
import { diskFiles, writeAtomically } from "@splinewire/host/files";
import { loadRegistry } from "@splinewire/host/plugins";
import { concerning, SplinewireError } from "@splinewire/signal";
import { reportHtml } from "@splinewire/views";
import { flagOf } from "../flags/from-table.ts";
import { loadGraph } from "../graph-argument.ts";
import { printJson, printRows, toJson, warn } from "../output.ts";
import { filesOf, type OutputFile, writeFolder } from "../report-files.ts";
import { INPUT_OPTIONS, type InputOptions } from "../signal-files.ts";
import type { SweepOptions } from "../sweep.ts";

interface Result {
  readonly id: string;
  readonly title: string;
  readonly outcome: Outcome;
}

/** Splits the argument of --set or --sweep, and names it in any refusal. */
function withPair<T>(flag: string, pair: string, use: (target: string, value: string) => T): T {
  return concerning(`${flag} ${pair}`, () => {
    const [, target, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (target === undefined) throw new SplinewireError("invalid-argument", "write it as NAME=VALUE.");
    return use(target, value);
  });
}

const assign = (document: GraphDocument, types: Descriptions, pair: string): GraphDocument =>
  withPair("--set", pair, (target, value) =>
    applyEdit(document, findTarget(document, types, target).set(value)),
  );

/** A flag such as --channel sets the parameter of that name on every node that reads a file. */
function readingAssignments({ nodes }: GraphDocument, types: Descriptions, options: InputOptions): string[] {
  return INPUT_OPTIONS.flatMap((name) => {
    if (options[name] === undefined) return [];
    const readers = nodes.filter(({ type }) => {
      const parameters = types.get(type)?.parameters ?? {};
      return (
        own(parameters, name) && Object.values(parameters).some((parameter) => parameter.type === "file")
      );
    });
    if (readers.length === 0)
      throw new SplinewireError(
        "invalid-argument",
        `The graph reads no signal file, so it takes no ${flagOf(name)}.`,
      );
    return readers.map(({ id }) => `${id}.${name}=${options[name]}`);
  });
}

function checkPlugins(document: GraphDocument, types: Descriptions): void {
  const loaded = new Set([...types.keys()].map(pluginOfType));
  const missing = Object.entries(pluginsNeeded(document)).flatMap(([id, name]) =>
    loaded.has(id) ? [] : JSON.stringify(name),
  );
  if (missing.length > 0)
    throw new SplinewireError(
      "invalid-document",
      `The graph needs the plugin ${missing.join(" and ")}. If you trust its code, add --plugin with its path or package name.`,
    );
}

function summaryOf({ title, outcome }: Result): object {
  if (outcome.status !== "done") return { title, ...outcome };
  return {
    title,
    status: outcome.status,
    figures: outcome.figures,
    warnings: outcome.warnings?.length ? outcome.warnings : undefined,
  };
}

function printFigures(title: string, figures: readonly Figure[]): void {
  if (figures.length === 0) return;
  console.log(title);
  printRows(
    figures.map((figure) => [figure.title, formatFigure(figure)]),
    "  ",
  );
}

export async function run(
  graph: string,
  options: InputOptions & SweepOptions & { set?: string[]; sweep?: string[] | false; report?: string },
): Promise<void> {
  const registry = await loadRegistry(options.plugin);
  const loaded = await loadGraph(graph, registry);
  const document = [...readingAssignments(loaded.document, registry, options), ...(options.set ?? [])].reduce(
    (changed, assignment) => assign(changed, registry, assignment),
    loaded.document,
  );
  checkPlugins(document, registry);
  const vary = (options.sweep || []).map((pair) =>
    withPair("--sweep", pair, (target, value) => [target, value]),
  );
  const sweep =
    vary.length > 0
      ? { vary: Object.fromEntries(vary) }
      : options.sweep === false || options.report !== undefined
        ? undefined
        : document.sweep;
  if (sweep && options.report !== undefined)
    throw new SplinewireError("invalid-argument", "--report is for a single run, not a sweep.");
  if (sweep) return (await import("../sweep.ts")).sweepGraph(document, registry, sweep, options);
  if ([options.runs, options.seed, options.threads].some((value) => value !== undefined))
    throw new SplinewireError(
      "invalid-argument",
      "--runs, --seed and --threads are for a sweep. Add --sweep NAME=VALUES.",
    );

  const types = typesOf(document, registry);
  const titles = new Map(document.nodes.map((node) => [node.id, titleOf(node, types.get(node.type))]));
  const drawings = new Map<string, Promise<OutputFile[]>>();
  const draw = (id: string, outcome: Outcome): Promise<OutputFile[]> => {
    const drawing =
      drawings.get(id) ?? filesOf(id, titles.get(id) ?? id, outcome.status === "done" ? outcome : {});
    drawings.set(id, drawing);
    return drawing;
  };
  async function release(id: string, outcome: Outcome): Promise<Outcome> {
    // A fault in drawing is reported later, if no node has one.
    await draw(id, outcome).catch(() => undefined);
    if (outcome.status !== "done") return outcome;
    return { status: "done", outputs: {}, figures: outcome.figures, warnings: outcome.warnings };
  }
  const outcomes = await createEngine({ registry, files: diskFiles }).run(document, {
    // The report draws everything again.
    release: options.report === undefined ? release : undefined,
  });
  const results = document.nodes
    .filter(({ type }) => type !== NOTE_TYPE)
    .map((node) => ({
      id: node.id,
      title: titles.get(node.id) as string,
      outcome: outcomes.get(node.id) as Outcome,
    }));
  const report = {
    title: document.title,
    nodes: Object.fromEntries(results.map((result) => [result.id, summaryOf(result)])),
  };

  // Nodes that share a cause, such as a cycle or a variable, share one line.
  const failures = new Map(
    results
      .toReversed()
      .flatMap(({ title, outcome }) => (outcome.status === "failed" ? [[outcome.message, title]] : [])),
  );
  if (failures.size > 0) {
    if (options.json) printJson({ ...report, files: [] });
    throw new SplinewireError(
      "invalid-document",
      [...failures]
        .map(([message, title]) => `${title}: ${message}`)
        .reverse()
        .join("\n"),
    );
  }

  const drawn = await Promise.all(results.map(({ id, outcome }) => draw(id, outcome)));
  const files: OutputFile[] = [...drawn.flat(), ["figures.json", toJson(report)]];
  const written = options.out === undefined ? [] : await writeFolder(options.out, files);
  if (options.report !== undefined) {
    await writeAtomically([[options.report, await reportHtml(document, registry, outcomes)]]);
    written.push(options.report);
  }
  for (const { title, outcome } of results) {
    if (outcome.status !== "done") continue;
    warn((outcome.warnings ?? []).map((warning) => `${title}: ${warning}`));
    if (!options.json) printFigures(title, Object.values(outcome.figures ?? {}));
  }
  if (options.json) printJson({ ...report, files: written });
  else
    console.error(
      written.length > 0 ? `Wrote ${written.join(", ")}` : "Add --out DIR to write the plots and files.",
    );
}
