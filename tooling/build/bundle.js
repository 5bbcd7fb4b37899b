// Builds the current library's JavaScript, after tsc has written its declarations.
// Node takes about a millisecond to load each module, so the entries are bundled into a few. Whatever they import
// that is not in "dependencies" goes into the bundle, which spares users all of zod for the few parts that are used.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, dirname, join, normalize } from "node:path";
import { build } from "esbuild";
import { copyLicenceOf } from "./licence.js";

/** @type {{ exports: Record<string, { types: string, default: string }>, dependencies?: Record<string, string> }} */
const { exports, dependencies = {} } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(exports);
const filesIn = (/** @type {string} */ folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));

const declarations = new Set(entries.map(({ types }) => normalize(types)));
for (const file of declarations) {
  for (const [, path] of readFileSync(file, "utf8").matchAll(/(?:from |import\()"(\.[^"]*)\.[jt]s"/g))
    declarations.add(join(dirname(file), `${path}.d.ts`));
}
// Declarations that no entry leads to, and an earlier build's chunks.
for (const file of filesIn("dist")) if (/\.[jt]s$/.test(file) && !declarations.has(file)) rmSync(file);

const { metafile } = await build({
  entryPoints: [
    ...entries
      .map((entry) => entry.default.slice("./dist/".length, -".js".length))
      .map((name) => ({ in: `src/${name}.ts`, out: name })),
    // The code that starts a worker ends up at the top of dist/, and looks for it there.
    ...filesIn("src")
      .filter((file) => basename(file) === "worker.ts")
      .map((file) => ({ in: file, out: "worker" })),
  ],
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  target: "es2023",
  charset: "utf8",
  // For a package that would otherwise pass its size limit. It costs readable stack traces, so the others go without.
  ...(process.argv.includes("--minify") && { minify: true, lineLimit: 200 }),
  mainFields: ["module", "main"],
  external: ["node:*", ...Object.keys(dependencies)],
  // So that a user's bundler drops the kernels that are not called.
  pure: ["loadKernel"],
  metafile: true,
  logLevel: "warning",
});
for (const file of Object.keys(metafile.inputs)) copyLicenceOf(file);
