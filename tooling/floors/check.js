import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { root } from "../tasks/workspace.js";
import { violation } from "./rules.js";

// The formatter keeps every import in one of these forms. Type-only ones count too.
const IMPORT = /(?:\bfrom |^import |\bimport\()"([^"]+)"/gm;

let count = 0;
for (const owner of readdirSync(join(root, "packages"))) {
  const source = join(root, "packages", owner, "src");
  for (const file of readdirSync(source, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".ts"),
  )) {
    for (const [, specifier] of readFileSync(join(source, file), "utf8").matchAll(IMPORT)) {
      const problem = violation(owner, file.replaceAll(sep, "/"), specifier);
      count++;
      if (!problem) continue;
      console.error(`packages/${owner}/src/${file} imports ${specifier}: ${problem}.`);
      process.exitCode = 1;
    }
  }
}
console.log(`Checked ${count} imports against the floors.`);
