import { formatFigure } from "@splinewire/graph";
import {
  type DigitalTarget,
  type ExportOptions,
  exportDesign,
  exportSpice,
  type Report,
  reportFigures,
  type SpiceOptions,
} from "@splinewire/hw-export";
import {
  ARITHMETIC_OPTIONS,
  BOARD_OPTIONS,
  CLOCK_OPTIONS,
  CONVERTER_OPTIONS,
  NARROW_OPTIONS,
  STRUCTURE_OPTIONS,
} from "@splinewire/hw-export/internal";
import { formatQuantity, SplinewireError } from "@splinewire/signal";
import { loadDesign } from "../design-argument.ts";
import { loadFilter } from "../filter-argument.ts";
import { flagOf } from "../flags/from-table.ts";
import { printJson, printRows, warn } from "../output.ts";
import { writeFolder } from "../report-files.ts";

type Options = ExportOptions &
  SpiceOptions & { readonly out: string; readonly json?: boolean; readonly modulator?: string };

const DIGITAL_ONLY = [
  ...Object.keys({
    ...ARITHMETIC_OPTIONS,
    ...STRUCTURE_OPTIONS,
    ...NARROW_OPTIONS,
    ...CLOCK_OPTIONS,
    ...CONVERTER_OPTIONS,
  }),
  "modulator",
];
const ANALOG_ONLY = ["series", "capacitors", ...Object.keys(BOARD_OPTIONS)];

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

const misplacedFor = (target: DigitalTarget | "spice"): string[] =>
  target === "spice"
    ? DIGITAL_ONLY
    : [
        ...ANALOG_ONLY,
        ...Object.keys(target === "c" ? {} : NARROW_OPTIONS),
        ...Object.keys(target === "verilog" || target === "vhdl" ? {} : CLOCK_OPTIONS),
      ];

/** Wide arithmetic is slow on a small processor, so the price of doing without it is named. */
function arithmeticRows({ arithmetic, narrowSnr }: Partial<Report>): [string, string][] {
  if (!arithmetic) return [];
  if (arithmetic !== "double" && arithmetic !== "64-bit products") return [["Arithmetic", arithmetic]];
  const narrow = arithmetic === "double" ? "float" : "32-bit products";
  const offer =
    narrowSnr === undefined
      ? `This design needs more than ${narrow}.`
      : `--narrow keeps to ${narrow}, with a signal-to-noise ratio of ${narrowSnr.toFixed(1)} dB.`;
  return [["Arithmetic", `${arithmetic}, which a Cortex-M4F does in software. ${offer}`]];
}

export async function exportFiles(
  target: DigitalTarget | "spice",
  file: string,
  options: Options,
): Promise<void> {
  const misplaced = misplacedFor(target).find((name) => options[name as keyof Options] !== undefined);
  if (misplaced) refuse(`${flagOf(misplaced)} does not apply to ${target}.`);
  if (target === "spice") {
    if (options.gainBandwidth && !options.series)
      refuse(
        "--gain-bandwidth is for op-amps, and the ideal circuit has none. Give --series too, as in --series E24.",
      );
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
  const design = await loadDesign(file, options.modulator);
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
  else printRows([...arithmeticRows(report), ...rows, ["Files", written.join(", ")]]);
}
