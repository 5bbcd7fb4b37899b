import { defineNode } from "@splinewire/graph";
import { exportDesign, exportSpice } from "../export.ts";
import {
  ARITHMETIC_OPTIONS,
  BOARD_OPTIONS,
  CLOCK_OPTIONS,
  NARROW_OPTIONS,
  SERIES,
  STRUCTURE_OPTIONS,
} from "../option-table.ts";
import {
  C_TARGETS,
  designPort,
  encoded,
  exported,
  FIXED_TARGETS,
  HDL_TARGETS,
  naming,
  onlyWhen,
} from "./parameters.ts";

export const exportNodes = [
  defineNode({
    id: "hardware.export",
    title: "Export code",
    category: "Hardware",
    help: "Writes a digital filter, a Farrow design or one level of a wavelet as C or HDL, with a test bench that checks itself.",
    equation: String.raw`y_n=2^{-\text{headroom}}\sum_k\hat h_k\,x_{n-k-\text{look-ahead}}`,
    inputs: { design: designPort },
    outputs: {},
    parameters: {
      target: {
        type: "choice",
        title: "Target",
        default: "verilog",
        choices: {
          c: "C, floating point",
          fixedC: "C, fixed point",
          verilog: "Verilog",
          vhdl: "VHDL",
          cmsis: "CMSIS-DSP tables",
          scipy: "SciPy",
          matlab: "MATLAB",
        },
      },
      ...naming("my_filter"),
      ...onlyWhen(CLOCK_OPTIONS, { target: HDL_TARGETS }),
      ...onlyWhen(ARITHMETIC_OPTIONS, { target: FIXED_TARGETS }),
      ...onlyWhen(NARROW_OPTIONS, { target: C_TARGETS }),
      lookAhead: STRUCTURE_OPTIONS.lookAhead,
      side: STRUCTURE_OPTIONS.side,
      sections: { ...STRUCTURE_OPTIONS.sections, when: { target: [...C_TARGETS, ...HDL_TARGETS] } },
    },
    run({ inputs, parameters }) {
      const {
        target,
        clock,
        multiplierBits,
        channels,
        rate,
        narrow,
        sections,
        name,
        notes,
        lookAhead,
        side,
        ...fixedPoint
      } = parameters;
      const [isC, isHdl] = [C_TARGETS, HDL_TARGETS].map((targets) => targets.includes(target));
      const options = {
        name,
        notes,
        lookAhead,
        side,
        ...(FIXED_TARGETS.includes(target) && fixedPoint),
        ...(isC && { narrow }),
        // Without a clock, the library refuses any of these that has been changed.
        ...(isHdl && {
          clock,
          rate,
          ...(multiplierBits !== CLOCK_OPTIONS.multiplierBits.default && { multiplierBits }),
          ...(channels !== CLOCK_OPTIONS.channels.default && { channels }),
        }),
        ...((isC || isHdl) && { sections: sections === "auto" ? undefined : sections }),
      };
      return exported(exportDesign(inputs.design, target === "fixedC" ? "c" : target, options));
    },
  }),
  defineNode({
    id: "hardware.spice",
    title: "SPICE circuit",
    category: "Hardware",
    help: "Writes an analog filter as a subcircuit with a test deck and a bill of materials. Its output is the filter as built, to wire into a correction.",
    equation: String.raw`V_\text{out}(s)=H(s)\,V_\text{in}(s)`,
    inputs: { design: { title: "design", kind: "analogFilter" } },
    outputs: { filter: { title: "as built", kind: "analogFilter" } },
    parameters: {
      series: {
        type: "choice",
        title: "Circuit",
        default: "E24",
        choices: {
          ideal: "Ideal",
          E12: "Op-amps, E12 values",
          E24: "Op-amps, E24 values",
          E96: "Op-amps, E96 values",
        },
      },
      capacitors: {
        type: "choice",
        title: "Capacitors",
        default: "same",
        choices: { same: "The same series", E12: "E12", E24: "E24" },
        when: { series: ["E24", "E96"] },
      },
      ...onlyWhen(BOARD_OPTIONS, { series: SERIES }),
      ...naming("my_circuit"),
    },
    run({ inputs, parameters: { series, capacitors, tolerance, ...names } }) {
      const { files, filter, deviation, leastGainBandwidth, warnings } = exportSpice(inputs.design, {
        ...names,
        tolerance: tolerance / 100,
        series: series === "ideal" ? undefined : series,
        capacitors: capacitors === "same" ? undefined : capacitors,
      });
      return {
        outputs: { filter },
        files: encoded(files),
        figures: {
          deviation: { title: "Passband deviation", value: deviation, unit: "dB" },
          ...(leastGainBandwidth && {
            leastGainBandwidth: { title: "Least gain-bandwidth", value: leastGainBandwidth, unit: "Hz" },
          }),
        },
        warnings,
      };
    },
  }),
];
