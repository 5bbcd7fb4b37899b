// Embeds WebAssembly files of the current package's dependencies in src/generated/,
// so that users of the package need no bundler rule for them. Their licences go to dist/third-party/.
// pnpm packs no LICENSE of ours if any path in a package contains "license".
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

mkdirSync("src/generated", { recursive: true });
mkdirSync("dist/third-party", { recursive: true });
for (const file of process.argv.slice(2)) {
  const base64 = readFileSync(join("node_modules", file), "base64");
  writeFileSync(`src/generated/${basename(file, ".wasm")}.ts`, `export const wasm: string = "${base64}";\n`);
  const [owner] = /^(@[^/]+\/)?[^/]+/.exec(file) ?? [file];
  copyFileSync(join("node_modules", owner, "LICENSE"), `dist/third-party/${owner.replace("/", "-")}.txt`);
}
