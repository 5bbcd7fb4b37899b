import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";

export const TOP = fileURLToPath(new URL("../..", import.meta.url));

/** The folders of the packages that are published, with their manifests. */
export const PUBLISHED = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(TOP, group)).map((name) => join(TOP, group, name)))
  .map((folder) => ({ folder, ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) }))
  .filter((manifest) => !manifest.private);

export const samplesIn = (page, language) =>
  [...readFileSync(page, "utf8").matchAll(/```(\w+)\n(.*?)```/gs)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);

export const promisedBy = (code) =>
  [...code.matchAll(/^(?:console\.log|print).*(?:\/\/|#) (.*)$/gm)].map(([, printed]) => printed);

/** Runs a sample, which must print what its comments say. */
export function expectToPrint(code, cwd, [program, ...args] = [process.execPath, "--input-type=module"]) {
  const { stdout, stderr } = spawnSync(program, args, { input: code, cwd, encoding: "utf8" });
  expect([stderr, ...stdout.trim().split(/\r?\n/)]).toEqual(["", ...promisedBy(code)]);
}
