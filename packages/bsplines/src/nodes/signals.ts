import { isCausal } from "@splinewire/core-filters";
import { boundaryParameter, rateParameter } from "@splinewire/core-filters/nodes";
import { defineNode } from "@splinewire/graph";
import { type SampledSignal, SplinewireError, sampleCount, trimToSpan } from "@splinewire/signal";
import { splinePrefilter } from "../kernels/kernel.ts";
import { DELAY_OPTIONS, KERNEL_OPTIONS, RESAMPLE_OPTIONS, SHIFT_OPTIONS } from "../option-table.ts";
import { differentiate, integrate } from "../time/calculus.ts";
import { delay, deskew } from "../time/delay.ts";
import { estimateDelay } from "../time/estimate.ts";
import { resample } from "../time/resample.ts";
import { derivativeFilter, farrowStructure, interpolationFilter } from "../time/shifted.ts";

const input = { in: { title: "in", kind: "sampled" } } as const;
const transform = {
  category: "Delay and resampling",
  inputs: input,
  outputs: { out: { title: "out", kind: "sampled" } },
} as const;
const design = {
  category: "Delay and resampling",
  inputs: {},
  outputs: { filter: { title: "design", kind: "digitalFilter" } },
} as const;
const mirrored = {
  ...SHIFT_OPTIONS,
  boundary: { ...boundaryParameter, default: "whole-symmetric" },
} as const;

/** A control signal's value at a time, between samples along straight lines, and held past its ends. */
function controlAt(control: SampledSignal): (time: number) => number {
  const { channels, start, rate } = trimToSpan(control);
  const [values] = channels;
  if (channels.length > 1 || values.length === 0)
    throw new SplinewireError("invalid-argument", "A control signal needs one channel with samples in it.");
  return (time) => {
    const position = Math.max(0, Math.min(values.length - 1, (time - start) * rate));
    const n = Math.floor(position);
    return n === position ? values[n] : values[n] + (position - n) * (values[n + 1] - values[n]);
  };
}

export const signalNodes = [
  defineNode({
    ...transform,
    id: "bsplines.delay",
    title: "Fractional delay",
    help: "Makes a digital signal later by any number of samples, with a shifted B-spline. The modulation, in samples, is added to the delay.",
    equation: "y_n=x(n-D-m_n)",
    mixedRates: true,
    inputs: { ...input, modulation: { title: "modulation", kind: "sampled", optional: true } },
    parameters: {
      samples: { type: "number", title: "Delay", unit: "samples", default: 0.5, slider: [-4, 4] },
      ...DELAY_OPTIONS,
    },
    inLoop({ sources, parameters }) {
      if (sources.modulation.length > 0)
        throw new SplinewireError(
          "invalid-argument",
          "Inside a loop, the delay cannot be modulated. Remove that wire.",
        );
      const { samples } = parameters;
      if (Number.isInteger(samples)) return { kind: "digitalFilter", filter: { taps: [1], delay: samples } };
      const { rate: _, ...filter } = interpolationFilter({ ...parameters, advance: -samples, rate: 1 });
      if (isCausal({ ...filter, rate: 1 }) && filter.delay >= 0) return { kind: "digitalFilter", filter };
      throw new SplinewireError(
        "invalid-argument",
        "This delay's spline needs later samples, so it cannot run inside a loop. Set its order to 2 and its shift to 0, or use an Analog delay.",
      );
    },
    run({ inputs: { in: signal, modulation }, parameters }) {
      const extra = modulation && controlAt(modulation);
      const delays = extra
        ? new Float64Array(sampleCount(signal)).map(
            (_, n) => parameters.samples + extra(signal.start + n / signal.rate),
          )
        : parameters.samples;
      return { outputs: { out: delay(signal, delays, parameters) } };
    },
  }),
  defineNode({
    ...transform,
    id: "bsplines.resample",
    title: "Resample",
    help: "Changes the sample rate by any ratio. A speed signal varies it: the input plays at 1 plus that signal.",
    equation: String.raw`y_n=x(n\,f_\text{in}/f_\text{out})`,
    mixedRates: true,
    inputs: { ...input, speed: { title: "speed", kind: "sampled", optional: true } },
    parameters: { rate: { ...rateParameter, title: "New rate", default: 44100 }, ...RESAMPLE_OPTIONS },
    run({ inputs, parameters }) {
      const extra = inputs.speed && controlAt(inputs.speed);
      const { start } = trimToSpan(inputs.in);
      const speed = extra && ((time: number): number => 1 + extra(start + time));
      return { outputs: { out: resample(inputs.in, { ...parameters, speed }) } };
    },
  }),
  defineNode({
    ...transform,
    id: "bsplines.deskew",
    title: "Deskew",
    help: "Brings the channels of a multiplexed converter to common instants.",
    equation: String.raw`y_{c,n}=x_c(n-\tau_c f_s)`,
    parameters: {
      skews: {
        type: "numbers",
        title: "Skews",
        help: "How late each channel was sampled. Empty for equal turns within one sample period.",
        unit: "s",
        default: [],
      },
      ...mirrored,
    },
    run: ({ inputs, parameters: { skews, ...options } }) => ({
      outputs: { out: deskew(inputs.in, { ...options, skews: skews.length > 0 ? skews : undefined }) },
    }),
  }),
  defineNode({
    ...transform,
    id: "bsplines.derivative",
    title: "Spline derivative",
    help: "The slope per second of the shifted B-spline through the samples.",
    equation: "y_n=x'(n/f_s)",
    parameters: mirrored,
    run: ({ inputs, parameters }) => ({ outputs: { out: differentiate(inputs.in, parameters) } }),
  }),
  defineNode({
    ...transform,
    id: "bsplines.integral",
    title: "Spline integral",
    help: "The integral over seconds of the shifted B-spline through the samples, from the first one on.",
    equation: String.raw`y_n=\int_0^{n/f_s}x(t)\,dt`,
    parameters: mirrored,
    run: ({ inputs, parameters }) => ({ outputs: { out: integrate(inputs.in, parameters) } }),
  }),
  defineNode({
    ...design,
    id: "bsplines.delayFilter",
    title: "Delay filter design",
    help: "The filter that advances a signal by d samples, or its derivative D(Δ, d, z).",
    equation: String.raw`G(\Delta,d,z)=\frac{\beta(\Delta+d,z)}{\beta(\Delta,z)}`,
    parameters: {
      advance: { type: "number", title: "Advance d", unit: "samples", default: 0.5, slider: [-1, 1] },
      derivative: { type: "boolean", title: "Derivative", default: false },
      ...SHIFT_OPTIONS,
      rate: rateParameter,
    },
    run: ({ parameters }) => ({
      outputs: { filter: (parameters.derivative ? derivativeFilter : interpolationFilter)(parameters) },
    }),
  }),
  defineNode({
    ...design,
    id: "bsplines.farrow",
    title: "Farrow design",
    help: "The shifted B-spline as parallel branches, for hardware whose delay is set at run time.",
    equation: String.raw`x(n+d)=\sum_k(\Delta+d)^k\,y_k[n]`,
    outputs: { farrow: { title: "design", kind: "farrow" } },
    parameters: { ...SHIFT_OPTIONS, order: { ...SHIFT_OPTIONS.order, default: 4 }, rate: rateParameter },
    run: ({ parameters }) => ({ outputs: { farrow: farrowStructure(parameters) } }),
  }),
  defineNode({
    ...design,
    id: "bsplines.prefilter",
    title: "Spline prefilter design",
    help: "The two-sided filter that turns samples into a centred kernel's coefficients.",
    equation: String.raw`P(z)=\frac1{\sum_k\beta(k)\,z^{-k}}`,
    parameters: { ...KERNEL_OPTIONS, rate: rateParameter },
    run: ({ parameters }) => ({ outputs: { filter: splinePrefilter(parameters) } }),
  }),
  defineNode({
    id: "bsplines.delayMeter",
    title: "Delay meter",
    category: "Instruments",
    help: "Measures how much later a digital signal is than its reference, to a small fraction of a sample.",
    equation: String.raw`x(t)\approx g\,r(t-\tau)`,
    inputs: { in: { title: "signal", kind: "sampled" }, reference: { title: "reference", kind: "sampled" } },
    outputs: {},
    parameters: {
      maxDelay: {
        type: "number",
        title: "Largest delay",
        unit: "samples",
        default: null,
        min: 0.5,
        help: "Empty for any.",
      },
      channel: { type: "text", title: "Channel", default: "0", help: "An index from 0, or a name." },
    },
    run({ inputs, parameters }) {
      const { samples, seconds, gain, correlation } = estimateDelay(
        trimToSpan(inputs.reference),
        trimToSpan(inputs.in),
        parameters,
      );
      return {
        figures: {
          samples: { title: "Delay", value: samples, unit: "samples" },
          seconds: { title: "Delay in time", value: seconds, unit: "s" },
          gain: { title: "Gain", value: gain },
          correlation: { title: "Correlation", value: correlation },
        },
      };
    },
  }),
];
