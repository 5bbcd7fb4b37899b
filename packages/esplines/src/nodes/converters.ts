import { boundaryParameter, rateParameter } from "@splinewire/core-filters/nodes";
import { defineNode } from "@splinewire/graph";
import { formatQuantity, SplinewireError } from "@splinewire/signal";
import { sampleOnDemand } from "../evaluation/sample.ts";
import { analogFilter } from "../signals/combine.ts";
import { splineOver } from "../signals/construct.ts";
import { interpolate } from "../signals/interpolate.ts";
import { switchOn } from "../signals/switch-on.ts";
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
    inLoop: ({ inputs }) => ({ kind: "analogFilter", filter: inputs.filter }),
    run({ inputs }) {
      const growth = Math.max(...inputs.filter.poles.map(([re]) => re));
      const doubling = formatQuantity(Math.LN2 / growth, "s", 3);
      return {
        outputs: { out: analogFilter(inputs.in, inputs.filter) },
        warnings: growth > 0 ? [`The filter is unstable, so its output doubles every ${doubling}.`] : [],
      };
    },
  }),
  defineNode({
    id: "esplines.switchOn",
    title: "Switch on",
    category: "Processing",
    help: "Zero before the time, and the input ever after. The filters after it start from rest, as an integrator must.",
    equation: String.raw`y(t)=x(t)\,u(t-t_0)`,
    inputs: analogIn,
    outputs: analogOut,
    parameters: {
      time: {
        type: "number",
        title: "Time",
        unit: "s",
        default: null,
        help: "Empty for the start of the input's span.",
      },
    },
    run: ({ inputs, parameters }) => ({ outputs: { out: switchOn(inputs.in, parameters.time) } }),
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
    inLoop: ({ parameters: { rate } }) => ({ kind: "sampler", rate }),
    run: ({ inputs, parameters }) => ({ outputs: { out: sampleOnDemand(inputs.in, parameters) } }),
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
    inLoop: () => ({ kind: "hold" }),
    run: ({ inputs, parameters }) => ({
      outputs: { out: splineOver(inputs.in, { ...parameters, basis: 1 }) },
    }),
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
    inLoop({ inputs, parameters }) {
      if (!inputs.basis && parameters.order === 1) return { kind: "hold" };
      throw new SplinewireError(
        "invalid-argument",
        "A spline through the samples needs later ones, so it cannot run inside a loop. Use a Hold, a Shaped hold or Spline from coefficients.",
      );
    },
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
    inLoop: ({ inputs, parameters }) => ({ kind: "hold", basis: inputs.basis ?? parameters.order }),
    run: ({ inputs, parameters: { order, boundary } }) => ({
      outputs: { out: splineOver(inputs.in, { basis: inputs.basis ?? order, boundary }) },
    }),
  }),
];
