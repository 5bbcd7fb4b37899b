import { toDiscreteFilter } from "@splinewire/core-filters";
import { formatFigure } from "@splinewire/graph";
import {
  type Design,
  type DigitalTarget,
  type ExportOptions,
  exportDesign,
  exportSpice,
  reportFigures,
  type SpiceOptions,
} from "@splinewire/hw-export";
import { ARITHMETIC_OPTIONS, BOARD_OPTIONS, STRUCTURE_OPTIONS } from "@splinewire/hw-export/internal";
import { concerning, concerningAsync, formatQuantity, parseJson, SplinewireError } from "@splinewire/signal";
import { type FilterText, filterIn, loadFilter, textOf } from "../filter-argument.ts";
import { flagOf } from "../flags/from-table.ts";
import { printJson, printRows, warn } from "../output.ts";
import { writeFolder } from "../report-files.ts";

type Options = ExportOptions & SpiceOptions & { readonly out: string; readonly json?: boolean };

const DIGITAL_ONLY = Object.keys({ ...ARITHMETIC_OPTIONS, ...STRUCTURE_OPTIONS });
const ANALOG_ONLY = ["series", "capacitors", ...Object.keys(BOARD_OPTIONS)];
const FARROW_KEYS = ["order", "shift"];

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

async function designOf(source: FilterText): Promise<Design> {
  const isFilter = !/^\s*\{/.test(source.text) || !/"(wavelet|farrow)"\s*:/.test(source.text);
  if (isFilter) return filterIn(source, "digital");
  return concerningAsync(source.name, structureOf(concerning(source.name, () => parseJson(source.text))));
}

async function structureOf(json: unknown): Promise<Design> {
  const { farrow, wavelet } = (json ?? {}) as Record<string, unknown>;
  if (typeof wavelet === "string") return (await import("@splinewire/wavelets")).namedWavelet(wavelet);
  if (wavelet !== undefined) refuse('"wavelet" must be a name, as in {"wavelet": "db4"}.');
  if (farrow === undefined) return toDiscreteFilter(json);
  if (typeof farrow !== "object" || !farrow || Object.keys(farrow).some((key) => !FARROW_KEYS.includes(key)))
    refuse('"farrow" takes an "order" and a "shift", as in {"farrow": {"order": 4}}.');
  return (await import("@splinewire/bsplines")).farrowStructure({ order: 4, ...farrow, rate: 1 });
}

export async function exportFiles(
  target: DigitalTarget | "spice",
  file: string,
  options: Options,
): Promise<void> {
  const misplaced = (target === "spice" ? DIGITAL_ONLY : ANALOG_ONLY).find(
    (name) => options[name as keyof Options] !== undefined,
  );
  if (misplaced) refuse(`${flagOf(misplaced)} does not apply to ${target}.`);
  if (target === "spice") {
    const { files, filter, ...report } = exportSpice(await loadFilter(file), {
      ...options,
      tolerance: (options.tolerance ?? 0) / 100,
    });
    const written = await writeFolder(options.out, Object.entries(files));
    const { deviation, leastGainBandwidth: least, warnings } = report;
    warn(warnings);
    if (options.json) printJson({ ...filter, ...report, files: written });
    else
      printRows([
        [
          "Passband deviation",
          `${deviation.toFixed(3)} dB${least && !options.gainBandwidth ? ", with ideal op-amps" : ""}`,
        ],
        ...(least ? [["Least gain-bandwidth", formatQuantity(least, "Hz")] as const] : []),
        ["Files", written.join(", ")],
      ]);
    return;
  }
  const design = await designOf(await textOf(file));
  const bank = "banks" in design ? design.banks[0] : undefined;
  if (options.side && !bank) refuse(`--side is for a wavelet, and ${file} is not one.`);
  const { files, report, ...exported } = exportDesign(design, target, options);
  const written = await writeFolder(options.out, Object.entries(files));
  const warnings = [...(bank?.warning ? [bank.warning] : []), ...exported.warnings];
  warn(warnings);
  const rows = Object.values(reportFigures(report)).map(
    (figure) => [figure.title, formatFigure(figure)] as const,
  );
  if (options.json) printJson({ ...report, warnings, files: written });
  else printRows([...rows, ["Files", written.join(", ")]]);
}
