// Runs before anything is installed, so it may import Node's built-ins only.
import { spawnSync } from "node:child_process";

/**
 * One argument, so that cmd.exe and then the program read it back unchanged.
 * @param {string} word
 */
export function quoteForWindows(word) {
  if (/^[\w@./:\\-]+$/.test(word)) return word;
  // A backslash is special only before a quote. Percent signs are expanded even within quotes, so they go outside.
  return word
    .split("%")
    .map(
      (part) =>
        `"${part.replace(/(\\*)("|$)/g, (_, slashes, quote) => `${slashes}${slashes}${quote}${quote}`)}"`,
    )
    .join("^%");
}

/**
 * Runs a command from the path. On Windows, npm and the tools that it installs are .cmd files, which only a shell can start.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} options
 */
export function spawnCommand(command, args, options) {
  const asText = { ...options, encoding: /** @type {const} */ ("utf8"), maxBuffer: 2 ** 26 };
  return process.platform === "win32"
    ? spawnSync([command, ...args.map(quoteForWindows)].join(" "), { ...asText, shell: true })
    : spawnSync(command, args, asText);
}
