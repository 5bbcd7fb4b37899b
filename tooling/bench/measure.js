import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";

/**
 * @typedef {object} Timing
 * @property {number} seconds The median.
 * @property {readonly ArrayLike<number>[]} output In parts, which are compared end to end.
 */

/**
 * @typedef {object} Runner One side of a race.
 * @property {() => Promise<number>} run Does the job once, and gives the seconds that it took.
 * @property {() => Promise<Timing["output"]>} finish Gives the last output.
 */

/**
 * @typedef {object} Job
 * @property {string} name
 * @property {string} peer
 * @property {() => string | undefined} [find] The program that runs the peer, if it is installed.
 * @property {number} [target] The least ratio of the peer's time to ours.
 * @property {number} [mostMemory] The greatest ratio of our peak memory to the peer's.
 * @property {number} [leastGain] The least ratio of our time on one core to that on all.
 * @property {number} tolerance The largest difference between the outputs, over the peer's peak.
 * @property {(program: string) => Promise<Race>} run
 */

/**
 * @typedef {object} Race
 * @property {number} ours In seconds, as is `theirs`.
 * @property {number} theirs
 * @property {number} difference
 * @property {string} [note]
 * @property {number[]} [megabytes] For whole processes: our peak memory, and the peer's.
 * @property {number} [onAllCores] For whole processes: our seconds when not held to one core.
 */

/**
 * Figures that have no peer, each of which must stay within its limit.
 * @typedef {object} Check
 * @property {[name: string, limit: number, unit: string][]} limits
 * @property {Record<string, string>} [environment] Variables for its process.
 * @property {string} [peer] A program that it needs.
 * @property {() => string | undefined} [find]
 * @property {(program: string) => Promise<number[]>} run
 */

/** The collector's own threads go on for a while, and would share the cores with what is timed. */
const SWEEPING_MS = 20;
/** Whichever comes first. Until the compiler has settled, it takes a core of its own. */
const WARM_UP = { runs: 50, seconds: 2 };
const [ROUNDS, TURN] = [7, 3];

export const COMMAND = fileURLToPath(new URL("../../apps/cli/bin/splinewire.js", import.meta.url));

/**
 * @param {number[]} values
 * @param {number} share
 */
export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];

/**
 * @template Output
 * @param {() => Output | Promise<Output>} task
 * @returns {Promise<{ seconds: number, output: Output }>}
 */
async function timeOnce(task) {
  // Python frees the last result at once, and so reuses its pages. Collecting gives us the same start.
  globalThis.gc?.();
  await setTimeout(SWEEPING_MS);
  const start = performance.now();
  const output = await task();
  return { seconds: (performance.now() - start) / 1000, output };
}

/**
 * The first third is a warm-up.
 * @template Output
 * @param {() => Output | Promise<Output>} task
 */
export async function timeOurs(task, repeats = 15) {
  let last = await timeOnce(task);
  const times = [];
  for (let k = 0; k < 1.5 * repeats; k++) {
    last = await timeOnce(task);
    times.push(last.seconds);
  }
  return { seconds: quantile(times.slice(-repeats), 0.5), output: last.output };
}

/**
 * @param {() => Timing["output"] | Promise<Timing["output"]>} task
 * @returns {Runner}
 */
export function inProcess(task) {
  /** @type {Timing["output"]} */
  let output = [];
  return {
    async run() {
      const timing = await timeOnce(task);
      output = timing.output;
      return timing.seconds;
    },
    finish: async () => output,
  };
}

/**
 * A shared machine's speed drifts, so the two sides take turns.
 * @param {Runner[]} runners Ours, then the peer.
 */
export async function raceInTurns(...runners) {
  const times = runners.map(() => /** @type {number[]} */ ([]));
  for (const { run } of runners) {
    for (let k = 0, spent = 0; k < WARM_UP.runs && spent < WARM_UP.seconds; k++) spent += await run();
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const [side, { run }] of runners.entries())
      for (let k = 0; k < TURN; k++) times[side].push(await run());
  }
  const outputs = await Promise.all(runners.map(({ finish }) => finish()));
  const [ours, theirs] = outputs.map((output, side) => ({ seconds: quantile(times[side], 0.5), output }));
  return race(ours, theirs);
}

/**
 * @template Result
 * @param {(folder: string) => Result | Promise<Result>} task
 * @returns {Promise<Result>}
 */
export async function inTemporaryFolder(task) {
  const folder = mkdtempSync(join(tmpdir(), "splinewire-bench-"));
  try {
    return await task(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** @param {Timing["output"]} parts */
function joined(parts) {
  const values = new Float64Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => {
    values.set(part, at);
    return at + part.length;
  }, 0);
  return values;
}

/**
 * The difference is the largest over the length of the peer's output, as a fraction of its peak.
 * @param {Timing} ours
 * @param {Timing} theirs
 * @returns {Race}
 */
export function race(ours, theirs) {
  const [found, expected] = [joined(ours.output), joined(theirs.output)];
  let [gap, peak] = [0, 0];
  for (let n = 0; n < expected.length; n++) {
    gap = Math.max(gap, Math.abs(found[n] - expected[n]));
    peak = Math.max(peak, Math.abs(expected[n]));
  }
  return { ours: ours.seconds, theirs: theirs.seconds, difference: gap / peak };
}

/**
 * Repeatable, broadband values in [-1, 1] that start at 0.
 * @param {number} length
 */
export const testData = (length) => Float64Array.from({ length }, (_, n) => Math.sin(1e-3 * n * n));

const REPORT_PEAK = `data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))`;

/**
 * The command's peak resident memory, in megabytes.
 * @param {string} cwd
 * @param {string} words
 */
export function peakOf(cwd, words) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", REPORT_PEAK, COMMAND, ...words.split(" ")],
    { cwd, encoding: "utf8" },
  );
  if (status !== 0) throw new Error(stderr);
  return (1024 * Number(stdout.trim().split("\n").at(-1))) / 1e6;
}
