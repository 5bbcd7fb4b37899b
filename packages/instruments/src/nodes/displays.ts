import { type Filter, impulseResponse, isDiscrete, stepResponse } from "@splinewire/core-filters";
import { analogImpulseResponse, analogStepResponse } from "@splinewire/esplines";
import { defineNode, frequencyParameter, type PlotSource } from "@splinewire/graph";
import { type BodeQuantity, bodePlot } from "../bode.ts";
import { poleZeroPlot } from "../pole-zero.ts";
import { scopePlot } from "../scope.ts";
import { spectrumPlot } from "../spectrum.ts";
import type { Labelled, Signal } from "../trace.ts";

const display = { category: "Instruments", outputs: {}, mixedRates: true } as const;
const signals = { in: { title: "signals", kind: ["analog", "sampled"], multiple: true } } as const;
const filters = {
  in: { title: "designs", kind: ["analogFilter", "digitalFilter"], multiple: true },
} as const;
const channel = {
  type: "text",
  title: "Channel",
  default: "0",
  help: "An index from 0, or a name, for signals that have several.",
} as const;
const duration = {
  type: "number",
  title: "Window",
  unit: "s",
  default: null,
  min: 1e-15,
  slider: [1e-4, 10],
  scale: "log",
  help: "Empty for the whole signal.",
} as const;

const labelled = <T>(values: readonly T[], labels: readonly string[]): Labelled<T>[] =>
  values.map((value, index) => ({ label: labels[index], value }));

const BODE_TITLES: Record<BodeQuantity, string> = {
  magnitude: "Magnitude",
  phase: "Phase",
  groupDelay: "Group delay",
};

function responseOf(filter: Filter, input: "impulse" | "step"): Signal {
  if (!isDiscrete(filter)) return (input === "step" ? analogStepResponse : analogImpulseResponse)(filter);
  return (input === "step" ? stepResponse : impulseResponse)(filter, { precision: 1e-4 });
}

export const displayNodes = [
  defineNode({
    ...display,
    id: "instruments.scope",
    title: "Scope",
    help: "Draws analog signals as true curves, evaluated again at every zoom, and digital ones as stems.",
    equation: String.raw`t\mapsto x(t),\qquad n/f_s\mapsto x_n`,
    inputs: signals,
    parameters: {
      duration,
      start: {
        type: "number",
        title: "Start",
        unit: "s",
        default: null,
        help: "Empty centres the window on the signals.",
      },
      channel,
    },
    run: ({ inputs, sources, parameters }) => ({
      plots: {
        waveform: {
          title: "Waveform",
          draw: (view) => scopePlot(labelled(inputs.in, sources.in), view, parameters),
        },
      },
    }),
  }),
  defineNode({
    ...display,
    id: "instruments.spectrum",
    title: "Spectrum",
    help: "The amplitude spectrum, averaged over up to 64 Blackman–Harris segments. A sine of amplitude 1 reads 0 dB.",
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
      bandwidth: frequencyParameter("Analog bandwidth", null, {
        help: "The highest frequency shown for analog signals. Empty for twice the knot rate.",
      }),
      channel,
    },
    run: ({ inputs, sources, parameters }) => ({
      plots: {
        spectrum: {
          title: "Spectrum",
          draw: (view) => spectrumPlot(labelled(inputs.in, sources.in), view, parameters),
        },
      },
    }),
  }),
  defineNode({
    ...display,
    id: "instruments.bode",
    title: "Bode plot",
    help: "The frequency response of analog and digital filter designs, on one axis in hertz.",
    equation: String.raw`20\log_{10}|H|,\quad\arg H,\quad-\frac{d\arg H}{d\omega}`,
    inputs: filters,
    parameters: {
      magnitude: { type: "boolean", title: BODE_TITLES.magnitude, default: true },
      phase: { type: "boolean", title: BODE_TITLES.phase, default: true },
      groupDelay: { type: "boolean", title: BODE_TITLES.groupDelay, default: false },
      scale: {
        type: "choice",
        title: "Frequency axis",
        default: "log",
        choices: { log: "Logarithmic", linear: "Linear" },
      },
      from: frequencyParameter("From", null, { min: 0 }),
      to: frequencyParameter("To", null),
    },
    run({ inputs, sources, parameters }) {
      const shown = (Object.keys(BODE_TITLES) as BodeQuantity[]).filter((quantity) => parameters[quantity]);
      const plotOf = (quantity: BodeQuantity): PlotSource => ({
        title: BODE_TITLES[quantity],
        draw: (view) => bodePlot(labelled(inputs.in, sources.in), view, { ...parameters, quantity }),
      });
      return { plots: Object.fromEntries(shown.map((quantity) => [quantity, plotOf(quantity)])) };
    },
  }),
  defineNode({
    ...display,
    id: "instruments.poleZero",
    title: "Pole–zero plot",
    help: "The s-plane of analog designs, or the z-plane of digital ones.",
    equation: String.raw`H(p_k)=\infty,\qquad H(z_k)=0`,
    inputs: filters,
    parameters: {},
    run: ({ inputs, sources }) => ({
      plots: {
        roots: {
          title: "Poles and zeros",
          draw: (view) => poleZeroPlot(labelled(inputs.in, sources.in), view),
        },
      },
    }),
  }),
  defineNode({
    ...display,
    id: "instruments.response",
    title: "Time response",
    help: "The step or impulse response of filter designs.",
    equation: String.raw`y=h*\delta\quad\text{or}\quad y=h*u`,
    inputs: filters,
    parameters: {
      input: {
        type: "choice",
        title: "Input",
        default: "step",
        choices: { step: "Step", impulse: "Impulse" },
      },
    },
    run({ inputs, sources, parameters: { input } }) {
      const responses = labelled(
        inputs.in.map((filter) => responseOf(filter, input)),
        sources.in,
      );
      const title = input === "step" ? "Step response" : "Impulse response";
      return { plots: { response: { title, draw: (view) => scopePlot(responses, view) } } };
    },
  }),
];
