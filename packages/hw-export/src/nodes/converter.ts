import { defineNode } from "@splinewire/graph";
import { SplinewireError } from "@splinewire/signal";
import { exportDesign } from "../export.ts";
import { ARITHMETIC_OPTIONS, CLOCK_OPTIONS, CONVERTER_OPTIONS } from "../option-table.ts";
import { exported, FIXED_TARGETS, HDL_TARGETS, naming, onlyWhen } from "./parameters.ts";

const { bits, stateBits, coefficientBits, snr, scaling } = ARITHMETIC_OPTIONS;
const { clock, multiplierBits } = CLOCK_OPTIONS;

export const converterNode = defineNode({
  id: "hardware.exportConverter",
  title: "Export converter",
  category: "Hardware",
  help: "Writes a decimator, an interpolator or a digital delta-sigma modulator as C or HDL, with a test bench that checks itself. An interpolator and a modulator together make a D/A converter.",
  equation: String.raw`y_m=\sum_k\hat h_k\,x_{Mm-k}`,
  inputs: {
    chain: { title: "chain", kind: "multirate.chain", optional: true },
    modulator: { title: "modulator", kind: "converters.modulator", optional: true },
  },
  outputs: {},
  parameters: {
    target: {
      type: "choice",
      title: "Target",
      default: "verilog",
      choices: { c: "C, floating point", fixedC: "C, fixed point", verilog: "Verilog", vhdl: "VHDL" },
    },
    ...naming("my_converter"),
    ...onlyWhen(
      {
        clock: { ...clock, help: "Empty for the slowest that needs the fewest multipliers." },
        multiplierBits,
      },
      { target: HDL_TARGETS },
    ),
    ...onlyWhen(
      { ...CONVERTER_OPTIONS, bits, stateBits, coefficientBits, snr, scaling },
      { target: FIXED_TARGETS },
    ),
  },
  run({ inputs: { chain, modulator }, parameters }) {
    const { target, name, notes, clock: given, multiplierBits: width, ...fixedPoint } = parameters;
    const converter = modulator ? { ...modulator, interpolator: chain } : chain;
    if (!converter) throw new SplinewireError("invalid-argument", "Wire in a chain, a modulator, or both.");
    if (modulator && target === "c")
      throw new SplinewireError(
        "invalid-argument",
        'A modulator works in whole numbers. Choose "C, fixed point".',
      );
    const options = {
      name,
      notes,
      ...(FIXED_TARGETS.includes(target) && fixedPoint),
      ...(HDL_TARGETS.includes(target) && { clock: given, multiplierBits: width }),
    };
    return exported(exportDesign(converter, target === "fixedC" ? "c" : target, options));
  },
});
