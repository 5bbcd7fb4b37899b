import { type ErrorCode, messageOf, type SplinewireError } from "@splinewire/signal";
import type { Report } from "../report.ts";
import type { Wiring } from "./wiring.ts";

/** A node that ran: its outputs by port name, and its report. */
export interface Done extends Report {
  readonly status: "done";
  readonly outputs: Readonly<Record<string, object | undefined>>;
}

/** A node that threw, or whose parameters or wires were refused. */
export interface Failed {
  readonly status: "failed";
  /** `internal` is a fault in the node, not in its input. */
  readonly code: ErrorCode | "internal";
  readonly message: string;
  /** For a subsystem: the path of the node inside it that failed. */
  readonly inside?: string;
}

/** Not run, because a node before it failed. */
export interface Blocked {
  readonly status: "blocked";
  /** The id of the node that failed. */
  readonly by: string;
}

/** What became of a node in a run. A cached outcome is the very same object as last time. */
export type Outcome = Done | Failed | Blocked;

export function failure(error: unknown): Failed {
  // By name, since a plugin may bring its own copy of the class.
  const isRefusal = error instanceof Error && error.name === "SplinewireError";
  return {
    status: "failed",
    code: isRefusal ? (error as SplinewireError).code : "internal",
    message: messageOf(error),
  };
}

/** A subsystem's outcome: that of its first failure, or the reports of all its nodes as one. */
export function mergeOutcomes(
  path: string,
  inner: ReadonlyMap<string, Outcome>,
  wiring: Wiring,
): Done | Failed {
  for (const [id, outcome] of inner) {
    if (outcome.status === "failed")
      return {
        ...outcome,
        message: `${wiring.title(id)}: ${outcome.message}`,
        inside: outcome.inside ?? `${path}/${id}`,
      };
  }
  const reports = [...(inner as ReadonlyMap<string, Done>)];
  const titled = <T extends { title: string }>(
    part: (report: Done) => Readonly<Record<string, T>> | undefined,
  ): Record<string, T> =>
    Object.fromEntries(
      reports.flatMap(([id, report]) =>
        Object.entries(part(report) ?? {}).map(([name, entry]) => [
          `${id}-${name}`,
          {
            ...entry,
            title: entry.title === wiring.title(id) ? entry.title : `${wiring.title(id)}: ${entry.title}`,
            corners: undefined,
          },
        ]),
      ),
    );
  const own = path.slice(path.lastIndexOf("/") + 1);
  return {
    status: "done",
    outputs: Object.fromEntries(
      reports.flatMap(([id, { outputs }]) => (outputs[OUTLET] ? [[id, outputs[OUTLET]]] : [])),
    ),
    figures: titled(({ figures }) => figures),
    plots: titled(({ plots }) => plots),
    pictures: titled(({ pictures }) => pictures),
    files: Object.fromEntries(
      reports.flatMap(([, { files = {} }]) =>
        Object.entries(files).map(([name, bytes]) => [`${own}-${name}`, bytes]),
      ),
    ),
    warnings: reports.flatMap(([id, { warnings = [] }]) =>
      warnings.map((text) => `${wiring.title(id)}: ${text}`),
    ),
  };
}

/** Where a subsystem's output node keeps its value. No declared port can have this name. */
export const OUTLET = "#outlet";
