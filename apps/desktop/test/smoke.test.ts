import { fileURLToPath } from "node:url";
import { _electron } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "#testing";
import { installedBinary } from "../../../tooling/tasks/desktop.js";

const shell = fileURLToPath(new URL("..", import.meta.url));

test("the real shell opens the first example, runs it, and obeys its menu", async (context) => {
  const executablePath = installedBinary();
  const headless = process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
  const lack = !executablePath
    ? "Electron's binary is not installed."
    : headless && "Electron has no display.";
  if (lack && process.env.SPLINEWIRE_REQUIRE_ELECTRON) throw new Error(lack);
  if (lack) context.skip(lack);

  const folder = scratchFolder();
  const env = { ...process.env, SPLINEWIRE_STATE: folder };
  const app = await _electron.launch({
    executablePath,
    args: [shell, `--user-data-dir=${folder}`],
    cwd: folder,
    env,
  });
  onTestFinished(() => app.close());
  const page = await app.firstWindow();
  await page.locator('[data-node="correctedError"]').getByText("dB").waitFor();
  expect(await page.evaluate(() => splinewirePathOf(new File([], "a")))).toBe("");
  await app.evaluate(({ Menu }) => {
    const file = Menu.getApplicationMenu().items.find(({ label }) => label === "File");
    file.submenu.items.find(({ label }) => label === "New").click();
  });
  await expect.poll(() => page.title()).toBe("Untitled – Splinewire");
});
