import { rateParameter } from "@splinewire/core-filters/nodes";
import { defineNode, frequencyParameter } from "@splinewire/graph";
import { complex, type Range, type Series, toDecibels } from "@splinewire/signal";
import { type ConverterOptions, converterResponse } from "../optimise/metrics.ts";
import { optimiseDac } from "../optimise/optimise.ts";

const FAMILY_TITLES: Record<string, string> = {
  butterworth: "Butterworth",
  chebyshev: "Chebyshev",
  elliptic: "Elliptic",
};

export const optimiserNode = defineNode({
  id: "esplines.optimiser",
  title: "D/A optimiser",
  category: "Corrections",
  help: "Searches the analog poles and zeros together with a causal correction, for the best worst-case image rejection. The same seed gives the same design.",
  equation: String.raw`\max_{H,\,Q}\;\min_{f\le B,\;k\ne0}\left|\frac{G(f)}{G(f+kf_s)}\right|`,
  inputs: {},
  outputs: {
    analog: { title: "analog", kind: "analogFilter" },
    correction: { title: "correction", kind: "digitalFilter" },
  },
  parameters: {
    rate: rateParameter,
    band: frequencyParameter("Band", 16000),
    order: {
      type: "number",
      title: "Analog order",
      default: 4,
      integer: true,
      min: 1,
      max: 12,
      slider: [2, 8],
    },
    ripple: {
      type: "number",
      title: "Ripple",
      unit: "dB",
      default: 0.1,
      min: 1e-4,
      max: 6,
      slider: [0.01, 1],
      scale: "log",
    },
    maxGain: {
      type: "number",
      title: "Gain ceiling",
      help: "The analog filter peaks at 0 dB.",
      unit: "dB",
      default: 12,
      min: 0.01,
      max: 60,
      slider: [3, 30],
    },
    latency: {
      type: "number",
      title: "Group delay limit",
      help: "The most that the mean group delay may be.",
      unit: "samples",
      default: 8,
      integer: true,
      min: 0,
      max: 1000,
      slider: [1, 32],
    },
    taps: {
      type: "number",
      title: "Correction taps",
      default: 32,
      integer: true,
      min: 2,
      max: 96,
      slider: [8, 64],
    },
    maxQ: { type: "number", title: "Greatest Q", default: 30, min: 0.6, slider: [1, 50], scale: "log" },
    seed: { type: "number", title: "Seed", default: 1, integer: true, min: 0, max: 2 ** 32 - 1 },
  },
  async run({ parameters, signal, progress }) {
    const { analog, correction, classical, warnings, ...found } = await optimiseDac({
      ...parameters,
      signal,
      onProgress: progress,
    });
    const { rate } = parameters;
    const others = Object.entries(classical).flatMap(([family, { rejection, delaySpread }]) => [
      [`${family}Rejection`, { title: `${FAMILY_TITLES[family]}: rejection`, value: rejection, unit: "dB" }],
      [`${family}Spread`, { title: `${FAMILY_TITLES[family]}: delay spread`, value: delaySpread, unit: "s" }],
    ]);
    return {
      outputs: { analog, correction },
      warnings,
      figures: {
        rejection: { title: "Image rejection", value: found.rejection, unit: "dB" },
        ripple: { title: "Ripple", value: found.ripple, unit: "dB" },
        peakGain: { title: "Peak gain", value: found.peakGain, unit: "dB" },
        groupDelay: { title: "Group delay", value: found.groupDelay, unit: "s" },
        delaySpread: { title: "Delay spread", value: found.delaySpread, unit: "s" },
        ...Object.fromEntries(others),
      },
      plots: {
        response: {
          title: "Response, with the hold",
          draw(view) {
            const range: Range = typeof view.range === "object" ? view.range : [0, 1.5 * rate];
            const x = Float64Array.from(
              { length: 2 * view.columns + 1 },
              (_, k) => range[0] + ((range[1] - range[0]) * k) / (2 * view.columns),
            );
            const curve = (label: string, converter: Omit<ConverterOptions, "rate">): Series => ({
              label,
              style: "line",
              x,
              y: Float64Array.from(converterResponse({ ...converter, rate }, x), (value) =>
                Math.max(view.cursor === undefined ? -120 : -Infinity, toDecibels(complex.abs(value))),
              ),
            });
            const series = [
              curve("Optimised", { filters: [analog], correction }),
              ...Object.entries(classical).map(([family, each]) =>
                curve(FAMILY_TITLES[family], { filters: [each.analog] }),
              ),
            ];
            return { x: { label: "Frequency", unit: "Hz", range }, y: { label: "Gain", unit: "dB" }, series };
          },
        },
      },
    };
  },
});
