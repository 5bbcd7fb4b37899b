import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.js";

const shell = join(root, "apps/desktop");
const electron = join(shell, "node_modules/electron");
const DOWNLOAD_TIMEOUT_MS = 120_000;

/** @returns {string | undefined} */
function installedBinary() {
  const pointer = join(electron, "path.txt");
  const binary = existsSync(pointer) && join(electron, "dist", readFileSync(pointer, "utf8"));
  return binary && existsSync(binary) ? binary : undefined;
}

/**
 * Runs the Electron shell until its window closes.
 * @returns {string | undefined} Why it could not, if it could not.
 */
export function runDesktop() {
  if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return "Electron cannot run here (there is no display)";
  }
  if (!installedBinary()) {
    spawnSync(process.execPath, [join(electron, "install.js")], {
      stdio: "ignore",
      timeout: DOWNLOAD_TIMEOUT_MS,
    });
  }
  const binary = installedBinary();
  if (!binary) return "Electron's binary could not be downloaded";
  const { status, signal } = spawnSync(binary, [shell], { stdio: "inherit" });
  return status === 0 || signal === "SIGINT" || signal === "SIGTERM" ? undefined : "Electron did not start";
}
