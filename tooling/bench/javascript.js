// What a JavaScript user would otherwise install.
import { createRequire } from "node:module";
import { resample } from "@splinewire/bsplines";
import { applyFilter } from "@splinewire/core-filters";
import { sampledSignal } from "@splinewire/signal";
import { decompose } from "@splinewire/wavelets";
import { sections } from "./filters.js";
import { inProcess, raceInTurns, testData } from "./measure.js";

/** @type {(name: string) => any} */
const load = createRequire(import.meta.url);

/** @type {import("./measure.js").Job[]} */
export const javascriptJobs = [
  {
    name: "4 sections, 10 s",
    peer: "fili",
    tolerance: 1e-12,
    async run() {
      const { CalcCascades, IirFilter } = load("fili");
      const samples = testData(480_000);
      const list = Array.from(samples);
      const design = new CalcCascades().lowpass({
        order: 4,
        characteristic: "butterworth",
        Fs: 48000,
        Fc: 5000,
      });
      const ours = inProcess(() => applyFilter(sampledSignal(samples, { rate: 48000 }), sections).channels);
      return raceInTurns(
        ours,
        inProcess(() => [new IirFilter(design).multiStep(list)]),
      );
    },
  },
  {
    name: "Daubechies 4, 2¹⁶ samples",
    peer: "discrete-wavelets",
    tolerance: 1e-10,
    async run() {
      const wavelets = load("discrete-wavelets");
      const samples = testData(2 ** 16);
      const list = Array.from(samples);
      const ours = inProcess(() =>
        decompose(samples, { wavelet: "db4", levels: 6 }).bands.map(({ values }) => values),
      );
      return raceInTurns(
        ours,
        inProcess(() => wavelets.wavedec(list, "db4", "symmetric", 6).reverse()),
      );
    },
  },
  {
    name: "44.1 to 48 kHz, 10 s",
    peer: "wave-resampler, sinc",
    // It is no more exact than this, on a tone that is slow enough for its drift in time not to count.
    tolerance: 0.05,
    async run() {
      const samples = Float64Array.from(
        { length: 441_000 },
        (_, n) => Math.sin(0.01 * n) * Math.sin((Math.PI * n) / 441_000),
      );
      const ours = inProcess(
        () => resample(sampledSignal(samples, { rate: 44100 }), { rate: 48000 }).channels,
      );
      return raceInTurns(
        ours,
        inProcess(() => [
          load("wave-resampler").resample(samples, 44100, 48000, { method: "sinc", LPF: false }),
        ]),
      );
    },
  },
];
