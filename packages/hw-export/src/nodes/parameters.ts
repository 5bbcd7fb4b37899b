import type { Parameter } from "@splinewire/graph";
import { MAX_COEFFICIENT_BITS, MAX_PORT_BITS, MAX_STATE_BITS } from "../fixed/word-lengths.ts";
import { MAX_TAPS } from "../structure/causal.ts";

export const designPort = { title: "design", kind: ["digitalFilter", "farrow", "wavelet"] } as const;

const word = { type: "number", default: null, integer: true, min: 2, slider: [4, 32] } as const;

export const fixedPointParameters = (when?: Parameter["when"]) =>
  ({
    bits: {
      ...word,
      when,
      title: "Port bits",
      help: "Empty for 16, or the fewest that meet the target.",
      max: MAX_PORT_BITS,
    },
    stateBits: {
      ...word,
      when,
      title: "State bits",
      help: "Empty for the fewest that will do.",
      max: MAX_STATE_BITS,
    },
    coefficientBits: { ...word, when, title: "Coefficient bits", max: MAX_COEFFICIENT_BITS },
    snr: {
      type: "number",
      when,
      title: "Signal-to-noise target",
      help: "Empty to stay within about one last bit.",
      unit: "dB",
      default: null,
      min: 1,
      slider: [30, 140],
    },
    rounding: {
      type: "choice",
      when,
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
      when,
      title: "Overflow",
      default: "saturate",
      choices: { saturate: "Saturate", wrap: "Wrap" },
    },
    scaling: {
      type: "choice",
      when,
      title: "Headroom for",
      default: "tone",
      choices: { tone: "Any tone", "worst-case": "Any input", none: "Nothing" },
    },
  }) as const;

export const structureParameters = {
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
} as const;
