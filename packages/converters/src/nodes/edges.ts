import { subtract } from "@splinewire/esplines";
import { defineNode } from "@splinewire/graph";
import { pwm } from "../edges/pwm.ts";
import { clip, comparator } from "../edges/thresholds.ts";
import { limitParameters } from "./parameters.ts";
import { analogPorts } from "./ports.ts";

const analog = { category: "Real converters", ...analogPorts } as const;
const tolerance = {
  type: "number",
  title: "Tolerance",
  help: "The largest error in following the input, as a fraction of its peak.",
  default: 1e-9,
  min: 1e-13,
  max: 0.01,
} as const;

export const edgeNodes = [
  defineNode({
    ...analog,
    id: "converters.pwm",
    title: "PWM",
    help: "A pulse-width modulator whose carrier is at the sample rate. Its edges are at exact instants, and the mean over each period is that period's sample.",
    equation: String.raw`d_n=\frac12\Big(1+\frac{x_n}{R}\Big)`,
    inputs: { in: { title: "in", kind: "sampled" } },
    parameters: {
      range: { type: "number", title: "Range", default: 1, min: 1e-300, slider: [0.1, 10], scale: "log" },
      alignment: {
        type: "choice",
        title: "Pulse",
        default: "center",
        choices: { center: "Centred", left: "Left-aligned", right: "Right-aligned" },
      },
      steps: {
        type: "number",
        title: "Counter steps",
        help: "How many steps of the period the width is rounded to. Empty for an exact width.",
        default: null,
        integer: true,
        min: 1,
        max: 2 ** 52,
      },
    },
    inLoop: "Inside a loop, a Limiter and a Hold give its mean over each period.",
    run({ inputs, parameters }) {
      const { signal, warnings } = pwm(inputs.in, parameters);
      return { outputs: { out: signal }, warnings };
    },
  }),
  defineNode({
    ...analog,
    id: "converters.comparator",
    title: "Comparator",
    help: "High while the input, less the reference, is above the threshold. It switches at the crossing itself, not at a clock. With a triangle as the reference it makes natural PWM.",
    equation: String.raw`y(t)=\operatorname{sgn}\big(x(t)-r(t)-\theta\big)`,
    inputs: { ...analog.inputs, reference: { title: "reference", kind: "analog", optional: true } },
    parameters: {
      threshold: { type: "number", title: "Threshold", default: 0, slider: [-1, 1] },
      hysteresis: { type: "number", title: "Hysteresis", default: 0, min: 0, slider: [0, 1] },
      low: { type: "number", title: "Low output", default: -1 },
      high: { type: "number", title: "High output", default: 1 },
      tolerance,
    },
    inLoop: "Inside a loop, use a Sampler and a Quantiser of 1 bit.",
    run({ inputs: { in: signal, reference }, parameters }) {
      const difference = reference ? { ...subtract(signal, reference), span: signal.span } : signal;
      return { outputs: { out: comparator(difference, parameters) } };
    },
  }),
  defineNode({
    ...analog,
    id: "converters.clipper",
    title: "Analog clipper",
    help: "Keeps an analog signal between two limits. Its corners are sharp, so no harmonic aliases.",
    equation: String.raw`y(t)=\min\big(h,\max(l,x(t))\big)`,
    parameters: { ...limitParameters, tolerance },
    inLoop: "Inside a loop, put a Limiter on a digital wire.",
    run: ({ inputs, parameters }) => ({ outputs: { out: clip(inputs.in, parameters) } }),
  }),
];
