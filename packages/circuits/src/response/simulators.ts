// The AC analyses that simulators write: LTspice's export as text, and the SPICE rawfile.
import { type Complex, complex, fromDecibels } from "@splinewire/signal";
import { someOf } from "@splinewire/signal/internal";
import type { ReadOptions } from "@splinewire/signal-io";
import { printable, quoted, RUN_MARK, readPlots } from "@splinewire/signal-io/internal";
import { refuse, type Trace, traceOfValues } from "./response.ts";

/** One analysis. If it was stepped, its frequencies start again at each step. */
export interface Sweep {
  readonly frequencies: Float64Array;
  readonly traces: readonly Trace[];
  /** What the file calls the run that starts at a row. */
  readonly labels?: ReadonlyMap<number, string>;
}

/** `(-3dB,-45°)`, or `0.5,-0.5`. The degree sign arrives in several encodings. */
const POLAR = /^\(([^,]+)dB,([-+\d.e]+)\P{ASCII}*\)$/iu;
const CARTESIAN = /^([-+\d.e]+),([-+\d.e]+)$/i;

export const isLtspiceExport = (lines: readonly string[]): boolean =>
  /^Freq\.\t/.test(lines[0]) &&
  lines.slice(1, 4).some((line) => /^\S+\t(\(.*dB,|[-\d.e+]+\.[\de+-]+,)/.test(line));

export function readLtspiceExport(lines: readonly string[]): Sweep {
  const names = lines[0].trim().split("\t").slice(1).map(printable);
  const labels = new Map<number, string>();
  const frequencies: number[] = [];
  const columns = names.map((): Complex[] => []);
  for (const [index, line] of lines.entries()) {
    if (RUN_MARK.test(line))
      labels.set(
        frequencies.length,
        printable(
          line
            .replace(RUN_MARK, "")
            .replace(/\(\w+: .*/, "")
            .slice(0, 80),
        ),
      );
    if (index === 0 || !line.trim() || RUN_MARK.test(line)) continue;
    const [frequency, ...cells] = line.trim().split("\t");
    const values = cells.map((cell): Complex => {
      const [, level, degrees] = POLAR.exec(cell) ?? [];
      const [, re, im] = CARTESIAN.exec(cell) ?? [];
      if (/inf/i.test(level ?? "")) return complex.ZERO;
      return level
        ? complex.polar(fromDecibels(Number(level)), (Number(degrees) * Math.PI) / 180)
        : [Number(re), Number(im)];
    });
    if (values.length !== names.length || [Number(frequency), ...values.flat()].some(Number.isNaN))
      refuse(
        `Line ${index + 1} has ${quoted(line)}, and not a frequency with a value for each of ${someOf(names)}.`,
      );
    frequencies.push(Number(frequency));
    for (const [k, value] of values.entries()) columns[k].push(value);
  }
  return {
    frequencies: Float64Array.from(frequencies),
    traces: names.map((name, k) => traceOfValues(name, columns[k])),
    labels,
  };
}

export function readRawSweeps(bytes: Uint8Array, options: ReadOptions): Sweep[] {
  const plots = readPlots(bytes, options);
  const sweeps = plots.filter(
    (plot) => plot.complex && /^freq/i.test(plot.variables[0].type + plot.variables[0].name),
  );
  if (sweeps.length === 0)
    refuse(`The SPICE file holds ${someOf(plots.map(({ name }) => quoted(name)))}, and no AC analysis.`);
  return sweeps.map((plot) => {
    const names = plot.variables.map(({ name }) => name.toLowerCase());
    const traces = plot.variables.flatMap(({ name }, k): Trace | [] => {
      // ngspice can write a level and a phase, each as a complex vector with no imaginary part.
      const [, kind, node] = /^v(db|m|p)(\(.*\))$/.exec(names[k]) ?? [];
      if (k === 0 || kind === "p") return [];
      const [re, im] = [plot.values(k), plot.values(k, 1)];
      if (!kind)
        return traceOfValues(
          name,
          Array.from(re, (value, n) => [value, im[n]]),
        );
      const angles = names.includes(`vp${node}`) ? plot.values(names.indexOf(`vp${node}`)) : undefined;
      const toRadians = angles?.some((angle) => Math.abs(angle) > 1.001 * Math.PI) ? Math.PI / 180 : 1;
      return {
        name: `v${node}`,
        gains: kind === "db" ? re.map(fromDecibels) : re,
        phases: angles?.map((angle) => angle * toRadians),
      };
    });
    return { frequencies: plot.values(0), traces };
  });
}

/** ngspice's `print` puts a comma and a tab inside each complex value. This makes two columns of it, under one name. */
export function withPlainColumns(lines: readonly string[]): string[] | undefined {
  const heading = lines.findIndex((line) => /^Index +frequency /.test(line));
  if (heading < 0 || !lines[heading + 2]?.includes(",\t")) return undefined;
  const cells = lines[heading + 2].replaceAll(",\t", ",").split("\t");
  const names = lines[heading]
    .trim()
    .split(/ +/)
    .flatMap((name, k) => (cells[k]?.includes(",") ? [name, name] : name));
  return lines.map((line) => (line === lines[heading] ? names.join("\t") : line.replaceAll(",\t", "\t")));
}
