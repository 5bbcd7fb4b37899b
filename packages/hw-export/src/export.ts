import { type AnalogFilter, checkOneOf, SplinewireError } from "@splinewire/signal";
import { fixedArithmetic } from "./c/fixed.ts";
import { floatingArithmetic } from "./c/floating.ts";
import { cFiles } from "./c/layout.ts";
import { type FixedPointOptions, realize } from "./fixed/realize.ts";
import { totalClocksOf } from "./hdl/common.ts";
import { verilogFiles } from "./hdl/verilog.ts";
import { vhdlFiles } from "./hdl/vhdl.ts";
import { ARITHMETIC_OPTIONS, DIGITAL_TARGETS } from "./option-table.ts";
import type { Report } from "./report.ts";
import { type AnalogCircuit, buildCircuit, type SpiceOptions } from "./spice/circuit.ts";
import { spiceFiles } from "./spice/netlist.ts";
import { type Design, isFilter, structureOf } from "./structure/build.ts";
import { timingOf } from "./structure/delay.ts";
import { impulseResponses, worstCaseGain } from "./structure/gains.ts";
import { OUTPUT } from "./structure/structure.ts";
import { cmsisFiles } from "./tables/cmsis.ts";
import { judgeTables, withoutTables } from "./tables/cmsis-report.ts";
import { matlabFiles, scipyFiles } from "./tables/scripts.ts";
import { type Tables, tablesOf } from "./tables/sections.ts";
import type { Files, Naming } from "./text/comments.ts";
import { checkName } from "./text/names.ts";
import { reportWarnings } from "./warnings.ts";

/**
 * What `exportDesign` writes. Each test bench prints PASS or FAIL.
 *
 * - `"c"`: C99 in `NAME.h`, `NAME.c` and `NAME_test.c`, and for a filter the CMSIS-DSP header too.
 * - `"verilog"`: Verilog-2001 in `NAME.v` and `NAME_tb.v`.
 * - `"vhdl"`: VHDL-2008 in `NAME.vhd` and `NAME_tb.vhd`.
 * - `"cmsis"`: CMSIS-DSP biquad and FIR tables in f32, q31 and q15, in `NAME_cmsis.h`.
 * - `"scipy"` and `"matlab"`: the arrays `fir` and `sos`, in `NAME.py` or `NAME.m`.
 */
export type DigitalTarget = (typeof DIGITAL_TARGETS)[number];

/** A name, and the options of `realize`. */
export interface ExportOptions extends Naming, FixedPointOptions {}

/** What `exportDesign` gives. */
export interface Exported {
  /** The text of each file, by its name. */
  readonly files: Files;
  /** In floating point it has no word lengths, costs or error bound. */
  readonly report: Partial<Report>;
  /** What `reportWarnings` says of the report. */
  readonly warnings: readonly string[];
}

const LANGUAGES = {
  c: "c",
  verilog: "verilog",
  vhdl: "vhdl",
  cmsis: "c",
  scipy: "python",
  matlab: "matlab",
} as const;
/**
 * The names of the options that make C fixed-point.
 * @internal
 */
export const FIXED_POINT_OPTIONS = Object.keys(
  ARITHMETIC_OPTIONS,
) as readonly (keyof typeof ARITHMETIC_OPTIONS)[];

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

type Written = Omit<Exported, "warnings">;

function exportHdl(design: Design, target: "verilog" | "vhdl", options: ExportOptions): Written {
  const realization = realize(design, options);
  const { report } = realization;
  return {
    files: (target === "verilog" ? verilogFiles : vhdlFiles)(options, realization),
    report: { ...report, totalClocks: totalClocksOf(report) },
  };
}

function exportCmsis(tables: Tables, naming: Naming): Written {
  const judged = judgeTables(tables);
  return {
    files: cmsisFiles(naming, tables, judged),
    report: { ...timingOf(tables), tables: judged.map(({ report }) => report) },
  };
}

function exportC(design: Design, fixed: boolean, options: ExportOptions): Written {
  const realization = fixed ? realize(design, options) : undefined;
  const structure = realization?.structure ?? structureOf(design, options);
  const files = cFiles(
    options,
    structure,
    realization ? fixedArithmetic(realization) : floatingArithmetic(structure),
  );
  const report = realization?.report ?? {
    ...timingOf(structure),
    outputPeak: worstCaseGain(impulseResponses(structure, structure.steps)(OUTPUT)),
  };
  if (!isFilter(design)) return { files, report };
  const tables = tablesOf(design, options);
  // With its headroom, fixed point can carry a gain that the f32 table cannot.
  if (!Number.isFinite(Math.fround(16 * tables.peak)))
    return { files, report: { ...report, tables: withoutTables("the gain is too large for a float") } };
  const cmsis = exportCmsis(tables, options);
  return { files: { ...files, ...cmsis.files }, report: { ...report, tables: cmsis.report.tables } };
}

function write(design: Design, target: DigitalTarget, options: ExportOptions): Written {
  const fixed = FIXED_POINT_OPTIONS.some((name) => options[name] !== undefined);
  if (target === "verilog" || target === "vhdl") return exportHdl(design, target, options);
  if (target === "c") return exportC(design, fixed, options);
  if (!isFilter(design))
    refuse(`The ${target} target takes a digital filter. Export this design to C, Verilog or VHDL.`);
  if (fixed) refuse(`The ${target} target has no word lengths, rounding or scaling to choose.`);
  const tables = tablesOf(design, {
    ...options,
    truncation: options.truncation ?? (target === "cmsis" ? 1e-7 : 1e-14),
  });
  if (target === "cmsis") return exportCmsis(tables, options);
  const files = (target === "scipy" ? scipyFiles : matlabFiles)(options, tables, design.rate);
  return { files, report: timingOf(tables) };
}

/**
 * Writes a digital design as source code. HDL is always fixed-point. C is floating-point unless a word length, `snr`,
 * `rounding`, `overflow` or `scaling` is given. CMSIS-DSP and the scripts refuse those options, and take only filters.
 * Every target refuses a name that is not legal in its language, and the designs that `realize` refuses.
 *
 * @example
 * ```js
 * import { exportDesign } from "@splinewire/hw-export";
 *
 * const smooth = { zeros: [], poles: [[0.5, 0]], gain: 0.5, delay: 0, rate: 48e3 };
 * const { files, report } = exportDesign(smooth, "verilog", { name: "smooth", bits: 12 });
 * console.log(Object.keys(files).join(), report.groupDelay); // smooth.v,smooth_tb.v 1
 * ```
 */
export function exportDesign(design: Design, target: DigitalTarget, options: ExportOptions): Exported {
  checkOneOf("The target", target, DIGITAL_TARGETS);
  checkName(options.name, LANGUAGES[target]);
  const { files, report } = write(design, target, options);
  return { files, report, warnings: reportWarnings(report) };
}

/** @inline */
interface ExportedSpice extends Omit<AnalogCircuit, "stages" | "gainBandwidth"> {
  /** The subcircuit `NAME in out` as `NAME.cir`, and `NAME_test.cir`, a deck for `ngspice -b` that prints PASS or FAIL. With `series`, also a bill of materials, `NAME_bom.csv`. */
  readonly files: Files;
}

/**
 * Writes an analog filter as a SPICE subcircuit. By default it is ideal, made of capacitors and controlled sources.
 * With `series` it has RC, Sallen–Key and Tow–Thomas stages around op-amps, which are ideal unless `gainBandwidth` is given. Refuses a gain of zero,
 * an integrator and an unstable pole.
 *
 * @example
 * ```js
 * import { exportSpice } from "@splinewire/hw-export";
 *
 * const rc = { zeros: [], poles: [[-1e4, 0]], gain: 1e4 }; // Such as 10 kΩ and 10 nF.
 * const { files, filter } = exportSpice(rc, { name: "rc", series: "E24" });
 * console.log(Object.keys(files).join(), filter.poles[0][0].toFixed(0)); // rc.cir,rc_test.cir,rc_bom.csv -10000
 * ```
 */
export function exportSpice(filter: AnalogFilter, options: Naming & SpiceOptions): ExportedSpice {
  checkName(options.name, "spice");
  const circuit = buildCircuit(filter, options);
  const marked = options.tolerance ? buildCircuit(filter, { ...options, tolerance: 0 }) : circuit;
  const { filter: built, deviation, leastGainBandwidth, warnings } = circuit;
  return { files: spiceFiles(options, marked), filter: built, deviation, leastGainBandwidth, warnings };
}
