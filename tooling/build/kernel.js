// Compiles the current package's assembly/*.ts and embeds each in src/generated/,
// so that users of the package need no bundler rule for WebAssembly.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

const flags = [
  "-O3",
  "--noAssert",
  "--runtime",
  "stub",
  "--enable",
  "simd",
  "--importMemory",
  "--lowMemoryUnused",
  "--disableWarning",
  "201",
];

// A function named `only…` is a copy of a loop for one constant. Inlined side by side, copies are folded back into one.
const keepCopiesApart = /** @type {import("assemblyscript/asc").Transform} */ ({
  afterCompile(module) {
    binaryen.setPassArgument("no-inline", "*/only*");
    module.runPasses(["no-inline"]);
  },
});

mkdirSync("src/generated", { recursive: true });
for (const file of readdirSync("assembly").filter((name) => name.endsWith(".ts"))) {
  let base64 = "";
  const { error, stderr } = await asc.main([`assembly/${file}`, "--outFile", "kernel.wasm", ...flags], {
    transforms: [keepCopiesApart],
    writeFile(name, contents) {
      if (name.endsWith(".wasm")) base64 = Buffer.from(contents).toString("base64");
    },
  });
  if (error) {
    console.error(stderr.toString());
    process.exit(1);
  }
  writeFileSync(`src/generated/${file}`, `export const wasm: string = "${base64}";\n`);
}
