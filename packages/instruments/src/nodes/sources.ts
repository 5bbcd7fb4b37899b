import { interpolate } from "@splinewire/esplines";
import { defineNode, frequencyParameter } from "@splinewire/graph";
import { readSignalFile, signalFileParameters } from "@splinewire/signal-io/nodes";
import { syntheticEcg } from "../ecg.ts";
import {
  chirp,
  dc,
  impulse,
  multitone,
  noise,
  sawtooth,
  sine,
  square,
  step,
  triangle,
} from "../generators.ts";

/** Samples to spare around a recording, for its prefilter's tails, so that it needs no second copy. */
const ROOM = 2048;

const source = {
  category: "Sources",
  inputs: {},
  outputs: { out: { title: "out", kind: "analog" } },
} as const;
const frequency = frequencyParameter("Frequency", 1000);
const amplitude = { type: "number", title: "Amplitude", default: 1, slider: [0, 2] } as const;
const time = { type: "number", title: "Time", unit: "s", default: 0 } as const;
const duration = {
  type: "number",
  title: "Duration",
  help: "How much of the signal samplers and scopes take.",
  unit: "s",
  default: 0.01,
  min: 1e-15,
  slider: [1e-4, 10],
  scale: "log",
} as const;

export const sourceNodes = [
  defineNode({
    ...source,
    id: "instruments.recording",
    title: "Recording",
    help: "An audio, table, EDF, WFDB, SPICE, MATLAB or .npy file as an analog signal: the spline through its samples. With no file it passes on its stand-in.",
    equation: String.raw`x(t)=\sum_k c_k\,\beta(f_s t-k),\quad x(n/f_s)=x_n`,
    inputs: { standIn: { title: "stand-in", kind: "analog", optional: true } },
    parameters: {
      ...signalFileParameters,
      order: {
        type: "number",
        title: "Spline order",
        help: "Higher is nearer to band-limited.",
        default: 6,
        integer: true,
        min: 1,
        max: 32,
        slider: [1, 10],
      },
    },
    async run({ inputs: { standIn }, parameters }) {
      if (standIn && !parameters.file) return { outputs: { out: standIn } };
      const { signal, ...report } = await readSignalFile(parameters, ROOM);
      return { outputs: { out: interpolate(signal, { basis: parameters.order, room: ROOM }) }, ...report };
    },
  }),
  defineNode({
    ...source,
    id: "instruments.sine",
    title: "Sine",
    help: "A sine that has always been on, so the filters after it are in their steady state.",
    equation: String.raw`x(t)=A\sin(2\pi f t+\varphi)`,
    parameters: {
      frequency,
      amplitude,
      phase: { type: "number", title: "Phase", unit: "°", default: 0, slider: [-180, 180] },
      duration,
    },
    run: ({ parameters }) => ({
      outputs: { out: sine({ ...parameters, phase: (parameters.phase * Math.PI) / 180 }) },
    }),
  }),
  defineNode({
    ...source,
    id: "instruments.multitone",
    title: "Multitone",
    help: "Equal sines whose amplitudes add up to the amplitude, phased for a low crest factor.",
    equation: String.raw`x(t)=\frac{A}{K}\sum_{k}\sin(2\pi f_k t+\varphi_k)`,
    parameters: {
      frequencies: { type: "numbers", title: "Frequencies", unit: "Hz", default: [1000, 3000, 7000] },
      amplitude,
      duration,
    },
    run: ({ parameters }) => ({ outputs: { out: multitone(parameters) } }),
  }),
  defineNode({
    ...source,
    id: "instruments.chirp",
    title: "Chirp",
    help: "A sine that sweeps from one frequency to another, as a spline within 1e-9 of it.",
    equation: String.raw`x(t)=A\sin\Big(2\pi\int_0^t f(u)\,du\Big)`,
    parameters: {
      from: frequencyParameter("From", 100, { min: 0 }),
      to: frequencyParameter("To", 10000, { min: 0 }),
      sweep: {
        type: "choice",
        title: "Sweep",
        default: "linear",
        choices: { linear: "Linear", logarithmic: "Logarithmic" },
      },
      amplitude,
      duration,
    },
    run: ({ parameters }) => ({ outputs: { out: chirp(parameters) } }),
  }),
  defineNode({
    ...source,
    id: "instruments.step",
    title: "Step",
    help: "Zero before the time, and the amplitude ever after.",
    equation: String.raw`x(t)=A\,u(t-t_0)`,
    parameters: { time, amplitude, duration },
    run: ({ parameters }) => ({ outputs: { out: step(parameters) } }),
  }),
  defineNode({
    ...source,
    id: "instruments.square",
    title: "Square",
    help: "A square wave that has always been on, with ideal edges.",
    equation: String.raw`x(t)=A\operatorname{sgn}\big(d-(ft\bmod1)\big)`,
    parameters: {
      frequency,
      amplitude,
      duty: { type: "number", title: "Duty", default: 0.5, min: 1e-9, max: 1 - 1e-9, slider: [0.05, 0.95] },
      duration,
    },
    run: ({ parameters }) => ({ outputs: { out: square(parameters) } }),
  }),
  defineNode({
    ...source,
    id: "instruments.triangle",
    title: "Triangle",
    help: "A triangle wave that has always been on, and is lowest at time 0.",
    equation: String.raw`x(t)=A\big(1-|4\,(ft\bmod1)-2|\big)`,
    parameters: { frequency, amplitude, duration },
    run: ({ parameters }) => ({ outputs: { out: triangle(parameters) } }),
  }),
  defineNode({
    ...source,
    id: "instruments.sawtooth",
    title: "Sawtooth",
    help: "A rising ramp that has always been on, with an ideal fall at time 0.",
    equation: String.raw`x(t)=A\big(2\,(ft\bmod1)-1\big)`,
    parameters: { frequency, amplitude, duration },
    run: ({ parameters }) => ({ outputs: { out: sawtooth(parameters) } }),
  }),
  defineNode({
    ...source,
    id: "instruments.dc",
    title: "DC",
    help: "A constant that has always been on.",
    equation: "x(t)=A",
    parameters: { amplitude: { ...amplitude, title: "Level", slider: [-2, 2] }, duration },
    run: ({ parameters }) => ({ outputs: { out: dc(parameters) } }),
  }),
  defineNode({
    ...source,
    id: "instruments.impulse",
    title: "Impulse",
    help: "A Dirac impulse. Pass it through an analog filter to see that filter's impulse response.",
    equation: String.raw`x(t)=A\,\delta(t-t_0)`,
    parameters: { time, amplitude: { ...amplitude, title: "Area" }, duration },
    run: ({ parameters }) => ({ outputs: { out: impulse(parameters) } }),
  }),
  defineNode({
    ...source,
    id: "instruments.noise",
    title: "Noise",
    help: "A cubic spline through Gaussian samples at twice the bandwidth. The same seed gives the same noise.",
    equation: String.raw`x\Big(\frac{n}{2B}\Big)\sim\mathcal N(0,A^2)`,
    parameters: {
      bandwidth: frequencyParameter("Bandwidth", 20000),
      amplitude: { ...amplitude, title: "RMS", default: 0.1 },
      seed: { type: "number", title: "Seed", default: 1, integer: true, min: 0, max: 2 ** 32 - 1 },
      duration,
    },
    run: ({ parameters }) => ({ outputs: { out: noise(parameters) } }),
  }),
  defineNode({
    ...source,
    id: "instruments.ecg",
    title: "Synthetic ECG",
    help: "Seeded P, Q, R, S and T waves in millivolts, with a varying heart rate. The clean output has no noise or wander.",
    equation: String.raw`x(t)=\sum_{\text{waves}}a_i\,e^{-(t-t_i)^2/2\sigma_i^2}`,
    outputs: { out: { title: "out", kind: "sampled" }, clean: { title: "clean", kind: "sampled" } },
    parameters: {
      heartRate: {
        type: "number",
        title: "Heart rate",
        unit: "bpm",
        default: 70,
        min: 20,
        max: 300,
        slider: [40, 180],
      },
      noise: { type: "number", title: "Noise RMS", unit: "mV", default: 0.05, min: 0, slider: [0, 0.3] },
      wander: { type: "number", title: "Baseline wander", unit: "mV", default: 0, min: 0, slider: [0, 0.5] },
      rate: frequencyParameter("Sample rate", 360, { slider: [100, 2000] }),
      duration: { ...duration, help: undefined, default: 10, slider: [1, 100] },
      seed: { type: "number", title: "Seed", default: 1, integer: true, min: 0, max: 2 ** 32 - 1 },
    },
    run: ({ parameters }) => ({
      outputs: { out: syntheticEcg(parameters), clean: syntheticEcg({ ...parameters, noise: 0, wander: 0 }) },
    }),
  }),
];
