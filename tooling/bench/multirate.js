import { applyChain, designDecimator, firFromBands } from "@splinewire/multirate";
import { sampledSignal } from "@splinewire/signal";
import { findNewestPython } from "../peers.js";
import { inProcess, raceInTurns, testData } from "./measure.js";
import { inPython } from "./python.js";

const rate = 3.072e6;
const SECONDS = 2;

/**
 * @param {number} maxCicOrder
 * @returns {import("./measure.js").Job}
 */
const decimationJob = (maxCicOrder) => ({
  name: `Decimation by 64, ${SECONDS} s at 3.072 MHz, ${maxCicOrder ? "CIC first" : "no CIC"}`,
  peer: "scipy.signal.upfirdn",
  find: () => findNewestPython("scipy"),
  target: 3,
  tolerance: 1e-12,
  run(python) {
    const chain = designDecimator({
      rate,
      to: 48e3,
      pass: 20e3,
      stop: 28e3,
      ripple: 0.01,
      attenuation: 100,
      maxCicOrder,
    });
    const samples = testData(SECONDS * rate);
    const ours = inProcess(() => applyChain(sampledSignal(samples, { rate }), chain).channels);
    return raceInTurns(ours, inPython(python, "upfirdn", samples, { stages: chain.stages }));
  },
});

/** @type {import("./measure.js").Job[]} */
export const multirateJobs = [
  {
    name: "Equiripple design, 1,001 taps",
    peer: "scipy.signal.remez",
    find: () => findNewestPython("scipy"),
    target: 0.5,
    // SciPy's optimum is that of its grid, so the taps differ by a part of the ripple.
    tolerance: 1e-4,
    run(python) {
      const bands = [
        { from: 0, to: 0.2, gain: 1 },
        { from: 0.21, to: 1, gain: 0 },
      ];
      const ours = inProcess(() => [Float64Array.from(firFromBands({ rate: 2, length: 1001, bands }).taps)]);
      return raceInTurns(ours, inPython(python, "remez", Float64Array.of(0, 0.2, 0.21, 1), { length: 1001 }));
    },
  },
  decimationJob(6),
  decimationJob(0),
];
