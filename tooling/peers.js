// Finds the outside programs that tests and benchmarks compare with.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";

/**
 * The Python with the newest release of `module`, or of the first of several. Debian's packages belong to its own
 * interpreter, which may not be first on the path.
 * @param {string} module
 * @returns {string | undefined}
 */
export function findNewestPython(module) {
  const script = `import sys, ${module}; print(sys.executable); print(${module.split(/\W/)[0]}.__version__)`;
  const found = pythons().flatMap((name) => {
    const { status, stdout } = spawnSync(name, ["-c", script], { encoding: "utf8" });
    const [python, version] = stdout?.trim().split(/\r?\n/) ?? [];
    return status === 0 ? [{ python, version }] : [];
  });
  return found.sort((a, b) => b.version.localeCompare(a.version, "en", { numeric: true }))[0]?.python;
}

const pythons = () => (process.env.PYTHON ? [process.env.PYTHON] : ["/usr/bin/python3", "python3", "python"]);

/**
 * A Python that can import `module`. Debian's comes first, since that is the one which CI installs.
 * @param {string} module
 * @returns {string | undefined}
 */
export const findPython = (module) =>
  pythons().find((python) => spawnSync(python, ["-c", `import ${module}`]).status === 0);

/** On macOS and Windows a browser is seldom on the path. Edge is Chromium too, and comes with Windows. */
function usualBrowsers() {
  const { PROGRAMFILES, "PROGRAMFILES(X86)": older, LOCALAPPDATA } = process.env;
  const onWindows = [PROGRAMFILES, older, LOCALAPPDATA].flatMap((folder) =>
    [
      "Google/Chrome/Application/chrome.exe",
      "Chromium/Application/chrome.exe",
      "Microsoft/Edge/Application/msedge.exe",
    ].flatMap((path) => (folder ? join(folder, path) : [])),
  );
  const onMac = ["/Applications", join(homedir(), "Applications")].flatMap((folder) =>
    ["Google Chrome", "Chromium", "Microsoft Edge"].map((name) =>
      join(folder, `${name}.app/Contents/MacOS/${name}`),
    ),
  );
  return [...onWindows, ...onMac];
}

/** @returns {string | undefined} */
export function findChromium() {
  const { CHROMIUM } = process.env;
  if (CHROMIUM) return existsSync(CHROMIUM) ? CHROMIUM : undefined;
  // The headless shell has no browser window to set up for each page, so it is much the quickest.
  const onPath = [
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
  ].map(findProgram);
  return onPath.find(Boolean) ?? usualBrowsers().find((path) => existsSync(path));
}

/**
 * A program on the path.
 * @param {string} name
 */
export const findProgram = (name) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, process.platform === "win32" ? `${name}.exe` : name))
    .find((path) => existsSync(path));

export const CHROMIUM_FLAGS = [
  "--disable-quic",
  "--disable-gpu",
  "--disable-software-rasterizer",
  "--disable-background-networking",
];
