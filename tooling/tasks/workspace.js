// Runs before anything is installed, so it may import Node's built-ins only.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { spawnCommand } from "./shell.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Runs a program at the top of the workspace, with the installed tools on its path.
 * @param {string} command
 * @param {string[]} args
 * @param {"inherit" | "pipe"} stdio
 */
export function runTool(command, args, stdio) {
  const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
  const env = {
    ...process.env,
    [pathKey]: `${join(root, "node_modules", ".bin")}${delimiter}${process.env[pathKey]}`,
    TURBO_TELEMETRY_DISABLED: "1",
  };
  return spawnCommand(command, args, { cwd: root, env, stdio });
}

/**
 * Keeps standard output free for the product's results: a step's log shows only if it fails.
 * @param {string} step
 * @param {string} command
 * @param {string[]} args
 */
export function runQuietly(step, command, args) {
  const { status, stdout, stderr, error } = runTool(command, args, "pipe");
  if (status === 0) return;
  console.error(`${stdout ?? ""}${stderr ?? ""}${step} failed${error ? `: ${error.message}` : "."}`);
  process.exit(1);
}

export function install() {
  const stampFile = join(root, "node_modules", ".installed-lockfile");
  const stamp = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return;

  console.error("Installing dependencies and building. This happens once.");
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const flags = ["--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false"];
  // `--package` with an explicit command also works where an older pnpm is already on the path.
  runQuietly("Installing", "npx", ["--yes", `--package=${packageManager}`, "pnpm", "install", ...flags]);
  writeFileSync(stampFile, stamp);
}

export function build() {
  install();
  runQuietly("Building", "turbo", ["run", "build", "--output-logs=errors-only"]);
}

/**
 * Copies a built package and all that it needs to a folder, laid out flat: neither a tarball nor an installer can hold links.
 * @param {string} name
 * @param {string} folder From the top of the workspace.
 */
export function deploy(name, folder) {
  rmSync(join(root, folder), { recursive: true, force: true });
  const flags = ["--prod", "--legacy", "--config.node-linker=hoisted", "--config.package-import-method=copy"];
  runQuietly("Packing", "pnpm", ["--filter", name, "deploy", ...flags, folder]);
}

/** Hands over to the command given on this script's own command line. */
export function runRestOfCommandLine() {
  const [command, ...args] = process.argv.slice(2);
  process.exit(runTool(command, args, "inherit").status ?? 1);
}
