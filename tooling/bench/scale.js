// Time and memory against size.
import { spawnSync } from "node:child_process";
import { closeSync, openSync, writeSync } from "node:fs";
import { join } from "node:path";
import { resample, rotation, warpImage } from "@splinewire/bsplines";
import { applyFilter } from "@splinewire/core-filters";
import { npyHeader } from "@splinewire/npy";
import { sampledSignal } from "@splinewire/signal";
import { signalEncoder } from "@splinewire/signal-io";
import { decompose } from "@splinewire/wavelets";
import { sections } from "./filters.js";
import { imageOf, testPlane } from "./images.js";
import { COMMAND, inTemporaryFolder, peakOf, quantile, testData, timeOurs } from "./measure.js";

const MEGABYTE = 1e6;

/**
 * For each job, a function that prepares it at a count of values.
 * @type {Record<string, (count: number) => () => unknown>}
 */
const JOBS = {
  sections(count) {
    const signal = sampledSignal(testData(count), { rate: 48000 });
    return () => applyFilter(signal, sections);
  },
  resampling(count) {
    const signal = sampledSignal(testData(count), { rate: 44100 });
    return () => resample(signal, { rate: 48000 });
  },
  rotation(count) {
    const image = imageOf(testPlane(Math.round(Math.sqrt(count))));
    return () => warpImage(image, rotation(24, image));
  },
  wavelets(count) {
    const values = testData(count);
    return () => decompose(values);
  },
};

/**
 * @param {string} path
 * @param {Uint8Array} header
 * @param {Uint8Array} part
 * @param {number} times
 */
function writeRepeated(path, header, part, times) {
  const file = openSync(path, "w");
  writeSync(file, header);
  for (let k = 0; k < times; k++) writeSync(file, part);
  closeSync(file);
}

const STREAMED = { filter: "--filter butter:8:5kHz", resample: "--rate 48k", delay: "--samples 0.3" };

const seconds = async (/** @type {() => unknown} */ task) => (await timeOurs(task, 3)).seconds;

/** @type {import("./measure.js").Check[]} */
export const scaleChecks = [
  {
    // glibc would keep the pages of the smaller size alone. This makes both pay for fresh ones.
    environment: { MALLOC_MMAP_THRESHOLD_: "131072" },
    limits: Object.keys(JOBS).map((name) => [`Scale: time of ${name} at ten times the size`, 15, "×"]),
    async run() {
      const ratios = [];
      for (const prepare of Object.values(JOBS))
        ratios.push((await seconds(prepare(9e7))) / (await seconds(prepare(9e6))));
      return ratios;
    },
  },
  {
    limits: [["Scale: time of sections on silence after an impulse, over that on noise", 1.5, "×"]],
    async run() {
      const [quiet, loud] = [new Float64Array(2 ** 20).fill(1, 0, 1), testData(2 ** 20)].map((values) =>
        sampledSignal(values, { rate: 48000 }),
      );
      return [
        (await seconds(() => applyFilter(quiet, sections))) /
          (await seconds(() => applyFilter(loud, sections))),
      ];
    },
  },
  {
    limits: Object.keys(STREAMED).map((name) => [`Memory: ${name}, an hour of stereo`, 300, "MB"]),
    run: () =>
      inTemporaryFolder((folder) => {
        const head = {
          rate: 44100,
          start: 0,
          unit: "",
          channelNames: ["left", "right"],
          length: 3600 * 44100,
        };
        const encoder = signalEncoder(head, "wav", { encoding: "pcm16" });
        writeRepeated(
          join(folder, "in.wav"),
          encoder.header,
          encoder.encode([testData(44100), testData(44100)]),
          3600,
        );
        return Object.entries(STREAMED).map(([name, flags]) =>
          peakOf(folder, `${name} in.wav out.wav ${flags}`),
        );
      }),
  },
  {
    limits: [["Memory: warp of 100 megapixels, file to file, over its array's size", 3, "×"]],
    run: () =>
      inTemporaryFolder((folder) => {
        writeRepeated(
          join(folder, "in.npy"),
          npyHeader([10_000, 10_000], "float32"),
          new Uint8Array(new Float32Array(testData(1e6)).buffer),
          100,
        );
        return [peakOf(folder, "warp in.npy out.npy --rotate 24 --float32") / 400];
      }),
  },
  {
    limits: [["Memory: growth over a thousand calls of each job", 5, "MB"]],
    async run() {
      const tasks = Object.values(JOBS).map((prepare) => prepare(2 ** 14));
      const [before, after] = [100, 1000].map((calls) => {
        for (let call = 0; call < calls; call++) for (const task of tasks) task();
        globalThis.gc?.();
        globalThis.gc?.();
        const { heapUsed, external } = process.memoryUsage();
        return heapUsed + external;
      });
      return [(after - before) / MEGABYTE];
    },
  },
  {
    limits: [["Start: splinewire --help", 150, "ms"]],
    async run() {
      const times = Array.from({ length: 11 }, () => {
        const start = performance.now();
        spawnSync(process.execPath, [COMMAND, "--help"]);
        return performance.now() - start;
      });
      return [quantile(times, 0.5)];
    },
  },
];
