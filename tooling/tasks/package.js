// Builds the desktop application, stages what it needs, and hands this script's arguments to electron-builder.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { build, deploy, root } from "./workspace.js";

const shell = join(root, "apps/desktop");
const STAGE = "apps/desktop/release/stage";

build();
deploy("@splinewire/desktop", STAGE);
const builder = join(shell, "node_modules/electron-builder/cli.js");
const { status } = spawnSync(process.execPath, [builder, ...process.argv.slice(2)], {
  cwd: shell,
  stdio: "inherit",
});
rmSync(join(root, STAGE), { recursive: true, force: true });
process.exit(status ?? 1);
