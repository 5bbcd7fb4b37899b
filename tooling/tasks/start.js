import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runDesktop } from "./desktop.js";
import { build, root } from "./workspace.js";

build();
// npm runs scripts at the top of the workspace, but the user's paths start where they typed the command.
if (process.env.npm_lifecycle_event === "start" && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);

const args = process.argv.slice(2);
const obstacle = args.length === 0 ? await runDesktop() : undefined;
if (obstacle) console.error(`${obstacle} The editor is served to your browser instead.`);
if (args.length > 0 || obstacle) {
  const { main } = await import(pathToFileURL(join(root, "apps/cli/dist/main.js")).href);
  await main(args);
}
