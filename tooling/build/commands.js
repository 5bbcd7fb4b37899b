// Bundles the file-to-file commands, after tsc has compiled them. Node loads one CommonJS script in a third of the time
// that it takes over their fifty modules.
import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { copyLicenceOf } from "./licence.js";

/** @type {{ BUNDLED_COMMANDS: string[] }} */
const { BUNDLED_COMMANDS } = await import(pathToFileURL("dist/main.js").href);

/** The file in flags/ that declares a command, where it has another name. @type {Record<string, string>} */
const FLAGS = {
  run: "graphs",
  convert: "any-file",
  wavelet: "any-file",
  delay: "signals",
  resample: "signals",
};

/** The base64 of a codec, which most runs never need, and which would slow the reading of the script. */
const CODEC = /(?<=var wasm\d* = )"[\w+/=]{100000,}"/g;

/** @param {string} literal */
function setAside(literal) {
  const name = `codec-${createHash("sha256").update(literal).digest("hex").slice(0, 8)}.json`;
  writeFileSync(`dist/${name}`, literal);
  return `require("./${name}")`;
}

/** @type {(command: string) => import("esbuild").Plugin} */
const onlyCommand = (command) => ({
  name: "only-command",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\/(flags|commands)\// }, ({ kind, path }) => {
      const own = path.includes("/flags/") ? (FLAGS[command] ?? command) : command;
      return kind === "dynamic-import" && basename(path, ".js") !== own ? { external: true } : undefined;
    });
    // It finds its own program beside itself, and only `host` depends on it.
    onLoad({ filter: /[\\/]esbuild[\\/]lib[\\/]main\.js$/ }, () => ({
      contents: `module.exports = require("node:module").createRequire(require.resolve("@splinewire/host"))("esbuild");`,
    }));
    // Commander would load it to start other programs, which no command of ours does.
    onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path: "unused", namespace: "empty" } : undefined,
    );
    onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
    // A library finds its worker and its optional dependencies from its own place.
    onLoad({ filter: /[\\/]dist[\\/].*\.js$/ }, ({ path }) => {
      const [, library] = /packages[\\/]([^\\/]+)[\\/]dist[\\/]/.exec(resolve(path)) ?? [];
      const place = library ? `require.resolve("@splinewire/${library}")` : "__filename";
      const url = `require("node:url").pathToFileURL(${place}).href`;
      return {
        contents: readFileSync(path, "utf8").replaceAll("import.meta.url", url).replace(CODEC, setAside),
      };
    });
  },
});

for (const command of BUNDLED_COMMANDS) {
  const { metafile } = await build({
    entryPoints: ["dist/program.js"],
    outfile: `dist/${command}.cjs`,
    bundle: true,
    platform: "node",
    target: "node20",
    minifyWhitespace: true,
    lineLimit: 200,
    external: ["./codec-*"],
    plugins: [onlyCommand(command)],
    metafile: true,
    logLevel: "error",
  });
  for (const file of Object.keys(metafile.inputs)) {
    copyLicenceOf(file);
    const embedded = join(dirname(file), "third-party");
    if (file.startsWith("../") && existsSync(embedded))
      cpSync(embedded, "dist/third-party", { recursive: true });
  }
}
