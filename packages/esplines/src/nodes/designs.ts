import { applyFilter, growthWarnings, settles } from "@splinewire/core-filters";
import { boundaryParameter } from "@splinewire/core-filters/nodes";
import { defineNode, type Figure, frequencyParameter, type Report } from "@splinewire/graph";
import {
  type Boundary,
  type DigitalFilter,
  formatQuantity,
  type Plot,
  type SampledSignal,
  SplinewireError,
  sameRate,
  toDecibels,
} from "@splinewire/signal";
import {
  type Correction,
  type CorrectionOptions,
  designAdc,
  designDac,
  designHiFi,
} from "../design/corrections.ts";
import { ACCURATE_DB, type DiscretizationError } from "../design/discretization-error.ts";
import { discretize } from "../design/discretize.ts";
import { type FilterFigures, filterFigures } from "../design/figures.ts";
import { errorAgainstLatency } from "../design/inverse.ts";
import { NOISE_OPTIONS, TIMING_OPTIONS } from "../option-table.ts";
import { basisInput, orderParameter } from "./ports.ts";

const signalInput = { in: { title: "in", kind: "sampled", optional: true } } as const;
const antiAliasInput = { antiAlias: { title: "anti-alias", kind: "analogFilter" } } as const;
const smoothingInput = { smoothing: { title: "smoothing", kind: "analogFilter" } } as const;
const outputs = {
  out: { title: "out", kind: "sampled" },
  filter: { title: "design", kind: "digitalFilter" },
} as const;
const inLoop =
  "Give it a latency, which makes it causal, and wire its design to a Digital filter in the loop.";
const parameters = {
  rate: frequencyParameter("Sample rate", null, {
    slider: undefined,
    help: "Empty for the rate of the signal wired in.",
    role: "sampleRate",
  }),
  boundary: boundaryParameter,
} as const;

const correctionParameters = {
  ...parameters,
  ...NOISE_OPTIONS,
  phaseSearch: {
    type: "choice",
    title: "Find the phase",
    default: "none",
    choices: { none: "No", causal: "For a causal filter", best: "For the best conditioning" },
  },
  ...TIMING_OPTIONS,
  phase: { ...TIMING_OPTIONS.phase, when: { phaseSearch: ["none"] } },
} as const;

interface Context {
  readonly inputs: { readonly in: SampledSignal | undefined };
  readonly parameters: { readonly rate: number | undefined; readonly boundary: Boundary };
  readonly sources: { readonly in: readonly string[] };
  readonly title: string;
}

function rateFor({ inputs, parameters, sources, title }: Context): number {
  const rate = parameters.rate ?? inputs.in?.rate;
  if (rate === undefined)
    throw new SplinewireError("invalid-argument", "Wire a digital signal in, or set the sample rate.");
  if (inputs.in && !sameRate(inputs.in.rate, rate)) {
    throw new SplinewireError(
      "rate-mismatch",
      `${sources.in[0]} runs at ${formatQuantity(inputs.in.rate, "Hz", 12)} but ${title} was designed for ` +
        `${formatQuantity(rate, "Hz", 12)}. Clear the sample rate to follow the signal.`,
    );
  }
  return rate;
}

function applyAndReport(
  { inputs, parameters: { boundary } }: Context,
  filter: DigitalFilter & FilterFigures,
  tails: boolean,
): Report & { outputs: { out: SampledSignal | undefined; filter: DigitalFilter } } {
  return {
    outputs: { out: inputs.in && applyFilter(inputs.in, filter, { boundary, tails }), filter },
    figures: {
      peakGain: { title: "Peak gain", value: filter.peakGainDb, unit: "dB" },
      noiseGain: { title: "Noise gain", value: toDecibels(filter.noiseGain), unit: "dB" },
      causal: { title: "Causal", value: filter.causal },
      latency: { title: "Look-ahead", value: filter.latency, unit: "samples" },
    },
    warnings: filter.warnings,
  };
}

interface CorrectionContext extends Context {
  readonly parameters: Context["parameters"] & {
    readonly [Name in "maxGain" | "snr" | "latency"]: number | undefined;
  } & { readonly phase: number; readonly phaseSearch: "none" | "causal" | "best" };
}

function correct(
  context: CorrectionContext,
  design: (options: CorrectionOptions) => Correction,
): ReturnType<typeof applyAndReport> {
  const { maxGain, snr, latency, phase, phaseSearch } = context.parameters;
  const options = {
    maxGain,
    snr,
    latency,
    phase: phaseSearch === "none" ? phase : phaseSearch,
    rate: rateFor(context),
  };
  const correction = design(options);
  // Without its tails, the output would be inexact near the record's ends.
  const result = applyAndReport(context, correction, true);
  return {
    ...result,
    figures: {
      ...result.figures,
      ...(latency !== undefined && { latency: { title: "Latency", value: latency, unit: "samples" } }),
      phase: { title: "Phase", value: correction.phase },
      ...(correction.error > 0 && {
        error: { title: "Error left", value: toDecibels(correction.error), unit: "dB" },
      }),
    },
    plots:
      latency === undefined
        ? {}
        : { latency: { title: "Error against latency", draw: () => latencyPlot(correction, options) } },
  };
}

function latencyPlot({ response, latency }: Correction, options: CorrectionOptions): Plot {
  const y = errorAgainstLatency(response, Math.max(16, 2 * latency), options).map((error) =>
    Math.max(-200, toDecibels(error)),
  );
  return {
    x: { label: "Latency", unit: "samples" },
    y: { label: "Error", unit: "dB" },
    series: [
      { label: "Best causal correction", style: "line", x: y.map((_, n) => n), y },
      { label: "This one", style: "circles", x: Float64Array.of(latency), y: y.slice(latency, latency + 1) },
    ],
  };
}

const ERROR_FIGURES = [
  ["accurateBandwidth", `Within ${ACCURATE_DB} dB up to`, "Hz"],
  ["gainErrorDb", "Largest gain error", "dB"],
  ["gainErrorFrequency", "Largest gain error at", "Hz"],
  ["phaseErrorDegrees", "Phase error", "°"],
] as const;

const errorFigures = (error: Partial<DiscretizationError>): Record<string, Figure> =>
  Object.fromEntries(
    ERROR_FIGURES.flatMap(([name, title, unit]) => {
      const value = error[name];
      return value === undefined ? [] : [[name, { title, value, unit }]];
    }),
  );

export const designNodes = [
  defineNode({
    id: "esplines.adcCorrection",
    title: "A/D correction Q1",
    category: "Corrections",
    help: "Turns the samples of a filtered signal into the coefficients of a spline that would give the same samples.",
    equation: String.raw`Q_1(z)=\frac1{\sum_k(h*\beta)(k)\,z^{-k}}`,
    inputs: { ...signalInput, ...antiAliasInput, ...basisInput },
    outputs,
    inLoop,
    parameters: { order: orderParameter(0), ...correctionParameters },
    run(context) {
      const { antiAlias, basis = context.parameters.order } = context.inputs;
      return correct(context, (options) => designAdc({ antiAlias, basis, ...options }));
    },
  }),
  defineNode({
    id: "esplines.dacCorrection",
    title: "D/A correction Q2",
    category: "Corrections",
    help: "Makes a hold and its smoothing filter pass exactly through the samples.",
    equation: String.raw`Q_2(z)=\frac1{\sum_k(h*\beta^0)(k)\,z^{-k}}`,
    inputs: { ...signalInput, ...smoothingInput },
    outputs,
    inLoop,
    parameters: correctionParameters,
    run: (context) => correct(context, (options) => designDac({ ...context.inputs, ...options })),
  }),
  defineNode({
    id: "esplines.hifiCorrection",
    title: "Correction Q3",
    category: "Corrections",
    help: "Undoes the anti-alias filter, the hold and the smoothing filter together: the output gives the same samples as the input did.",
    equation: String.raw`Q_3(z)=\frac1{\sum_k(h_1*h_2*\beta^0)(k)\,z^{-k}}`,
    inputs: { ...signalInput, ...antiAliasInput, ...smoothingInput },
    outputs,
    inLoop,
    parameters: correctionParameters,
    run: (context) => correct(context, (options) => designHiFi({ ...context.inputs, ...options })),
  }),
  defineNode({
    id: "esplines.discretize",
    title: "Exact discretisation R12",
    category: "Filter design",
    help: "The digital filter that gives exactly the samples of an analog filter's output, for an input that is a spline.",
    equation: String.raw`R_{12}(z)=\frac{\sum_k(h*\beta)(k)\,z^{-k}}{\sum_k\beta(k)\,z^{-k}}`,
    bridge: true,
    inputs: { ...signalInput, filter: { title: "analog", kind: "analogFilter" }, ...basisInput },
    outputs,
    inLoop,
    parameters: { order: orderParameter(0), ...parameters, ...TIMING_OPTIONS },
    run(context) {
      const { filter: analog, basis = context.parameters.order } = context.inputs;
      const filter = discretize(analog, { ...context.parameters, basis, rate: rateFor(context) });
      // Its gain is the analog filter's own, so a large one is no fault.
      const warnings = [...growthWarnings(filter), ...(filter.warnings ?? [])];
      const result = applyAndReport(context, { ...filter, ...filterFigures(filter), warnings }, false);
      // A filter that never settles has no finite peak or noise gain.
      const { peakGain: _peak, noiseGain: _noise, ...timing } = result.figures ?? {};
      return {
        ...result,
        figures: { ...(settles(filter) ? result.figures : timing), ...errorFigures(filter) },
      };
    },
  }),
];
