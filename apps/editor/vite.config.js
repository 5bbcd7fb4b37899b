import { readFileSync } from "node:fs";
import { defineConfig } from "vite";

/** KaTeX lists each font in three formats, and every browser that runs the editor takes the first. */
const woff2Only = {
  name: "woff2-only",
  enforce: "pre",
  transform: (code, id) =>
    id.endsWith("katex.min.css") ? code.replace(/,url\([^)]*\) format\("(woff|truetype)"\)/g, "") : undefined,
};

/** The font's licence must travel with it, and Vite lists only those of scripts. */
const fontNotice = {
  name: "font-notice",
  generateBundle() {
    const source = readFileSync(new URL("node_modules/@fontsource-variable/inter/LICENSE", import.meta.url));
    this.emitFile({ type: "asset", fileName: "font-notice.txt", source });
  },
};

export default defineConfig({
  base: "./",
  plugins: [woff2Only, fontNotice],
  worker: { format: "es" },
  build: {
    // The Content Security Policy allows no fonts as data.
    assetsInlineLimit: 0,
    modulePreload: false,
    chunkSizeWarningLimit: 1000,
    license: { fileName: "third-party-notices.md" },
  },
});
