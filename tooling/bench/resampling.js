import { resample } from "@splinewire/bsplines";
import { sampledSignal } from "@splinewire/signal";
import { findPython } from "../peers.js";
import { inProcess, raceInTurns } from "./measure.js";
import { inPython } from "./python.js";

const [source, target] = [44100, 48000];
const length = 60 * source;

/** A sweep through the band in which both are flat, faded in and out. */
const sweep = () =>
  new Float64Array(length).map(
    (_, n) => Math.sin((Math.PI * n) / length) * Math.sin((0.3 * Math.PI * n * n) / length),
  );

/**
 * @param {"float32" | "float64"} type
 * @returns {import("./measure.js").Job}
 */
const soxrJob = (type) => ({
  name: `44.1 to 48 kHz at 120 dB, 60 s, ${type === "float32" ? "single" : "double"}`,
  peer: "soxr HQ, single",
  find: () => findPython("ctypes, numpy; ctypes.CDLL('libsoxr.so.0')"),
  target: type === "float32" ? 1.2 : undefined,
  tolerance: 2e-5,
  async run(python) {
    const samples = sweep();
    const ours = inProcess(
      () => resample(sampledSignal(samples, { rate: source }), { rate: target, type }).channels,
    );
    return raceInTurns(ours, inPython(python, "soxr", samples, { source, target }));
  },
});

export const resamplingJobs = [soxrJob("float32"), soxrJob("float64")];
