import { defineNode, frequencyParameter } from "@splinewire/graph";
import type { Plot } from "@splinewire/signal";
import { spectrumPlot } from "../spectrum/plot.ts";
import { coverageWarnings, planSegments } from "../spectrum/segments.ts";
import { equivalentNoiseBandwidth, type SpectrumWindow, WINDOWS, windowOf } from "../spectrum/windows.ts";
import { channel, display, labeled, signals } from "./parameters.ts";

const windowTitles = Object.fromEntries(Object.entries(WINDOWS).map(([name, { title }]) => [name, title]));

/** From the first bin above 0 Hz. */
function logarithmicAxis({ x, series }: Plot): Plot["x"] {
  const top = x.range?.[1] ?? Math.max(...series.map((each) => each.x[each.x.length - 1]));
  return { ...x, scale: "log", range: [Math.min(...series.map((each) => each.x[1])), top] };
}

export const spectrumNode = defineNode({
  ...display,
  id: "instruments.spectrum",
  title: "Spectrum",
  help: "Welch's average of windowed segments, over the whole record. On the amplitude scale, a sine of amplitude 1 reads 0 dB.",
  equation: String.raw`20\log_{10}\frac{2\,\big|\sum_n w_n x_n e^{-2\pi jfn/f_s}\big|}{\sum_n w_n}`,
  inputs: signals,
  parameters: {
    size: {
      type: "number",
      title: "FFT size",
      help: "A power of two.",
      default: 4096,
      integer: true,
      min: 16,
      max: 65536,
    },
    window: {
      type: "choice",
      title: "Window",
      help: "Flat top reads a tone's level rightly between bins. Rectangular suits a transient.",
      default: "blackman-harris",
      choices: windowTitles as Record<SpectrumWindow, string>,
    },
    scale: {
      type: "choice",
      title: "Scale",
      default: "amplitude",
      choices: { amplitude: "Amplitude, dB", dbfs: "Amplitude, dBFS", density: "Density, dB/Hz" },
    },
    fullScale: {
      type: "number",
      title: "Full scale",
      help: "A sine of this amplitude reads 0 dBFS.",
      default: 1,
      min: 1e-300,
      when: { scale: ["dbfs"] },
    },
    peakHold: {
      type: "boolean",
      title: "Peak hold",
      help: "Keeps each frequency's greatest level, in place of its mean.",
      default: false,
    },
    harmonics: {
      type: "number",
      title: "Mark harmonics",
      help: "Up to this one, on the first signal. 0 for none.",
      default: 0,
      integer: true,
      min: 0,
      max: 50,
      slider: [0, 20],
    },
    fundamental: frequencyParameter("Fundamental", null, {
      help: "The tone whose harmonics are marked. Empty for the strongest.",
    }),
    bandwidth: frequencyParameter("Analog bandwidth", null, {
      help: "The highest frequency shown for analog signals. Empty for twice the knot rate.",
    }),
    logFrequency: { type: "boolean", title: "Logarithmic frequency", default: false },
    channel,
  },
  run({ inputs, sources, parameters }) {
    const plans = inputs.in.map((signal) => planSegments(signal, parameters));
    const bandwidth = plans[0].rate * equivalentNoiseBandwidth(windowOf(parameters.window, plans[0].length));
    // A long record takes seconds, so it is analysed once for all zooms and cursors.
    let whole: Plot | undefined;
    return {
      figures: { resolutionBandwidth: { title: "RBW", value: bandwidth, unit: "Hz" } },
      warnings: plans.flatMap((plan, k) => coverageWarnings(plan).map((text) => `${sources.in[k]}: ${text}`)),
      plots: {
        spectrum: {
          title: "Spectrum",
          draw({ range, columns }) {
            whole ??= spectrumPlot(labeled(inputs.in, sources.in), { columns }, parameters);
            const x = parameters.logFrequency ? logarithmicAxis(whole) : whole.x;
            return { ...whole, x: typeof range === "object" ? { ...x, range } : x };
          },
        },
      },
    };
  },
});
