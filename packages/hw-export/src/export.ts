import { type AnalogFilter, checkOneOf, SplinewireError } from "@splinewire/signal";
import { fixedConverterC, floatingChainC } from "./c/converter.ts";
import { fixedC, floatingC, type NarrowOption } from "./c/export.ts";
import { type Converter, isConverter } from "./converter/converter.ts";
import { converterHdl } from "./converter/hdl.ts";
import { type ConverterOptions, outlineOf, realizeConverter } from "./converter/realize.ts";
import { type FixedPointOptions, realize } from "./fixed/realize.ts";
import { parallelFiles } from "./hdl/parallel.ts";
import { ARITHMETIC_OPTIONS, CLOCK_OPTIONS, DIGITAL_TARGETS } from "./option-table.ts";
import type { Report } from "./report.ts";
import { type ClockOptions, hertz, serialFiles } from "./serial/export.ts";
import { type AnalogCircuit, buildCircuit, type SpiceOptions } from "./spice/circuit.ts";
import { spiceFiles } from "./spice/netlist.ts";
import { type Design, isFilter } from "./structure/build.ts";
import { timingOf } from "./structure/delay.ts";
import { cmsisFiles } from "./tables/cmsis.ts";
import { judgeTables, withoutTables } from "./tables/cmsis-report.ts";
import { matlabFiles, scipyFiles } from "./tables/scripts.ts";
import { type Tables, tablesOf } from "./tables/sections.ts";
import type { Files, Naming, Written } from "./text/comments.ts";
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

/** A name, the options of `realize`, and those of each target. */
export interface ExportOptions
  extends Naming,
    FixedPointOptions,
    ClockOptions,
    ConverterOptions,
    NarrowOption {}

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

const hasClockOption = (options: ClockOptions): boolean =>
  Object.keys(CLOCK_OPTIONS).some((name) => options[name as keyof ClockOptions] !== undefined);

function exportHdl(design: Design, target: "verilog" | "vhdl", options: ExportOptions): Written {
  const { clock } = options;
  // A filter that states no rate is read with a rate of 1.
  const stated = isFilter(design) ? design.rate : "prefilter" in design ? design.prefilter.rate : 1;
  const own = stated === 1 ? undefined : stated;
  const { rate = own } = options;
  if (clock === undefined) {
    if (hasClockOption(options))
      refuse(
        "Channels, a multiplier's width and a sample rate are for shared multipliers. Give the clock too.",
      );
    return parallelFiles(target, options, realize(design, options));
  }
  if (own !== undefined && rate !== own)
    refuse(`The design is for ${hertz(own)}, so it takes no other sample rate.`);
  if (rate === undefined)
    refuse("The design states no sample rate, so the clock says nothing. Give the rate too.");
  return serialFiles(target, { ...options, clock, rate }, realize(design, options));
}

function exportConverter(
  converter: Converter,
  target: DigitalTarget,
  fixed: boolean,
  options: ExportOptions,
): Written {
  const outline = outlineOf(converter);
  if ((options.lookAhead ?? options.sections) !== undefined)
    refuse("A chain or a modulator has no look-ahead, and no form of section to choose.");
  if (target === "verilog" || target === "vhdl")
    return converterHdl(target, options, realizeConverter(outline, options));
  if (target !== "c")
    refuse(
      `The ${target} target takes a digital filter. Export a chain or a modulator to C, Verilog or VHDL.`,
    );
  return "ntf" in converter || fixed || options.inputBits !== undefined
    ? fixedConverterC(options, realizeConverter(outline, options))
    : floatingChainC(options, outline, converter);
}

function exportCmsis(tables: Tables, naming: Naming): Written {
  const judged = judgeTables(tables);
  return {
    files: cmsisFiles(naming, tables, judged),
    report: { ...timingOf(tables), tables: judged.map(({ report }) => report) },
  };
}

function exportC(design: Design, fixed: boolean, options: ExportOptions): Written {
  const { files, report } = (fixed ? fixedC : floatingC)(design, options);
  if (!isFilter(design)) return { files, report };
  const tables = tablesOf(design, options);
  // With its headroom, fixed point can carry a gain that the f32 table cannot.
  if (!Number.isFinite(Math.fround(16 * tables.peak)))
    return { files, report: { ...report, tables: withoutTables("the gain is too large for a float") } };
  const cmsis = exportCmsis(tables, options);
  return { files: { ...files, ...cmsis.files }, report: { ...report, tables: cmsis.report.tables } };
}

function write(design: Design | Converter, target: DigitalTarget, options: ExportOptions): Written {
  const fixed = FIXED_POINT_OPTIONS.some((name) => options[name] !== undefined);
  const isHdl = target === "verilog" || target === "vhdl";
  if (!isHdl && hasClockOption(options))
    refuse(
      `A clock, channels and a multiplier's width are for Verilog and VHDL, and not for the ${target} target.`,
    );
  if (options.narrow && target !== "c")
    refuse(`Narrow arithmetic is for C, and not for the ${target} target.`);
  if (isConverter(design)) return exportConverter(design, target, fixed, options);
  if (options.inputBits !== undefined) refuse("Only a chain or a modulator has input bits of its own.");
  if (isHdl) return exportHdl(design, target, options);
  if (target === "c") return exportC(design, fixed, options);
  if (!isFilter(design))
    refuse(`The ${target} target takes a digital filter. Export this design to C, Verilog or VHDL.`);
  if (fixed) refuse(`The ${target} target has no word lengths, rounding or scaling to choose.`);
  if (options.sections === "state-space") refuse(`The ${target} target has only direct-form sections.`);
  const tables = tablesOf(design, {
    ...options,
    truncation: options.truncation ?? (target === "cmsis" ? 1e-7 : 1e-14),
  });
  if (target === "cmsis") return exportCmsis(tables, options);
  const files = (target === "scipy" ? scipyFiles : matlabFiles)(options, tables, design.rate);
  return { files, report: timingOf(tables) };
}

/**
 * Writes a digital design, a chain of stages or a modulator as source code. HDL is always fixed-point. C is floating-point unless it is a modulator, or a word length, `snr`,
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
export function exportDesign(
  design: Design | Converter,
  target: DigitalTarget,
  options: ExportOptions,
): Exported {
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
