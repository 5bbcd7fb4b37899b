import { defineNode, type Report } from "@splinewire/graph";
import { type AnalogFilter, concerning, SplinewireError } from "@splinewire/signal";
import { READ_OPTIONS } from "@splinewire/signal-io/internal";
import { type FitOptions, fitAndCompare } from "../fit/fit.ts";
import { fitPlots } from "../fit/plots.ts";
import { FIT_OPTIONS, RESPONSE_OPTIONS } from "../option-table.ts";
import { readResponse } from "../response/read.ts";
import { estimateResponse } from "../response/recordings.ts";
import type { MeasuredResponse } from "../response/response.ts";

const common = {
  category: "Filter design",
  outputs: { filter: { title: "design", kind: "analogFilter" } },
} as const;

/** Tables and rawfiles may hold signals too, so a dropped one comes here only if it has such a heading. */
const RESPONSE_MARK = String.raw`^Plotname: *AC |^[^\w\n]*(?:Index\W+)?(?:freq(?:uenc[ye]|uenz)?(?![a-z])|f\W{0,2}[kmg]?hz)(?![^\n]*time)[^,;\t\n]*[,;\t] *["(]?\p{L}`;

const unlessAuto = <T extends string>(choice: T | "auto"): T | undefined =>
  choice === "auto" ? undefined : choice;

function fit(
  response: MeasuredResponse,
  options: FitOptions,
): Report & { outputs: { filter: AnalogFilter } } {
  const { filter: fitted, compared } = fitAndCompare(response, options);
  const { warnings, error, deadTime, ...filter } = fitted;
  return {
    outputs: { filter },
    figures: {
      error: { title: "RMS error", value: 100 * error, unit: "%" },
      poles: { title: "Poles", value: filter.poles.length },
      zeros: { title: "Zeros", value: filter.zeros.length },
      deadTime: { title: "Dead time", value: deadTime, unit: "s" },
      from: { title: "Measured from", value: filter.measuredBand[0], unit: "Hz" },
      to: { title: "Measured to", value: filter.measuredBand[1], unit: "Hz" },
    },
    plots: fitPlots(fitted, compared, response.phases !== undefined),
    warnings,
  };
}

export const fitFile = defineNode({
  ...common,
  id: "circuits.fit",
  title: "Measured response",
  help: "A stable analog filter that fits a sweep: Touchstone, LTspice's AC export, a SPICE .raw file, or a table of frequency, gain and phase.",
  equation: String.raw`\min\sum_k\left|\frac{H(j\omega_k)\,e^{-j\omega_kT}-H_k}{H_k}\right|^2`,
  inputs: {},
  parameters: {
    file: {
      type: "file",
      title: "File",
      default: "",
      extensions: [".s1p", ".s2p", ".s3p", ".s4p", ".ts", ".frd", ".csv", ".tsv", ".txt", ".dat", ".raw"],
      mark: RESPONSE_MARK,
    },
    ...FIT_OPTIONS,
    channel: {
      ...READ_OPTIONS.channel,
      help: "An index from 0, a name such as S11, or a ratio such as V(out)/V(in). Empty for S21, or the output.",
    },
    ...RESPONSE_OPTIONS,
    run: READ_OPTIONS.run,
    decimal: READ_OPTIONS.decimal,
    firstLine: READ_OPTIONS.firstLine,
    skipText: READ_OPTIONS.skipText,
  },
  run({ parameters: { file, channel, form, frequencyUnit, decimal, ...rest } }) {
    if (!file) throw new SplinewireError("invalid-argument", "Choose a file.");
    const choices = {
      form: unlessAuto(form),
      frequencyUnit: unlessAuto(frequencyUnit),
      decimal: unlessAuto(decimal),
    };
    return concerning(file.name, () =>
      fit(
        readResponse(file.bytes, { ...rest, ...choices, name: file.name, channel: channel || undefined }),
        rest,
      ),
    );
  },
});

export const fitRecordings = defineNode({
  ...common,
  id: "circuits.fitRecordings",
  title: "Response of two recordings",
  help: "A stable analog filter that turns a stimulus into its response. The stimulus may be noise, a sweep, a step or an impulse. Coherence weights the fit.",
  equation: String.raw`H_k=\frac{G_{xy}(f_k)}{G_{xx}(f_k)}`,
  inputs: {
    stimulus: { title: "stimulus", kind: "sampled" },
    response: { title: "response", kind: "sampled" },
  },
  parameters: FIT_OPTIONS,
  run({ inputs, parameters }) {
    const response = estimateResponse(inputs.stimulus, inputs.response);
    const result = fit(response, parameters);
    const [x, y] = [response.frequencies, response.coherence ?? []].map((values) =>
      Float64Array.from(values),
    );
    const coherence = {
      x: { label: "Frequency", unit: "Hz", scale: "log" },
      y: { label: "Coherence", range: [0, 1.05] },
      series: [{ label: "", style: "line", x, y }],
    } as const;
    return {
      ...result,
      plots: { ...result.plots, coherence: { title: "Coherence", draw: () => coherence } },
    };
  },
});
