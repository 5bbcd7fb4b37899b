import { gaussianSource } from "@splinewire/core-filters";
import { rateParameter } from "@splinewire/core-filters/nodes";
import { defineNode } from "@splinewire/graph";
import { SplinewireError } from "@splinewire/signal";
import { addNoise, channelSeed, distort, distortionCurve } from "../arithmetic.ts";
import { shapedHold } from "../holds.ts";
import { limitSamples } from "../limits.ts";
import { quantize } from "../quantizer.ts";
import { downsample, upsample } from "../rates.ts";
import { joinChannels, sampleWithClock } from "../sampler.ts";
import { limitParameters } from "./parameters.ts";
import { sampledPorts } from "./ports.ts";

const digital = { category: "Real converters", ...sampledPorts } as const;
const seed = { type: "number", title: "Seed", default: 1, integer: true, min: 0, max: 2 ** 32 - 1 } as const;
const time = { type: "number", unit: "s", default: 0, slider: [1e-12, 1e-4], scale: "log" } as const;
const pulsed = { shape: ["zero-order", "return-to-zero"] } as const;
const factor = {
  type: "number",
  title: "Factor",
  default: 2,
  integer: true,
  min: 1,
  max: 65536,
  slider: [1, 16],
} as const;

export const converterNodes = [
  defineNode({
    ...digital,
    id: "instruments.clockedSampler",
    title: "Real sampler",
    help: "Samples at n / rate + skew + jitter, each as the mean over the aperture. Several inputs become channels, as in a multiplexed converter.",
    equation: String.raw`y_n=\frac1a\int_{-a/2}^{a/2}x\Big(\frac{n}{f_s}+\tau+\epsilon_n+u\Big)du`,
    inputs: { in: { title: "in", kind: "analog", multiple: true } },
    parameters: {
      rate: rateParameter,
      jitter: { ...time, title: "RMS jitter", min: 0 },
      skew: { ...time, title: "Skew" },
      channelSkew: { ...time, title: "Skew between channels" },
      aperture: { ...time, title: "Aperture", min: 0 },
      seed,
    },
    inLoop({ sources, parameters }) {
      const refuse = (cure: string): never => {
        throw new SplinewireError("invalid-argument", `Inside a loop, a sampler ${cure}`);
      };
      if (sources.in.length > 1) refuse("takes one wire. Give each signal a sampler of its own.");
      if (parameters.channelSkew !== 0) refuse("reads all channels at once. Set the skew between them to 0.");
      if (parameters.aperture > 0)
        refuse("reads at an instant. Set the aperture to 0, and put an analog filter before it.");
      return { kind: "sampler", ...parameters };
    },
    run: ({ inputs, sources, parameters }) => ({
      outputs: {
        out: sampleWithClock(
          inputs.in.length > 1 ? joinChannels(inputs.in, sources.in) : inputs.in[0],
          parameters,
        ),
      },
    }),
  }),
  defineNode({
    ...digital,
    id: "instruments.quantiser",
    title: "Quantiser",
    help: "2^bits levels across ±range, with clipping. A full-scale tone has a SINAD of 6.02 bits + 1.76 dB. Shaping multiplies the error by (1 − 1/z)^order.",
    equation: String.raw`y=\Delta\Big(\Big\lfloor\frac x\Delta\Big\rfloor+\frac12\Big),\quad\Delta=\frac{2R}{2^N}`,
    parameters: {
      bits: { type: "number", title: "Bits", default: 12, integer: true, min: 1, max: 52, slider: [1, 24] },
      levels: {
        type: "number",
        title: "Levels",
        help: "Any number of levels, such as 3, in place of 2^bits. Empty to go by the bits.",
        default: null,
        integer: true,
        min: 2,
        max: 2 ** 52,
      },
      range: { type: "number", title: "Range", default: 1, min: 1e-300, slider: [0.1, 10], scale: "log" },
      midTread: { type: "boolean", title: "A level at zero", default: false },
      dither: {
        type: "choice",
        title: "Dither",
        default: "none",
        choices: { none: "None", rectangular: "Rectangular", triangular: "Triangular" },
      },
      shaping: {
        type: "number",
        title: "Noise-shaping order",
        default: 0,
        integer: true,
        min: 0,
        max: 5,
        slider: [0, 5],
      },
      seed: { ...seed, when: { dither: ["rectangular", "triangular"] } },
    },
    inLoop: ({ parameters }) => ({ kind: "quantizer", ...parameters }),
    run({ inputs, parameters }) {
      const { signal, clipped, overloaded, step, warnings } = quantize(inputs.in, parameters);
      return {
        outputs: { out: signal },
        figures: {
          step: { title: "Step", value: step, unit: signal.unit },
          clipped: { title: "Clipped", value: clipped, unit: "samples" },
          overloaded: { title: "Overloaded", value: overloaded, unit: "samples" },
        },
        warnings,
      };
    },
  }),
  defineNode({
    ...digital,
    id: "instruments.distortion",
    title: "Gain, offset, distortion",
    help: "A gain error, an offset and a nonlinearity that has no memory.",
    equation: "y=a_0+a_1x+a_2x^2+a_3x^3",
    parameters: {
      gain: { type: "number", title: "Gain", default: 1, slider: [0, 2] },
      offset: { type: "number", title: "Offset", default: 0, slider: [-0.1, 0.1] },
      second: { type: "number", title: "Second order", default: 0, slider: [-0.05, 0.05] },
      third: { type: "number", title: "Third order", default: 0, slider: [-0.05, 0.05] },
    },
    inLoop({ parameters }) {
      const curve = distortionCurve(parameters);
      return { kind: "stepper", gains: [parameters.gain], start: () => (inputs) => curve(inputs[0]) };
    },
    run: ({ inputs, parameters }) => ({ outputs: { out: distort(inputs.in, parameters) } }),
  }),
  defineNode({
    ...digital,
    id: "converters.limiter",
    title: "Limiter",
    help: "Saturation: replaces each sample beyond a limit by that limit.",
    equation: String.raw`y_n=\min\big(h,\max(l,x_n)\big)`,
    parameters: limitParameters,
    inLoop: ({ parameters }) => ({ kind: "limiter", ...parameters }),
    run: ({ inputs, parameters }) => ({ outputs: { out: limitSamples(inputs.in, parameters) } }),
  }),
  defineNode({
    ...digital,
    id: "instruments.addNoise",
    title: "Add noise",
    help: "Adds white Gaussian noise to each sample.",
    equation: String.raw`y_n=x_n+w_n,\quad w_n\sim\mathcal N(0,\sigma^2)`,
    parameters: {
      rms: { type: "number", title: "RMS", default: 0.001, min: 0, slider: [1e-6, 1], scale: "log" },
      seed,
    },
    inLoop: ({ parameters: { rms, seed } }) => ({
      kind: "stepper",
      gains: [1],
      start({ channel }) {
        const gaussian = gaussianSource(channelSeed(seed, channel));
        return (inputs) => inputs[0] + rms * gaussian();
      },
    }),
    run: ({ inputs, parameters }) => ({ outputs: { out: addNoise(inputs.in, parameters) } }),
  }),
  defineNode({
    ...digital,
    id: "instruments.shapedHold",
    title: "Shaped hold",
    help: "A D/A converter that returns to zero, joins the samples with lines one period late, or carries on along the last line. Its clock may jitter.",
    equation: String.raw`y(t)=\sum_n x_n\,p(f_s t-n)`,
    outputs: { out: { title: "out", kind: "analog" } },
    parameters: {
      shape: {
        type: "choice",
        title: "Shape",
        default: "return-to-zero",
        choices: {
          "zero-order": "Zero-order",
          "return-to-zero": "Return to zero",
          "first-order": "First-order",
          predictive: "First-order, predictive",
        },
      },
      duty: {
        type: "number",
        title: "Duty",
        default: 0.5,
        min: 1e-6,
        max: 1,
        slider: [0.05, 1],
        when: { shape: ["return-to-zero"] },
      },
      jitter: { ...time, title: "RMS jitter", min: 0, when: pulsed },
      seed: { ...seed, when: pulsed },
    },
    inLoop: ({ parameters }) => ({ kind: "hold", ...parameters }),
    run: ({ inputs, parameters }) => ({ outputs: { out: shapedHold(inputs.in, parameters) } }),
  }),
  defineNode({
    ...digital,
    id: "instruments.upsample",
    title: "Upsample",
    category: "Delay and resampling",
    help: "Raises the rate by a whole factor, with no filter, so the images stay.",
    equation: "y_{Ln}=x_n",
    parameters: {
      factor,
      fill: {
        type: "choice",
        title: "Between samples",
        default: "zeros",
        choices: { zeros: "Zeros", repeat: "Repeats" },
      },
    },
    inLoop: ({ parameters }) => ({ kind: "upsample", ...parameters }),
    run: ({ inputs, parameters }) => ({
      outputs: { out: upsample(inputs.in, parameters.factor, parameters.fill) },
    }),
  }),
  defineNode({
    ...digital,
    id: "instruments.downsample",
    title: "Downsample",
    category: "Delay and resampling",
    help: "Keeps one sample in so many, with no filter, so anything above the new Nyquist frequency aliases.",
    equation: "y_n=x_{Mn+k}",
    parameters: {
      factor,
      offset: { type: "number", title: "Offset", unit: "samples", default: 0, integer: true, min: 0 },
    },
    inLoop: ({ parameters }) => ({ kind: "downsample", ...parameters }),
    run: ({ inputs, parameters }) => ({
      outputs: { out: downsample(inputs.in, parameters.factor, parameters.offset) },
    }),
  }),
];
