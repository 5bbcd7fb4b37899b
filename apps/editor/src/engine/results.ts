import {
  type Descriptions,
  type Graph,
  type GraphDocument,
  type Outcome,
  own,
  type PortKindDefinition,
  portKindsOf,
  type Report,
  splitEnd,
  subsystemOf,
  typesOf,
} from "@splinewire/graph";
import { captionOf, inspectValue, type WireValue } from "@splinewire/views";
import type { NodeStatus } from "./messages.ts";

const wireReports = new WeakMap<object, Report>();
// A worker that takes over from another must not repeat its numbers.
let lastRevision = Date.now() * 1000;

const summaryOf = ({
  warnings = [],
  figures = {},
  plots = {},
  pictures = {},
  files = {},
}: Report): Omit<NodeStatus, "revision" | "outputs" | "rates"> => ({
  warnings,
  figures: Object.values(figures),
  plots: Object.entries(plots).map(([name, { title }]) => ({ name, title })),
  pictures: Object.entries(pictures).map(([name, { panes, title, corners }]) => ({
    name,
    title,
    corners,
    panes: panes.map(({ label, image: { width, height } }) => ({ label, width, height })),
  })),
  files: Object.keys(files),
});

/** An analog signal has no rate, but a node that makes one from a record reports the record's as its figure `rate`. */
function reportedRate({ figures = {} }: Report): number | undefined {
  // A subsystem puts the inner node's id before a figure's name.
  const [, figure] =
    Object.entries(figures).find(([name, { unit }]) => /(^|-)rate$/.test(name) && unit === "Hz") ?? [];
  return typeof figure?.value === "number" ? figure.value : undefined;
}

const statuses = new WeakMap<object, NodeStatus>();

/** A run's outcomes so far, to be looked at by node or by wire. */
export class Results {
  readonly document: GraphDocument;
  readonly outcomes: Map<string, Outcome>;
  readonly kinds: ReadonlyMap<string, PortKindDefinition>;
  readonly #types: Descriptions;

  constructor(document: GraphDocument, known: Descriptions, outcomes: Iterable<readonly [string, Outcome]>) {
    this.document = document;
    this.outcomes = new Map(outcomes);
    this.kinds = portKindsOf(known);
    this.#types = typesOf(document, known);
  }

  #typeAt(path: string): string {
    let type = "";
    let graph: Graph | undefined = this.document;
    for (const id of path.split("/")) {
      type = graph?.nodes.find((node) => node.id === id)?.type ?? "";
      graph = subsystemOf(this.document, type);
    }
    return type;
  }

  outputsOf(path: string): ReadonlyMap<string, WireValue> {
    const outcome = this.outcomes.get(path);
    if (outcome?.status !== "done") return new Map();
    return new Map(
      Object.entries(this.#types.get(this.#typeAt(path))?.outputs ?? {}).flatMap(([name, { kind }]) => {
        const value = own(outcome.outputs, name);
        return typeof value === "object" && value ? [[name, { kind, value } as WireValue] as const] : [];
      }),
    );
  }

  valueAt(source: string): WireValue | undefined {
    const [path, output] = splitEnd(source);
    return source.includes(".") ? this.outputsOf(path).get(output) : undefined;
  }

  reportOf(source: string): Report | undefined {
    const wire = this.valueAt(source);
    const outcome = this.outcomes.get(source);
    if (!wire) return outcome?.status === "done" ? outcome : undefined;
    if (!wireReports.has(wire.value)) wireReports.set(wire.value, inspectValue(wire, this.kinds));
    return wireReports.get(wire.value);
  }

  statusOf(source: string): NodeStatus | undefined {
    const outcome = this.outcomes.get(source);
    const report = this.reportOf(source);
    const result = outcome ?? report;
    if (!result) return undefined;
    const outputs = statuses.has(result) ? [] : [...this.outputsOf(source)];
    const status = statuses.get(result) ?? {
      revision: ++lastRevision,
      ...summaryOf(report ?? {}),
      failure: outcome?.status === "failed" ? outcome : undefined,
      blockedBy: outcome?.status === "blocked" ? outcome.by : undefined,
      outputs: Object.fromEntries(outputs.map(([name, value]) => [name, captionOf(value, this.kinds)])),
      rates: Object.fromEntries(
        outputs.flatMap(([name, { kind, value }]) => {
          const rate = kind === "analog" ? reportedRate(report ?? {}) : this.kinds.get(kind)?.rate?.(value);
          return rate === undefined ? [] : [[name, rate]];
        }),
      ),
    };
    statuses.set(result, status);
    return status;
  }
}
