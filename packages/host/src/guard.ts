// A third party's results may not have been through the type checker, and one of the wrong shape would
// otherwise fail far from its cause: in a later node, a plot or the page itself.
import type { NodeDefinition, PlotSource, PortKind, Report } from "@splinewire/graph";
import { SplinewireError } from "@splinewire/signal";

/** Refuses a value of the wrong shape. `place` names it, as in `figures.peak.value`. */
type Check = (value: unknown, place: string) => void;

const must =
  (expected: string, fits: (value: unknown) => boolean): Check =>
  (value, place) => {
    if (!fits(value))
      throw new SplinewireError("invalid-argument", `The plugin is at fault: ${place} must be ${expected}.`);
  };

const text = must("text", (value) => typeof value === "string");
const number = must("a number", (value) => typeof value === "number");
const object = must(
  "an object",
  (value) => typeof value === "object" && value !== null && !Array.isArray(value),
);
const list = must("a list", Array.isArray);
const numbers = must("an array of numbers", (value) => Array.isArray(value) || ArrayBuffer.isView(value));

const optional =
  (check: Check): Check =>
  (value, place) =>
    value === undefined || check(value, place);

const each =
  (container: Check, check: Check): Check =>
  (value, place) => {
    container(value, place);
    for (const [key, item] of Object.entries(value as object)) check(item, `${place}.${key}`);
  };

const fields =
  (checks: Readonly<Record<string, Check>>): Check =>
  (value, place) => {
    object(value, place);
    for (const [key, check] of Object.entries(checks))
      check((value as Record<string, unknown>)[key], `${place}.${key}`);
  };

const kind = (name: string): Check => must(`"${name}"`, (value) => value === name);
const roots = { zeros: list, poles: list, gain: number };
const signal = { unit: text, channelNames: each(list, text) };
const image = fields({ width: number, height: number, channels: each(list, numbers) });
const discrete: Check = (value, place) =>
  fields({ rate: number, delay: number, ...("taps" in Object(value) ? { taps: numbers } : roots) })(
    value,
    place,
  );

const ON_WIRE: Readonly<Record<PortKind, Check>> = {
  analog: fields({ kind: kind("analog"), terms: list, span: object, ...signal }),
  sampled: fields({
    kind: kind("sampled"),
    rate: number,
    start: number,
    channels: each(list, numbers),
    ...signal,
  }),
  analogFilter: fields(roots),
  digitalFilter: discrete,
  basis: fields(roots),
  image,
  wavelet: fields({ name: text, banks: list }),
  farrow: fields({ prefilter: discrete, branches: each(list, discrete) }),
};

const named = (check: Check): Check => optional(each(object, check));

const REPORT: Readonly<Record<keyof Report, Check>> = {
  figures: named(
    fields({
      title: text,
      value: must("a number, text, true or false", (value) =>
        ["number", "string", "boolean"].includes(typeof value),
      ),
      unit: optional(text),
    }),
  ),
  plots: named(fields({ title: text, draw: must("a function", (value) => typeof value === "function") })),
  pictures: named(fields({ title: text, panes: each(list, fields({ label: text, image })) })),
  files: named(must("a Uint8Array", (value) => value instanceof Uint8Array)),
  warnings: optional(each(list, text)),
};

const axis = fields({ label: text, unit: optional(text), range: optional(each(list, number)) });
const checkPlot = fields({
  x: axis,
  y: axis,
  series: each(list, fields({ label: text, style: text, x: numbers, y: numbers })),
  heatmap: optional(fields({ range: each(list, number), rows: each(list, numbers) })),
  markers: optional(each(list, fields({ label: text, x: number, y: number }))),
  notes: optional(each(list, text)),
});

/** The same node, which fails by itself, and says where, if what it returns or draws is malformed. */
export function guarded(node: NodeDefinition): NodeDefinition {
  const outputs = Object.entries(node.outputs).map(([name, port]) => [name, optional(ON_WIRE[port.kind])]);
  const checkResult = fields({ outputs: optional(fields(Object.fromEntries(outputs))), ...REPORT });
  return {
    ...node,
    async run(context) {
      const result = (await node.run(context)) ?? {};
      checkResult(result, "result");
      const plots = Object.entries(result.plots ?? {}).map(([name, source]): [string, PlotSource] => [
        name,
        {
          title: source.title,
          draw(view) {
            const plot = source.draw(view);
            checkPlot(plot, `result.plots.${name}.draw()`);
            return plot;
          },
        },
      ]);
      return { ...result, plots: Object.fromEntries(plots) };
    },
  };
}
