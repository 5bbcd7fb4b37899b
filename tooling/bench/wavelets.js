import { decompose } from "@splinewire/wavelets";
import { findPython } from "../peers.js";
import { inProcess, raceInTurns, testData } from "./measure.js";
import { inPython } from "./python.js";

const levels = 6;

/**
 * @param {string} name
 * @param {number[]} shape
 * @param {number} target
 * @returns {import("./measure.js").Job}
 */
const waveletJob = (name, shape, target) => ({
  name,
  peer: "PyWavelets",
  find: () => findPython("pywt"),
  target,
  tolerance: 1e-10,
  async run(python) {
    const values = testData(shape.reduce((a, b) => a * b));
    const ours = inProcess(() =>
      decompose(values, { wavelet: "bior4.4", levels, shape }).bands.map((band) => band.values),
    );
    return raceInTurns(ours, inPython(python, "wavedec", values, { shape, levels }));
  },
});

export const waveletJobs = [
  waveletJob("CDF 9/7, 2²⁰ samples", [2 ** 20], 1.5),
  waveletJob("CDF 9/7, 2048²", [2048, 2048], 4),
];
