import { applyFilter, bilinear, butterworth } from "@splinewire/core-filters";
import { filterSamples } from "@splinewire/esplines";
import { sampledSignal } from "@splinewire/signal";
import { findNewestPython } from "../peers.js";
import { inProcess, raceInTurns, testData } from "./measure.js";
import { inPython } from "./python.js";

const rate = 48000;
const design = { order: 8, cutoff: 5000 };
const perSample = { ...design, cutoff: design.cutoff / rate };
export const sections = bilinear(butterworth(design), { rate, prewarp: design.cutoff });

/**
 * @param {number} channels They share 60 s of samples.
 * @param {number} target
 * @returns {import("./measure.js").Job}
 */
const sectionsJob = (channels, target) => ({
  name: `4 sections, double, ${channels} × ${60 / channels} s`,
  peer: "scipy.signal.sosfilt",
  find: () => findNewestPython("scipy"),
  target,
  tolerance: 1e-12,
  async run(python) {
    const samples = testData(60 * rate);
    const length = samples.length / channels;
    const parts = Array.from({ length: channels }, (_, k) => samples.subarray(k * length, (k + 1) * length));
    const ours = inProcess(() => applyFilter(sampledSignal(parts, { rate }), sections).channels);
    return raceInTurns(ours, inPython(python, "sosfilt", samples, { ...perSample, channels }));
  },
});

/** lsim joins its input with straight lines, which is the spline of order 2. @param {Float64Array} samples */
const exactFiltering = (samples) =>
  inProcess(
    () => filterSamples(sampledSignal(samples, { rate }), butterworth(design), { basis: 2 }).channels,
  );

const exactJob = {
  name: "Exact 8-pole analog filter, 60 s at 48 kHz",
  find: () => findNewestPython("scipy"),
};

/** @type {import("./measure.js").Job[]} */
export const filterJobs = [
  {
    ...exactJob,
    peer: "scipy.signal.cont2discrete, then sosfilt",
    // It goes through expanded polynomials.
    tolerance: 1e-8,
    async run(python) {
      const samples = testData(60 * rate);
      return raceInTurns(
        exactFiltering(samples),
        inPython(python, "discretize_and_filter", samples, perSample),
      );
    },
  },
  {
    ...exactJob,
    peer: "scipy.signal.lsim",
    target: 300,
    tolerance: 1e-10,
    async run(python) {
      const samples = testData(60 * rate);
      // lsim gets one second.
      const result = await raceInTurns(
        exactFiltering(samples),
        inPython(python, "lsim", samples.subarray(0, rate), perSample),
      );
      return { ...result, theirs: 60 * result.theirs };
    },
  },
  sectionsJob(1, 1.5),
  sectionsJob(8, 2),
];
