import { checkConjugates } from "@splinewire/core-filters";
import { defineNode, frequencyParameter } from "@splinewire/graph";
import { convolve, crossCorrelate } from "../calculus/convolve.ts";
import { differentiate } from "../calculus/differentiate.ts";
import { dilate, MAX_DILATION } from "../calculus/dilate.ts";
import { mirror } from "../calculus/mirror.ts";
import { modulate } from "../calculus/modulate.ts";
import { add, realPart } from "../signals/combine.ts";
import { analogIn, analogOut } from "./ports.ts";

const shared = { category: "Calculus", outputs: analogOut } as const;
const twoInputs = { a: { title: "a", kind: "analog" }, b: { title: "b", kind: "analog" } } as const;

export const calculusNodes = [
  defineNode({
    ...shared,
    id: "esplines.sum",
    title: "Sum",
    help: "Adds any number of analog signals, whatever their knots.",
    equation: String.raw`y(t)=\sum_i x_i(t)`,
    inputs: { in: { title: "in", kind: "analog", multiple: true } },
    parameters: {},
    inLoop: () => ({ kind: "sum" }),
    run: ({ inputs }) => ({ outputs: { out: add(inputs.in[0], ...inputs.in.slice(1)) } }),
  }),
  defineNode({
    ...shared,
    id: "esplines.convolve",
    title: "Convolve",
    help: "The convolution of two signals that have a beginning and an end.",
    equation: String.raw`y(t)=\int a(u)\,b(t-u)\,du`,
    inputs: twoInputs,
    parameters: {},
    run: ({ inputs }) => ({ outputs: { out: convolve(inputs.a, inputs.b) } }),
  }),
  defineNode({
    ...shared,
    id: "esplines.correlate",
    title: "Cross-correlate",
    help: "The cross-correlation, which peaks at the time by which b lags a.",
    equation: String.raw`y(t)=\int a(u)\,b(u+t)\,du`,
    inputs: twoInputs,
    parameters: {},
    run: ({ inputs }) => ({ outputs: { out: crossCorrelate(inputs.a, inputs.b) } }),
  }),
  defineNode({
    ...shared,
    id: "esplines.mirror",
    title: "Mirror",
    help: "Reverses an analog signal in time, about t = 0.",
    equation: "y(t)=x(-t)",
    inputs: analogIn,
    parameters: {},
    run: ({ inputs }) => ({ outputs: { out: mirror(inputs.in) } }),
  }),
  defineNode({
    ...shared,
    id: "esplines.modulate",
    title: "Modulate",
    help: "Multiplies a signal by a cosine that may grow or decay.",
    equation: String.raw`y(t)=x(t)\,e^{\sigma t}\cos(2\pi ft)`,
    inputs: analogIn,
    parameters: {
      frequency: frequencyParameter("Frequency", 1000, { min: 0 }),
      growth: { type: "number", title: "Growth", unit: "1/s", default: 0 },
    },
    run: ({ inputs, parameters: { frequency, growth } }) => ({
      outputs: { out: realPart(modulate(inputs.in, [growth, 2 * Math.PI * frequency])) },
    }),
  }),
  defineNode({
    ...shared,
    id: "esplines.differentiate",
    title: "Differentiate",
    help: "Applies ∏(D − root). One root at 0 is the first derivative, and two are the second.",
    equation: String.raw`y=\prod_k\Big(\frac{d}{dt}-r_k\Big)\,x`,
    inputs: analogIn,
    parameters: { roots: { type: "roots", title: "Roots", unit: "rad/s", default: [[0, 0]] } },
    inLoop: "Inside a loop, give these roots to an analog filter as its zeros.",
    run({ inputs, parameters: { roots } }) {
      checkConjugates(roots, "zero");
      return { outputs: { out: differentiate(inputs.in, roots) } };
    },
  }),
  defineNode({
    ...shared,
    id: "esplines.dilate",
    title: "Dilate",
    help: "Stretches a spline in time by a whole factor, on knots with the same spacing.",
    equation: "y(t)=x(t/m)",
    inputs: analogIn,
    parameters: {
      factor: {
        type: "number",
        title: "Factor",
        default: 2,
        integer: true,
        min: 1,
        max: MAX_DILATION,
        slider: [1, 16],
      },
    },
    run: ({ inputs, parameters }) => ({ outputs: { out: dilate(inputs.in, parameters.factor) } }),
  }),
];
