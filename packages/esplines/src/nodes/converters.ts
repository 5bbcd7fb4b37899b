import { boundaryParameter, rateParameter } from "@splinewire/core-filters/nodes";
import { defineNode } from "@splinewire/graph";
import { sample } from "../evaluation/sample.ts";
import { analogFilter } from "../signals/combine.ts";
import { hold, reconstruct } from "../signals/construct.ts";
import { interpolate } from "../signals/interpolate.ts";
import { analogIn, analogOut, basisInput, orderParameter, sampledIn } from "./ports.ts";

export const converterNodes = [
  defineNode({
    id: "esplines.analogFilter",
    title: "Analog filter",
    category: "Processing",
    help: "The exact output of an analog filter design, with no time step.",
    equation: String.raw`y(t)=\int h(u)\,x(t-u)\,du`,
    inputs: { ...analogIn, filter: { title: "design", kind: "analogFilter" } },
    outputs: analogOut,
    parameters: {},
    run: ({ inputs }) => ({ outputs: { out: analogFilter(inputs.in, inputs.filter) } }),
  }),
  defineNode({
    id: "esplines.sampler",
    title: "Sampler",
    category: "Converters",
    help: "An ideal A/D converter: the signal's exact values at any rate, over its whole span.",
    equation: "y_n=x(n/f_s)",
    bridge: true,
    inputs: analogIn,
    outputs: { out: { title: "out", kind: "sampled" } },
    parameters: {
      rate: rateParameter,
      margin: {
        type: "number",
        title: "Margin",
        help: "Further samples before and after the span, so that a correction sees no abrupt ends. Files and meters leave them out.",
        unit: "samples",
        default: 0,
        integer: true,
        min: 0,
        max: 1e7,
      },
    },
    run: ({ inputs, parameters }) => ({ outputs: { out: sample(inputs.in, parameters) } }),
  }),
  defineNode({
    id: "esplines.hold",
    title: "Hold",
    category: "Converters",
    help: "An ideal D/A converter, which keeps each sample for one period.",
    equation: String.raw`y(t)=x_{\lfloor f_s t\rfloor}`,
    bridge: true,
    inputs: sampledIn,
    outputs: analogOut,
    parameters: { boundary: boundaryParameter },
    run: ({ inputs, parameters }) => ({ outputs: { out: hold(inputs.in, parameters) } }),
  }),
  defineNode({
    id: "esplines.interpolate",
    title: "Interpolate",
    category: "Converters",
    help: "The spline that passes through the samples.",
    equation: String.raw`y(t)=\sum_k c_k\,\beta(f_s t-k),\quad y(n/f_s)=x_n`,
    bridge: true,
    inputs: { ...sampledIn, ...basisInput },
    outputs: analogOut,
    parameters: { order: orderParameter(1), boundary: boundaryParameter },
    run: ({ inputs, parameters: { order, boundary } }) => ({
      outputs: { out: interpolate(inputs.in, { basis: inputs.basis ?? order, boundary }) },
    }),
  }),
  defineNode({
    id: "esplines.reconstruct",
    title: "Spline from coefficients",
    category: "Converters",
    help: "Takes the samples as B-spline coefficients, such as Q1 gives.",
    equation: String.raw`y(t)=\sum_k c_k\,\beta(f_s t-k)`,
    inputs: { ...sampledIn, ...basisInput },
    outputs: analogOut,
    parameters: { order: orderParameter(0), boundary: boundaryParameter },
    run: ({ inputs, parameters: { order, boundary } }) => ({
      outputs: { out: reconstruct(inputs.in, { basis: inputs.basis ?? order, boundary }) },
    }),
  }),
];
