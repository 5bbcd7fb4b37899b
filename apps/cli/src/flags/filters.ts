import { ROLL_OFF_OPTION } from "@splinewire/core-filters/internal";
import type { Command } from "commander";
import { addFlags } from "./from-table.ts";

export const FILTER_HELP = "a filter in any of the forms below, or a file that holds one";

export const FILTER_FORMS = `
A filter is an expression, lists of coefficients, a name, JSON, a netlist or a short form.
  "1/(s^2+2s+1)"          "(z+1)/(z-0.5)"            "b=[1 1]; a=[1 -0.5]"
  a-weighting             c-weighting                riaa
  deemphasis-50us         deemphasis-75us            {"zeros", "poles", "gain"}
  board.cir, whose output is the node out, or board.cir:NODE
Short forms are FAMILY:ORDER:CUTOFF[:RIPPLE][:ATTENUATION][:BAND]. ORDER counts poles.
  butter:4:20kHz          bessel:6:15kHz             rc:1:8kHz
  cheby1:5:18kHz:0.5dB    cheby2:5:22kHz:60dB        ellip:7:20kHz:0.1dB:80dB
  butter:2:0.5Hz:highpass butter:6:9kHz-11kHz:bandpass (or bandstop)
CUTOFF is the -3 dB point for butter and bessel, the passband's edge for cheby1
and ellip, the stopband's edge for cheby2, and each stage's corner for rc.`;

export const addRollOffFlag = (command: Command): Command =>
  addFlags(
    command,
    { rollOff: ROLL_OFF_OPTION },
    { rollOff: "make an improper filter proper, with poles at this frequency" },
  );
