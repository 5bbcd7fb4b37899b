import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyFilter, butterworth } from "@splinewire/core-filters";
import { analogFilter, designDac, evaluate, hold, sample } from "@splinewire/esplines";
import { exportSpice, transientDeck } from "@splinewire/hw-export";
import { sampledSignal } from "@splinewire/signal";
import { findProgram } from "../peers.js";
import { inTemporaryFolder, quantile, race, testData, timeOurs } from "./measure.js";

const rate = 48000;
const length = 960;
/** The coarsest power of two at which ngspice is within 1e-4. */
const stepsPerSample = 256;

/** @type {import("./measure.js").Job} */
export const spiceJob = {
  name: "Compensated D/A transient, 20 ms, to 1e-4",
  peer: "ngspice",
  find: () => findProgram("ngspice"),
  target: 100,
  tolerance: 1e-4,
  async run(ngspice) {
    const smoothing = butterworth({ order: 4, cutoff: 20e3 });
    const samples = sampledSignal(testData(length), { rate, start: 1 / rate });
    const correct = () => applyFilter(samples, designDac({ smoothing, rate }));
    // Ours includes the design, and gives 16 points to a sample, which is as many as a plot can use.
    const ours = await timeOurs(() => sample(analogFilter(hold(correct()), smoothing), { rate: 16 * rate }));
    return inTemporaryFolder((cwd) => {
      const deck = transientDeck("smoothing", correct().channels[0], { rate, stepsPerSample });
      for (const [name, text] of Object.entries({
        ...exportSpice(smoothing, { name: "smoothing" }).files,
        "run.cir": deck,
      }))
        writeFileSync(join(cwd, name), text);
      // Its time is that of the analysis alone, with nothing written.
      writeFileSync(join(cwd, "timed.cir"), deck.replace(/^wrdata.*\n/m, ""));
      const env = { ...process.env, OMP_NUM_THREADS: "1" };
      const simulate = (/** @type {string} */ file) =>
        execFileSync(ngspice, ["-b", file], { cwd, env, stdio: "ignore" });
      simulate("run.cir");
      const times = [0, 1, 2].map(() => {
        const start = performance.now();
        simulate("timed.cir");
        return (performance.now() - start) / 1000;
      });
      const rows = readFileSync(join(cwd, "smoothing_transient.txt"), "utf8")
        .trim()
        .split("\n")
        .map((line) => line.trim().split(/\s+/).map(Number));
      const exact = evaluate(
        analogFilter(hold(correct()), smoothing),
        rows.map(([time]) => time),
      );
      return race(
        { seconds: ours.seconds, output: [exact] },
        { seconds: quantile(times, 0.5), output: [rows.map(([, value]) => value)] },
      );
    });
  },
};
