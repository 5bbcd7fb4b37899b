// Each option's type, range and default, from which the library, the nodes and the command line all take them.
import { BOARD_SEED_OPTION, TOLERANCE_OPTION } from "@splinewire/signal/internal";

/** The values of `DigitalTarget`. */
export const DIGITAL_TARGETS = ["c", "verilog", "vhdl", "cmsis", "scipy", "matlab"] as const;
export const SERIES = ["E12", "E24", "E96"] as const;

export const DEFAULT_PORT_BITS = 16;
export const MAX_PORT_BITS = 48;
export const MAX_STATE_BITS = 62;
export const MAX_COEFFICIENT_BITS = 53;
export const MAX_TAPS = 4096;

const word = { type: "number", default: null, integer: true, min: 2, slider: [4, 32] } as const;

export const ARITHMETIC_OPTIONS = {
  bits: {
    ...word,
    title: "Port bits",
    help: `Empty for ${DEFAULT_PORT_BITS}, or the fewest that meet the target.`,
    max: MAX_PORT_BITS,
  },
  stateBits: {
    ...word,
    title: "State bits",
    help: "Empty for the fewest that will do.",
    max: MAX_STATE_BITS,
  },
  coefficientBits: {
    ...word,
    title: "Coefficient bits",
    help: "Empty for the fewest that will do.",
    max: MAX_COEFFICIENT_BITS,
  },
  snr: {
    type: "number",
    title: "Signal-to-noise target",
    help: "Empty to stay within about one last bit.",
    unit: "dB",
    default: null,
    min: 1,
    slider: [30, 140],
  },
  rounding: {
    type: "choice",
    title: "Rounding",
    default: "nearest",
    choices: {
      nearest: "To nearest",
      even: "To nearest, ties to even",
      floor: "Down",
      zero: "Towards zero",
    },
  },
  overflow: {
    type: "choice",
    title: "Overflow",
    default: "saturate",
    choices: { saturate: "Saturate", wrap: "Wrap" },
  },
  scaling: {
    type: "choice",
    title: "Headroom for",
    default: "tone",
    choices: { tone: "Any tone", "worst-case": "Any input", none: "Nothing" },
  },
} as const;

export const STRUCTURE_OPTIONS = {
  lookAhead: {
    type: "number",
    title: "Look-ahead taps",
    help: "For a two-sided filter. Empty for as much as the word length needs.",
    unit: "samples",
    default: null,
    integer: true,
    min: 1,
    max: MAX_TAPS,
    slider: [1, 64],
  },
  side: {
    type: "choice",
    title: "Side of a wavelet bank",
    default: "analysis",
    choices: { analysis: "Analysis", synthesis: "Synthesis" },
  },
  sections: {
    type: "choice",
    title: "Sections near z = 1",
    help: "State space needs far fewer bits for a low cutoff.",
    default: "auto",
    choices: {
      auto: "Direct, unless C needs state space",
      direct: "Direct form I",
      "state-space": "State space",
    },
  },
} as const;

const rate = { type: "number", unit: "Hz", default: null, min: 1e-9, max: 1e13, scale: "log" } as const;

export const CLOCK_OPTIONS = {
  clock: {
    ...rate,
    title: "Clock",
    help: "The products share the fewest multipliers that keep up. Empty for one multiplier each.",
    slider: [1e6, 2e8],
  },
  multiplierBits: { type: "number", title: "Multiplier bits", default: 16, integer: true, min: 8, max: 27 },
  channels: {
    type: "number",
    title: "Channels",
    help: "They take turns on one stream.",
    default: 1,
    integer: true,
    min: 1,
    max: 256,
    slider: [1, 16],
  },
  rate: {
    ...rate,
    title: "Sample rate",
    help: "For a design that has none, such as a wavelet.",
    slider: [1e3, 1e7],
  },
} as const;

export const NARROW_OPTIONS = {
  narrow: {
    type: "boolean",
    title: "Narrow arithmetic",
    help: "Keeps to float, or to products of 32-bit words, whatever that costs.",
    default: false,
  },
} as const;

export const CONVERTER_OPTIONS = {
  inputBits: {
    ...word,
    title: "Input bits",
    help: "1 takes a PDM stream. Empty for the port bits.",
    min: 1,
    max: MAX_PORT_BITS,
    slider: [1, 32],
  },
} as const;

export const BOARD_OPTIONS = {
  tolerance: {
    ...TOLERANCE_OPTION,
    title: "Tolerance",
    help: "Makes the output one board's filter, with each part off by up to this.",
  },
  seed: BOARD_SEED_OPTION,
  gainBandwidth: {
    type: "number",
    title: "Gain-bandwidth",
    help: "Of the op-amps. Empty for ideal ones.",
    unit: "Hz",
    default: null,
    min: 1e-9,
    max: 1e13,
    slider: [1e5, 1e9],
    scale: "log",
  },
} as const;
