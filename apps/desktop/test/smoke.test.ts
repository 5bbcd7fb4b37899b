import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { _electron } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "#testing";

const shell = fileURLToPath(new URL("..", import.meta.url));

test("the real shell opens the first example, runs it, and obeys its menu", async (context) => {
  const pointer = join(shell, "node_modules/electron/path.txt");
  const executablePath =
    existsSync(pointer) && join(shell, "node_modules/electron/dist", readFileSync(pointer, "utf8"));
  if (!executablePath || !existsSync(executablePath)) context.skip("Electron's binary is not installed.");
  if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    context.skip("Electron has no display.");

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
  await app.evaluate(({ Menu }) => {
    const file = Menu.getApplicationMenu().items.find(({ label }) => label === "File");
    file.submenu.items.find(({ label }) => label === "New").click();
  });
  await expect.poll(() => page.title()).toBe("Untitled – Splinewire");
});
