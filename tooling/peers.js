// Finds the outside programs that tests and benchmarks compare with.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/**
 * A Python that can import `module`. Debian's packages belong to its own interpreter, which may not be first on the path.
 * @param {string} module
 * @returns {string | undefined}
 */
export function findPython(module) {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : ["/usr/bin/python3", "python3", "python"];
  return candidates.find((python) => spawnSync(python, ["-c", `import ${module}`]).status === 0);
}

/** @returns {string | undefined} */
export function findChromium() {
  const { CHROMIUM } = process.env;
  if (CHROMIUM) return existsSync(CHROMIUM) ? CHROMIUM : undefined;
  return ["chromium", "chromium-browser", "google-chrome"].map(findProgram).find(Boolean);
}

/**
 * A program on the path.
 * @param {string} name
 */
export const findProgram = (name) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

export const CHROMIUM_FLAGS = ["--disable-quic", "--disable-background-networking"];
