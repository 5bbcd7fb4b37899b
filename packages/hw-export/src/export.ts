import { type AnalogFilter, checkOneOf, SplinewireError } from "@splinewire/signal";
import { fixedArithmetic } from "./c/fixed.ts";
import { floatingArithmetic } from "./c/floating.ts";
import { cFiles } from "./c/layout.ts";
import { type FixedPointOptions, type Report, realise } from "./fixed/realise.ts";
import { verilogFiles } from "./hdl/verilog.ts";
import { vhdlFiles } from "./hdl/vhdl.ts";
import { type AnalogCircuit, buildCircuit, type SpiceOptions } from "./spice/circuit.ts";
import { spiceFiles } from "./spice/netlist.ts";
import { type Design, isFilter, structureOf } from "./structure/build.ts";
import { cmsisFiles } from "./tables/cmsis.ts";
import { matlabFiles, scipyFiles } from "./tables/scripts.ts";
import { tablesOf } from "./tables/sections.ts";
import type { Files, Naming } from "./text/comments.ts";
import { checkName } from "./text/names.ts";

export const DIGITAL_TARGETS = ["c", "verilog", "vhdl", "cmsis", "scipy", "matlab"] as const;
export type DigitalTarget = (typeof DIGITAL_TARGETS)[number];

export interface ExportOptions extends Naming, FixedPointOptions {}

export interface Exported {
  readonly files: Files;
  /** For floating point, it has only the latency and the look-ahead's error. */
  readonly report: Partial<Report>;
}

const LANGUAGES = {
  c: "c",
  verilog: "verilog",
  vhdl: "vhdl",
  cmsis: "c",
  scipy: "python",
  matlab: "matlab",
} as const;
export const FIXED_POINT_OPTIONS = [
  "bits",
  "stateBits",
  "coefficientBits",
  "snr",
  "rounding",
  "overflow",
  "scaling",
] as const;

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

/** C is in floating point unless a word length or a signal-to-noise target is given. HDL has 16-bit ports by default. */
export function exportDesign(design: Design, target: DigitalTarget, options: ExportOptions): Exported {
  checkOneOf("The target", target, DIGITAL_TARGETS);
  checkName(options.name, LANGUAGES[target]);
  const fixed = FIXED_POINT_OPTIONS.some((name) => options[name] !== undefined);
  if (target === "verilog" || target === "vhdl") {
    const realisation = realise(design, options);
    return {
      files: (target === "verilog" ? verilogFiles : vhdlFiles)(options, realisation),
      report: realisation.report,
    };
  }
  if (target === "c") {
    const realisation = fixed ? realise(design, options) : undefined;
    const structure = realisation?.structure ?? structureOf(design, options);
    const code = cFiles(
      options,
      structure,
      realisation ? fixedArithmetic(realisation) : floatingArithmetic(structure),
    );
    const { latency, lookAheadError } = structure;
    const tables = isFilter(design) ? tablesOf(design, options) : undefined;
    // With its headroom, fixed point can carry a gain that the f32 table cannot.
    const hasTables = tables && Number.isFinite(Math.fround(16 * tables.peak));
    return {
      files: { ...code, ...(hasTables && cmsisFiles(options, tables)) },
      report: realisation?.report ?? { latency, lookAheadError },
    };
  }
  if (!isFilter(design))
    refuse(`The ${target} target takes a digital filter. Export this design to C, Verilog or VHDL.`);
  if (fixed) refuse(`The ${target} target has no word lengths, rounding or scaling to choose.`);
  const tables = tablesOf(design, {
    ...options,
    truncation: options.truncation ?? (target === "cmsis" ? 1e-7 : 1e-14),
  });
  const files = { cmsis: cmsisFiles, scipy: scipyFiles, matlab: matlabFiles }[target](
    options,
    tables,
    design.rate,
  );
  return { files, report: { latency: tables.latency, lookAheadError: tables.lookAheadError } };
}

/** The subcircuit and its test deck, with the filter that the circuit really is. */
export function exportSpice(
  filter: AnalogFilter,
  options: Naming & SpiceOptions,
): Omit<AnalogCircuit, "stages"> & { readonly files: Files } {
  checkName(options.name, "spice");
  const circuit = buildCircuit(filter, options);
  const marked = options.tolerance ? buildCircuit(filter, { ...options, tolerance: 0 }) : circuit;
  return { files: spiceFiles(options, marked), filter: circuit.filter, deviation: circuit.deviation };
}
