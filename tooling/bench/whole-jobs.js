// Jobs from file to file, each as one command at its default options.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findNewestPython, findProgram } from "../peers.js";
import { inTemporaryFolder } from "./measure.js";
import { canTimeProcesses, raceProcesses, splinewire } from "./processes.js";
import { makeSong } from "./song.js";

const SCRIPT = fileURLToPath(new URL("jobs.py", import.meta.url));

/** @type {(python: string, words: string) => string[]} */
const inPython = (python, words) => [python, SCRIPT, ...words.split(" ")];

/** @type {(cwd: string, command: string[]) => string} */
const printedBy = (cwd, [program, ...words]) => execFileSync(program, words, { cwd, encoding: "utf8" });

/**
 * @typedef {object} WholeJob
 * @property {string} name
 * @property {string} peer
 * @property {string} module Of Python, which the job needs.
 * @property {(folder: string, python: string) => unknown} prepare
 * @property {string} ours The command's words.
 * @property {string} theirs A command of sox, or a function of jobs.py with its arguments.
 * @property {string} compare Likewise. It prints the RMS difference over the peak.
 * @property {number} target
 * @property {number} tolerance
 * @property {number} [mostMemory]
 * @property {number} [leastGain]
 */

/** @type {(job: WholeJob) => import("./measure.js").Job} */
const wholeJob = ({ module, prepare, ours, theirs, compare, leastGain = 1, ...job }) => ({
  ...job,
  leastGain,
  find: () =>
    canTimeProcesses() && (!theirs.startsWith("sox") || findProgram("sox"))
      ? findNewestPython(module)
      : undefined,
  run: (python) =>
    inTemporaryFolder((folder) => {
      prepare(folder, python);
      const peer = theirs.startsWith("sox") ? theirs.split(" ") : inPython(python, theirs);
      const [own, other, spread] = raceProcesses(folder, splinewire(ours), peer);
      return {
        ours: own.seconds,
        theirs: other.seconds,
        difference: Number(printedBy(folder, inPython(python, compare))),
        megabytes: [Math.max(own.megabytes, spread.megabytes), other.megabytes],
        onAllCores: spread.seconds,
      };
    }),
});

/** @type {(ending: string) => Pick<WholeJob, "prepare" | "compare" | "mostMemory" | "leastGain">} */
const photoAs = (ending) => ({
  prepare: (folder, python) => printedBy(folder, inPython(python, `make_photo photo.${ending}`)),
  compare: `compare ours.${ending} theirs.${ending}`,
  mostMemory: 2,
  leastGain: 1.4,
});

/** @type {(format: string, ending: string, target: number) => WholeJob} */
const rotation = (format, ending, target) => ({
  ...photoAs(ending),
  name: `Whole job: rotate a 20-megapixel ${format}`,
  peer: "OpenCV cubic",
  module: "cv2",
  ours: `warp photo.${ending} ours.${ending} --rotate 24`,
  theirs: `rotate photo.${ending} theirs.${ending}`,
  target,
  // The kernels differ, and so do the pixels along the picture's edges.
  tolerance: 0.015,
});

const song = (/** @type {string} */ folder) => makeSong(join(folder, "song.wav"), 240);

/** @type {(rate: number, target: number) => WholeJob} */
const resampling = (rate, target) => ({
  name: `Whole job: 4 minutes of stereo from 44,100 to ${rate.toLocaleString("en")} Hz`,
  peer: "sox rate -h",
  module: "scipy",
  prepare: song,
  ours: `resample song.wav ours.wav --rate ${rate}`,
  theirs: `sox song.wav theirs.wav rate -h ${rate}`,
  compare: "compare ours.wav theirs.wav",
  target,
  // sox dithers to 16 bits.
  tolerance: 1e-4,
});

const denoising = {
  peer: "PyWavelets wavedec",
  module: "pywt, scipy",
  prepare: song,
  theirs: "denoise song.wav theirs.wav",
  target: 1.5,
  mostMemory: 2,
  tolerance: 1e-4,
};

/** @param {string} folder */
function table(folder) {
  const rows = Array.from({ length: 1e6 }, (_, n) =>
    [n / 1e5, Math.sin(n / 97), Math.cos(n * n)].map((value) => value.toFixed(6)).join(),
  );
  writeFileSync(join(folder, "table.csv"), `time,a,b\n${rows.join("\n")}\n`);
}

export const wholeJobs = [
  rotation("JPEG", "jpg", 1.2),
  rotation("PNG", "png", 1),
  {
    ...photoAs("jpg"),
    name: "Whole job: shrink that JPEG to 30%",
    peer: "Pillow Lanczos",
    module: "PIL, cv2",
    ours: "warp photo.jpg ours.jpg --scale 0.3",
    theirs: "shrink photo.jpg theirs.jpg",
    target: 0.8,
    tolerance: 0.015,
  },
  resampling(48000, 1.2),
  resampling(44107, 1),
  {
    ...denoising,
    name: "Whole job: denoise it by db6, undecimated",
    ours: "wavelet denoise song.wav ours.wav --wavelet db6",
    compare: "compare_stationary ours.wav song.wav",
  },
  {
    ...denoising,
    name: "Whole job: denoise it by db6, decimated",
    ours: "wavelet denoise song.wav ours.wav --wavelet db6 --transform decimated",
    compare: "compare ours.wav theirs.wav",
  },
  {
    name: "Whole job: a million rows of CSV to .npy",
    peer: "NumPy loadtxt",
    module: "numpy",
    prepare: table,
    ours: "convert table.csv ours.npy",
    theirs: "load_table table.csv theirs.npy",
    compare: "compare ours.npy theirs.npy",
    target: 1,
    tolerance: 0,
    mostMemory: 2,
  },
].map(wholeJob);

/** @type {import("./measure.js").Check} */
export const graphJob = {
  peer: "sox",
  find: () => (canTimeProcesses() ? findProgram("sox") : undefined),
  limits: [
    ["Whole job: run hifi on 3 minutes of stereo, over the time of sox rate -h", 7, "×"],
    ["Whole job: its peak memory", 600, "MB"],
  ],
  run: (sox) =>
    inTemporaryFolder((folder) => {
      makeSong(join(folder, "song.wav"), 180);
      const ours = splinewire("run hifi --set input=song.wav --out out");
      const [own, other] = raceProcesses(
        folder,
        ours,
        [sox, ..."song.wav theirs.wav rate -h 48000".split(" ")],
        5,
      );
      return [own.seconds / other.seconds, own.megabytes];
    }),
};
