import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {object} Timing
 * @property {number} seconds The median.
 * @property {readonly ArrayLike<number>[]} output In parts, which are compared end to end.
 */

/**
 * @typedef {object} Job
 * @property {string} name
 * @property {string} peer
 * @property {() => string | undefined} [find] The program that runs the peer, if it is installed.
 * @property {number} [target] The least ratio of the peer's time to ours.
 * @property {number} tolerance The largest difference between the outputs, over the peer's peak.
 * @property {(program: string) => Promise<Race>} run
 */

/**
 * @typedef {{ ours: number, theirs: number, difference: number, note?: string }} Race Times are seconds for the whole job.
 */

/**
 * Figures that have no peer, each of which must stay under its limit.
 * @typedef {object} Check
 * @property {[name: string, limit: number, unit: string][]} limits
 * @property {Record<string, string>} [environment] Variables for its process.
 * @property {string} [peer] A program that it needs.
 * @property {() => string | undefined} [find]
 * @property {(program: string) => Promise<number[]>} run
 */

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
export async function timeOurs(task, repeats = 15) {
  let output = await task();
  const times = [];
  // The first third is a warm-up.
  for (let k = 0; k < 1.5 * repeats; k++) {
    // Python frees the last result at once, and so reuses its pages. Collecting gives us the same start.
    globalThis.gc?.();
    const start = performance.now();
    output = await task();
    times.push((performance.now() - start) / 1000);
  }
  return { seconds: quantile(times.slice(-repeats), 0.5), output };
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

/**
 * Times a function of peers.py on one thread.
 * @param {string} python
 * @param {string} name
 * @param {Float64Array} input
 * @param {object} settings
 * @returns {Promise<Timing>}
 */
export function timePeer(python, name, input, settings) {
  return inTemporaryFolder((folder) => {
    const data = join(folder, "data");
    writeFileSync(data, input);
    const script = fileURLToPath(new URL("peers.py", import.meta.url));
    const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
    const seconds = Number(execFileSync(python, [script, name, data, JSON.stringify(settings)], { env }));
    return { seconds, output: [new Float64Array(new Uint8Array(readFileSync(data)).buffer)] };
  });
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
