import type { Parameter } from "@splinewire/graph";
import type { Exported } from "../export.ts";
import { reportFigures } from "../figures.ts";
import type { Files } from "../text/comments.ts";

export const designPort = { title: "design", kind: ["digitalFilter", "farrow", "wavelet"] } as const;

/** The same parameters, shown only for some values of a choice. */
export const onlyWhen = <Table extends Record<string, Parameter>>(
  table: Table,
  when: Parameter["when"],
): Table =>
  Object.fromEntries(Object.entries(table).map(([name, each]) => [name, { ...each, when }])) as Table;

export const naming = (name: string) =>
  ({
    name: { type: "text", title: "Name", help: "Of the files, and of what they define.", default: name },
    notes: { type: "text", title: "Notes", help: "Go in a comment.", default: "" },
  }) as const;

export const encoded = (files: Files): Record<string, Uint8Array> =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, new TextEncoder().encode(text)]));

/** What an export node gives. */
export const exported = ({ files, report, warnings }: Exported) => ({
  files: encoded(files),
  figures: {
    ...(report.arithmetic && { arithmetic: { title: "Arithmetic", value: report.arithmetic } }),
    ...reportFigures(report),
  },
  warnings,
});

export const C_TARGETS = ["c", "fixedC"];
export const HDL_TARGETS = ["verilog", "vhdl"];
export const FIXED_TARGETS = ["fixedC", ...HDL_TARGETS];
