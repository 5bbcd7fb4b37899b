import { defineNode, frequencyParameter } from "@splinewire/graph";
import type { DigitalFilter } from "@splinewire/signal";
import { applyFilter } from "../apply.ts";
import { digitalFilter, firFilter } from "../custom.ts";
import { causalRadiusFor } from "../direction.ts";
import { growthWarnings } from "../growth.ts";
import { DEFAULT_PRECISION } from "../plan.ts";
import { bilinear, matchedZ } from "../transforms.ts";
import { boundaryParameter, rateParameter } from "./parameters.ts";

const outputs = { filter: { title: "design", kind: "digitalFilter" } } as const;
const analogInput = { filter: { title: "analog", kind: "analogFilter" } } as const;
const delay = {
  type: "number",
  title: "Delay",
  unit: "samples",
  default: 0,
  integer: true,
  min: -1e6,
  max: 1e6,
} as const;

const designed = (filter: DigitalFilter): { outputs: { filter: DigitalFilter }; warnings: string[] } => ({
  outputs: { filter },
  warnings: growthWarnings(filter),
});

export const digital = defineNode({
  id: "filters.digital",
  title: "Digital poles and zeros",
  category: "Filter design",
  help: "A digital filter from its roots, which can be dragged. A pole outside the unit circle runs backwards in time, unless every pole is set to run forwards.",
  equation: String.raw`H(z)=g\,z^{-d}\,\frac{\prod(1-z_k z^{-1})}{\prod(1-p_k z^{-1})}`,
  inputs: {},
  outputs,
  parameters: {
    poles: { type: "roots", title: "Poles", default: [[0.5, 0]] },
    zeros: { type: "roots", title: "Zeros", default: [] },
    gain: { type: "number", title: "Gain", default: 0.5 },
    delay,
    rate: rateParameter,
    causal: {
      type: "boolean",
      title: "Every pole runs forwards",
      default: false,
      help: "A pole outside the unit circle then makes the response grow, as an unstable plant's does.",
    },
  },
  run: ({ parameters }) =>
    designed(digitalFilter({ ...parameters, ...(parameters.causal && causalRadiusFor(parameters.poles)) })),
});

export const fir = defineNode({
  id: "filters.fir",
  title: "FIR taps",
  category: "Filter design",
  help: "A digital filter from the samples of its impulse response.",
  equation: String.raw`H(z)=z^{-d}\sum_k h_k\,z^{-k}`,
  inputs: {},
  outputs,
  parameters: {
    taps: { type: "numbers", title: "Taps", default: [0.25, 0.5, 0.25] },
    delay,
    rate: rateParameter,
  },
  run: ({ parameters }) => ({ outputs: { filter: firFilter(parameters.taps, parameters) } }),
});

export const bilinearNode = defineNode({
  id: "filters.bilinear",
  title: "Bilinear transform",
  category: "Filter design",
  help: "The classical mapping from analog to digital, which warps the frequency axis.",
  equation: String.raw`s=2f_s\,\frac{z-1}{z+1}`,
  inputs: analogInput,
  outputs,
  parameters: {
    rate: rateParameter,
    prewarp: frequencyParameter("Prewarp at", null, { help: "Where the two responses agree. Empty for DC." }),
  },
  run: ({ inputs, parameters }) => designed(bilinear(inputs.filter, parameters)),
});

export const matchedZNode = defineNode({
  id: "filters.matchedZ",
  title: "Matched-z transform",
  category: "Filter design",
  help: "Maps every pole and zero through z = exp(s / rate).",
  equation: "z_k=e^{s_k/f_s}",
  inputs: analogInput,
  outputs,
  parameters: {
    rate: rateParameter,
    matchAt: frequencyParameter("Match gain at", null, {
      min: 0,
      help: "Empty for a frequency in the passband.",
    }),
  },
  run: ({ inputs, parameters }) => designed(matchedZ(inputs.filter, parameters)),
});

export const apply = defineNode({
  id: "filters.apply",
  title: "Digital filter",
  category: "Processing",
  help: "Runs a digital signal through a digital filter design, causal or two-sided.",
  equation: String.raw`y_n=\sum_k h_k\,x_{n-k}`,
  inputs: { in: { title: "in", kind: "sampled" }, filter: { title: "design", kind: "digitalFilter" } },
  outputs: { out: { title: "out", kind: "sampled" } },
  parameters: {
    boundary: boundaryParameter,
    precision: {
      type: "number",
      title: "Precision",
      help: "The error that cutting off the filter's tails may add, as a fraction of the input's peak.",
      default: DEFAULT_PRECISION,
      min: 1e-20,
      max: 0.1,
    },
    tails: {
      type: "boolean",
      title: "Keep tails",
      default: false,
      help: "Also passes on what rings before and after the record.",
    },
  },
  inLoop: ({ inputs }) => ({ kind: "digitalFilter", filter: inputs.filter }),
  run: ({ inputs, parameters }) => ({
    outputs: { out: applyFilter(inputs.in, inputs.filter, parameters) },
    warnings: growthWarnings(inputs.filter),
  }),
});
