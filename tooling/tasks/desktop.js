import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { downloadElectron } from "./electron-download.js";
import { sandboxObstacle } from "./electron-sandbox.js";
import { root } from "./workspace.js";

const shell = join(root, "apps/desktop");
const electron = join(shell, "node_modules/electron");
/** A shell that has run for longer than this did start. */
const START_MS = 15_000;

/** @returns {string | undefined} */
export function installedBinary() {
  const pointer = join(electron, "path.txt");
  const binary = existsSync(pointer) && join(electron, "dist", readFileSync(pointer, "utf8"));
  return binary && existsSync(binary) ? binary : undefined;
}

/** @returns {Promise<string | undefined>} Why it could not be installed, if it could not. */
async function installBinary() {
  const cause = await downloadElectron(electron);
  if (cause) return `Electron could not be downloaded (${cause}). "npm start -- edit" does without it.`;
  spawnSync(process.execPath, [join(electron, "install.js")], { stdio: ["ignore", "ignore", "inherit"] });
  return installedBinary() ? undefined : "Electron could not be unpacked.";
}

/**
 * Runs the Electron shell until its window closes.
 * @returns {Promise<string | undefined>} Why it could not, as a sentence, if it could not.
 */
export async function runDesktop() {
  if (process.platform === "linux") {
    if (!process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
      return "Electron cannot run here (there is no display).";
    const obstacle = sandboxObstacle(join(electron, "dist/chrome-sandbox"));
    if (obstacle) return obstacle;
  }
  const failure = installedBinary() ? undefined : await installBinary();
  if (failure) return failure;
  const started = Date.now();
  const { status, signal, error } = spawnSync(installedBinary() ?? "", [shell], { stdio: "inherit" });
  if (status === 0 || signal === "SIGINT" || signal === "SIGTERM") return undefined;
  const cause = error?.message ?? signal ?? `status ${status}`;
  if (Date.now() - started < START_MS) return `Electron did not start (${cause}).`;
  console.error(`The editor crashed (${cause}). Any unsaved work will be offered at the next start.`);
  process.exitCode = 1;
  return undefined;
}
