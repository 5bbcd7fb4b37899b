import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findProgram, needTool, scratchFolder } from "#testing";
import * as io from "../src/index.ts";

/** A signal with its samples as plain lists, and the warnings that reading it gave. */
export function reading(contents, options = {}) {
  const warnings = [];
  const signal = io.readSignal(Buffer.from(contents), {
    onWarning: (warning) => warnings.push(warning),
    ...options,
  });
  return { ...signal, values: signal.channels.map((channel) => [...channel]), warnings };
}

/** Runs an outside program in a folder with these files, and gives the file that it wrote. */
export function writtenBy(context, command, files, result) {
  const cwd = scratchFolder();
  const [name, ...words] = command.split(" ");
  for (const [file, contents] of Object.entries(files)) writeFileSync(join(cwd, file), contents);
  execFileSync(needTool(context, name, findProgram(name)), words, { cwd, stdio: "pipe" });
  return readFileSync(join(cwd, result));
}

/** A time of day, so long after ten o'clock. */
export const clock = (milliseconds) => new Date(36e6 + milliseconds).toISOString().slice(11, 23);
