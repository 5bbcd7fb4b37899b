// A third party's results may not have been through the type checker, and one of the wrong shape would
// otherwise fail far from its cause: in a later node, a plot or the page itself.
import { messageOf, SplinewireError } from "@splinewire/signal";
import * as z from "zod/mini";
import type { NodeDefinition } from "./node.ts";
import type { PortKindDefinition, ValueSchema } from "./port-kinds/declaration.ts";
import { portKindsOf } from "./port-kinds/lookup.ts";
import type { PlotSource, Report } from "./report.ts";
import { callback, faultOf, fields, image, listOf, named, number, numbers, text } from "./schemas.ts";

const figure = fields({
  title: text,
  value: z.union([number, text, z.boolean()], "must be a number, text, true or false"),
  unit: z.optional(text),
});

const REPORT = fields({
  outputs: z.optional(fields({})),
  figures: named(figure),
  plots: named(fields({ title: text, draw: callback })),
  pictures: named(fields({ title: text, panes: listOf(fields({ label: text, image })) })),
  files: named(z.custom((value) => value instanceof Uint8Array, "must be a Uint8Array")),
  fileParts: named(callback),
  warnings: z.optional(listOf(text)),
} satisfies Record<keyof Report | "outputs", unknown>);

const axis = fields({ label: text, unit: z.optional(text), range: z.optional(listOf(number)) });

const PLOT = fields({
  x: axis,
  y: axis,
  series: listOf(fields({ label: text, style: text, x: numbers, y: numbers })),
  heatmap: z.optional(fields({ range: listOf(number), rows: listOf(numbers) })),
  markers: z.optional(listOf(fields({ label: text, x: number, y: number }))),
  regions: z.optional(listOf(fields({ x: listOf(number), y: listOf(number) }))),
  notes: z.optional(listOf(text)),
});

const ANY_OBJECT = z.custom((value) => typeof value === "object" && value !== null, "must be an object");

function checked<T>(schema: ValueSchema, value: T, place: string): T {
  const fault = faultOf(schema, value, place);
  if (fault) throw new SplinewireError("invalid-argument", `The plugin is at fault: ${fault}`);
  return value;
}

/** Its plots are checked later, as they are drawn. */
function checkedReport<T extends Report>(report: T, place: string): T {
  const plots = Object.entries(checked(REPORT, report, place).plots ?? {}).map(
    ([name, source]): [string, PlotSource] => [
      name,
      {
        title: source.title,
        draw: (view) => checked(PLOT, source.draw(view), `${place}.plots.${name}.draw()`),
      },
    ],
  );
  return { ...report, plots: Object.fromEntries(plots) };
}

/**
 * These functions run outside any node, so none can fail for them. A fault drops the wire's label, or becomes
 * a warning.
 */
function guardedKind(kind: PortKindDefinition): PortKindDefinition {
  const orNothing = <T>(type: string, read: () => T): T | undefined => {
    try {
      const value = read();
      return typeof value === type ? value : undefined;
    } catch {
      return undefined;
    }
  };
  return {
    ...kind,
    rate: (value) => orNothing("number", () => kind.rate?.(value)),
    caption: (value) => orNothing("string", () => kind.caption?.(value)),
    inspect(value) {
      try {
        return checkedReport(kind.inspect?.(value) ?? {}, "inspect()");
      } catch (error) {
        return { warnings: [messageOf(error)] };
      }
    },
  };
}

/** Wraps a node so that a malformed result or plot fails that node, with a message that names the bad field. */
export function guarded(node: NodeDefinition): NodeDefinition {
  const kinds = portKindsOf(new Map([[node.id, node]]));
  return {
    ...node,
    ...(node.portKinds && { portKinds: node.portKinds.map(guardedKind) }),
    async run(context) {
      const result = checkedReport((await node.run(context)) ?? {}, "result");
      for (const [name, { kind }] of Object.entries(node.outputs)) {
        const value = result.outputs?.[name];
        if (value !== undefined)
          checked(kinds.get(kind)?.schema ?? ANY_OBJECT, value, `result.outputs.${name}`);
      }
      return result;
    },
  };
}
