import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { onTestFinished } from "vitest";
import { findPython } from "../peers.js";

export { CHROMIUM_FLAGS, findChromium, findProgram } from "../peers.js";
export { spawnCommand } from "../tasks/shell.js";
export { survivesDamage } from "./damage.ts";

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

function skip(context, reason) {
  console.warn(`Skipped "${context.task.name}": ${reason}.`);
  context.skip(reason);
}

/** Skips a test whose outside tool is absent. Where the tools were installed for it, that is a failure. */
export function needTool(context, name, found) {
  if (found) return found;
  if (process.env.SPLINEWIRE_REQUIRE_TOOLS) throw new Error(`${name} is required, and was not found`);
  return skip(context, `${name} is not installed`);
}

/** Skips a test of something that Windows does not have. */
export function needPosix(context, what) {
  if (process.platform === "win32") skip(context, `Windows has no ${what}`);
}

const pythons = new Map();

export const scipy = (context, program, given) =>
  runPython(context, "scipy.signal as signal", program, given);
export const pywt = (context, program, given) => runPython(context, "pywt", program, given);

/** Runs Python that reads `given` and sets `result`. Arrays and complex numbers come back as lists. */
function runPython(context, module, program, given = null) {
  if (!pythons.has(module)) pythons.set(module, findPython(module));
  const python = needTool(context, `Python's ${module.split(/\W/)[0]}`, pythons.get(module));
  const source = [
    "import json, sys, numpy as np",
    `import ${module}`,
    "given = json.load(sys.stdin)",
    program,
    "plain = lambda v: [v.real, v.imag] if np.iscomplexobj(v) and np.ndim(v) == 0 else v.tolist()",
    "print(json.dumps(result, default=plain))",
  ].join("\n");
  const input = JSON.stringify(given, (_, value) => (ArrayBuffer.isView(value) ? Array.from(value) : value));
  return JSON.parse(execFileSync(python, ["-c", source], { input, maxBuffer: 2 ** 28 }));
}

const CORPUS =
  process.env.SPLINEWIRE_CORPUS ?? fileURLToPath(new URL("../../../shared/corpus", import.meta.url));

/** The path of a file in the corpus of public recordings, which is kept outside the repository. */
export function corpusPath(context, name) {
  return existsSync(CORPUS) ? join(CORPUS, name) : skip(context, "the corpus of recordings is absent");
}

export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
