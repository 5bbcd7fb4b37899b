import { copyFileSync, mkdirSync, readdirSync } from "node:fs";

/**
 * Ships the licence of the dependency that a file belongs to, since the current package embeds that file.
 * pnpm packs no LICENSE of ours if any path in a package contains "license", hence the folder's name.
 * @param {string} file With forward slashes. One of our own is passed over.
 */
export function copyLicenceOf(file) {
  const [folder, name] = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file) ?? [];
  if (!folder || !name) return;
  mkdirSync("dist/third-party", { recursive: true });
  // fft.js has its licence only in its README.
  const licence = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each)) ?? "README.md";
  copyFileSync(`${folder}/${licence}`, `dist/third-party/${name.replace("/", "-")}.txt`);
}
