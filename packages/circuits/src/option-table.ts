// Each option's type, range and default, from which the library, the nodes and the command line all take them.
// The choice "auto" stands for an option that is left out.
import { BOARD_SEED_OPTION, TOLERANCE_OPTION } from "@splinewire/signal/internal";

const figure = { type: "number", default: null, scale: "log" } as const;

export const OP_AMP_OPTIONS = {
  gainBandwidth: {
    ...figure,
    title: "Gain-bandwidth",
    unit: "Hz",
    min: 1e-9,
    slider: [1e5, 1e9],
    help: "Of the op-amps that are replaced. Empty for the model's own, or no limit.",
  },
  openLoopGain: {
    ...figure,
    title: "Open-loop gain",
    min: 1e-9,
    slider: [1e3, 1e7],
    help: "As a ratio. Empty for the model's own, or 1e10.",
  },
  outputResistance: {
    type: "number",
    title: "Output resistance",
    unit: "Ω",
    default: null,
    min: 0,
    slider: [0, 200],
    help: "Empty for the model's own, or 0.",
  },
  pins: {
    type: "text",
    title: "Pin order",
    default: "",
    help: "Such as in- in+ out, or TL071: in+ in- v+ v- out. Empty to find it.",
  },
} as const;

export const BOARD_OPTIONS = {
  resistorTolerance: { ...TOLERANCE_OPTION, title: "Resistor tolerance" },
  capacitorTolerance: { ...TOLERANCE_OPTION, title: "Capacitor tolerance" },
  inductorTolerance: { ...TOLERANCE_OPTION, title: "Inductor tolerance" },
  seed: BOARD_SEED_OPTION,
} as const;

export const MAX_FIT_ORDER = 40;

const edge = { ...figure, unit: "Hz", min: 0, slider: [1, 1e9] } as const;

export const FIT_OPTIONS = {
  order: {
    type: "number",
    title: "Order",
    default: null,
    integer: true,
    min: 0,
    max: MAX_FIT_ORDER,
    slider: [1, 16],
    help: "The number of poles. Empty for the fewest that fit.",
  },
  from: { ...edge, title: "From", help: "Empty for the lowest measured." },
  to: { ...edge, title: "To", help: "Empty for the highest measured." },
  deadTime: {
    type: "number",
    title: "Dead time",
    unit: "s",
    default: null,
    help: "A pure delay to take out first. Empty for an estimate.",
  },
} as const;

export const RESPONSE_OPTIONS = {
  form: {
    type: "choice",
    title: "Columns",
    default: "auto",
    help: "What a table's values are.",
    choices: {
      auto: "From the table",
      "db-degrees": "dB and degrees",
      "db-radians": "dB and radians",
      "ratio-degrees": "Ratio and degrees",
      "ratio-radians": "Ratio and radians",
      "real-imaginary": "Real and imaginary",
    },
  },
  frequencyUnit: {
    type: "choice",
    title: "Frequency unit",
    default: "auto",
    choices: {
      auto: "From the table",
      Hz: "Hz",
      kHz: "kHz",
      MHz: "MHz",
      GHz: "GHz",
      "rad/s": "rad/s",
      log10: "log10 of Hz",
    },
  },
} as const;

export const NETLIST_EXTENSIONS = [".cir", ".net", ".sp", ".spi", ".spice", ".ckt"] as const;
export const LIBRARY_EXTENSIONS = [".lib", ".sub", ".inc", ".mod"] as const;
