// When npm installs this repository from Git, it runs this and then packs dist/: the command, with all that it needs.
import { build, deploy } from "./workspace.js";

// pnpm runs it too, as the last step of the very installation that `build` starts.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  build();
  deploy("@splinewire/cli", "dist");
}
