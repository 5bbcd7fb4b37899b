// The packaged application, far from the workspace. Electron's binary is not needed to pack it, or to see what it lacks.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readJson, scratchFolder, spawnCommand } from "#testing";
import { TOP } from "#testing/samples";

function standInDistribution() {
  const folder = scratchFolder();
  for (const name of ["locales", "resources"]) mkdirSync(join(folder, name));
  const { version } = readJson(join(TOP, "apps/desktop/node_modules/electron/package.json"));
  const files = { electron: "#!/bin/sh\n", version, LICENSE: "", "resources/default_app.asar": "" };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text, { mode: 0o755 });
  return folder;
}

test("the packaged application serves the page, the gallery, an example, an upload and a plugin", {
  timeout: 600_000,
}, (context) => {
  if (process.platform !== "linux")
    context.skip("The stand-in for Electron's distribution is that of Linux.");
  const args = ["run", "package", "--", "--linux", "--dir", `-c.electronDist=${standInDistribution()}`];
  const packing = spawnCommand("npm", args, { cwd: TOP });
  expect(packing.status, packing.stdout + packing.stderr).toBe(0);

  const [copy, cwd] = [scratchFolder(), scratchFolder()];
  const unpacked = process.arch === "x64" ? "linux-unpacked" : `linux-${process.arch}-unpacked`;
  cpSync(join(TOP, "apps/desktop/release", unpacked, "resources/app"), copy, {
    recursive: true,
    verbatimSymlinks: true,
  });
  cpSync(new URL("electron.js", import.meta.url), join(copy, "node_modules/electron/index.js"));
  writeFileSync(join(copy, "node_modules/electron/package.json"), '{"type": "module", "main": "index.js"}');
  cpSync(new URL("drive-package.js", import.meta.url), join(copy, "drive.js"));
  cpSync(join(TOP, "docs/plugin-template/src"), join(cwd, "plugin"), { recursive: true });
  // With no NODE_PATH, nothing can be found in the workspace.
  const env = { SPLINEWIRE_STATE: cwd };
  const { stdout, stderr } = spawnSync(process.execPath, [join(copy, "drive.js")], {
    cwd,
    env,
    encoding: "utf8",
    timeout: 120_000,
  });
  expect(stderr).toBe("");

  const served = JSON.parse(stdout);
  expect(served).toMatchObject({
    page: expect.stringContaining("<title>Splinewire</title>"),
    examples: readdirSync(join(TOP, "packages/host/examples")).filter((name) => name.endsWith(".splinewire"))
      .length,
    first: readJson(join(TOP, "packages/host/examples/hifi.splinewire")).title,
    upload: "t,v",
    plugin: ["template.softClip"],
  });
  expect(served.scriptLength).toBeGreaterThan(100_000);
  expect(served.files.map((path) => path.startsWith(copy) && existsSync(path))).toEqual([true, true]);
});
