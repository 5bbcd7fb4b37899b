import { existsSync, mkdtempSync, readFileSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { onTestFinished } from "vitest";
import { needTool } from "./needs.ts";

export { placeAndRoute } from "../ice40.js";
export { CHROMIUM_FLAGS, findChromium, findProgram } from "../peers.js";
export { spawnCommand } from "../tasks/shell.js";
export { survivesDamage } from "./damage.ts";
export { needPosix, needTool } from "./needs.ts";
export { pythonWith, pywt, runPython, scipy } from "./python.ts";

fc.configureGlobal({ seed: 20050401 });

export { fc };

/** The largest difference between two lists of real or complex numbers, over the second one's peak. */
export function peakError(actual, expected) {
  if (actual.length !== expected.length || expected.length === 0) {
    throw new Error(`Cannot compare ${actual.length} values with ${expected.length}`);
  }
  const parts = (value) => (typeof value === "number" ? [value, 0] : value);
  let error = 0;
  let peak = 0;
  for (let k = 0; k < expected.length; k++) {
    const [[a, b], [c, d]] = [parts(actual[k]), parts(expected[k])];
    error = Math.max(error, Math.hypot(a - c, b - d));
    peak = Math.max(peak, Math.hypot(c, d));
  }
  return error === 0 ? 0 : error / peak;
}

export const steps = (count, first = 0, step = 1) =>
  Array.from({ length: count }, (_, k) => first + k * step);

/** Repeatable values in [-1, 1). */
export function noise(count, seed = 1) {
  let state = (seed * 2654435761) % 2147483647;
  return Float64Array.from({ length: count }, () => {
    state = (state * 48271) % 2147483647;
    return (2 * state) / 2147483647 - 1;
  });
}

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), "splinewire-")));
  // Windows keeps a folder until the programs that ran in it have gone.
  onTestFinished(() => rm(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

const CORPUS =
  process.env.SPLINEWIRE_CORPUS ?? fileURLToPath(new URL("../../../shared/corpus", import.meta.url));

/** The path of a file in the corpus of public recordings, which is kept outside the repository. */
export function corpusPath(context, name) {
  return join(needTool(context, `The corpus at ${CORPUS}`, existsSync(CORPUS) && CORPUS), name);
}

export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
