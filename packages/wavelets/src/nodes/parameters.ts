import { boundaryParameter } from "@splinewire/core-filters/nodes";
import { channelIndex, type SampledSignal, trimToSpan } from "@splinewire/signal";
import { MAX_LEVELS } from "../transform/decompose.ts";

export const waveletPort = { title: "wavelet", kind: "wavelet", optional: true } as const;

export const levelParameters = {
  levels: {
    type: "number",
    title: "Levels",
    help: "Empty for 6, or fewer on short data.",
    default: null,
    integer: true,
    min: 1,
    max: MAX_LEVELS,
    slider: [1, 10],
  },
  boundary: { ...boundaryParameter, default: "half-symmetric" },
} as const;

export const transformParameter = {
  type: "choice",
  title: "Transform",
  default: "decimated",
  choices: {
    decimated: "Decimated",
    undecimated: "Undecimated",
    "shift-invariant": "Shift-invariant (analytic)",
  },
} as const;

export const keepParameter = {
  type: "number",
  title: "Keep",
  help: "The fraction of the coefficients.",
  default: 0.1,
  min: 1e-9,
  max: 1,
  slider: [0.01, 0.5],
  scale: "log",
} as const;

export const channelParameter = {
  type: "text",
  title: "Channel",
  default: "0",
  help: "An index from 0, or a name.",
} as const;

export const samplesOf = (signal: SampledSignal, channel: string): Float64Array =>
  trimToSpan(signal).channels[channelIndex(signal.channelNames, channel)];
