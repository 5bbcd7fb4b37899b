import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** @type {(program: string, ...words: string[]) => string | undefined} */
const printedVersion = (program, ...words) =>
  /\d+(\.\d+)*/.exec(spawnSync(program, words, { encoding: "utf8" }).stdout ?? "")?.[0];

/** @type {(code: string) => (python: string) => string | undefined} */
const inPython = (code) => (python) => printedVersion(python, "-c", code);
const ofModule = (/** @type {string} */ name) => inPython(`import ${name}; print(${name}.__version__)`);
const ofPackage = (/** @type {string} */ name) => () =>
  JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), "utf8")).version;

/** @type {[peer: RegExp, ask: (program: string) => string | undefined][]} */
const PEERS = [
  [/^scipy|^ndimage/i, ofModule("scipy")],
  [/^NumPy/, ofModule("numpy")],
  [/^OpenCV/, ofModule("cv2")],
  [/^Pillow/, ofModule("PIL")],
  // Some of its releases give an earlier `__version__`.
  [/^PyWavelets/, inPython("import importlib.metadata as m; print(m.version('PyWavelets'))")],
  [
    /^soxr/,
    inPython(
      "import ctypes as c; f = c.CDLL('libsoxr.so.0').soxr_version; f.restype = c.c_char_p; print(f())",
    ),
  ],
  [/^sox/, () => printedVersion("sox", "--version")],
  [/^ngspice/, (program) => printedVersion(program, "--version")],
  [/\bC\b/, (program) => printedVersion(program, "-dumpfullversion")],
  [/^fili/, ofPackage("fili")],
  [/^discrete-wavelets/, ofPackage("discrete-wavelets")],
  [/^wave-resampler/, ofPackage("wave-resampler")],
];

/** @type {(peer: string, program: string) => string | null} */
export const versionOf = (peer, program) => PEERS.find(([name]) => name.test(peer))?.[1](program) ?? null;
