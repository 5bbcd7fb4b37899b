// When npm installs this repository from Git, it runs this and then packs dist/: the command, with all that it needs.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { build, root, runQuietly } from "./workspace.js";

// pnpm runs it too, as the last step of the very installation that `build` starts.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  build();
  rmSync(join(root, "dist"), { recursive: true, force: true });
  // A package cannot hold links, so the dependencies are copied, and laid out flat.
  const flags = ["--prod", "--legacy", "--config.node-linker=hoisted", "--config.package-import-method=copy"];
  runQuietly("Packing", "pnpm", ["--filter", "@splinewire/cli", "deploy", ...flags, "dist"]);
}
