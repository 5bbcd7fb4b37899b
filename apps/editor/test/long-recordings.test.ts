import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sampledSignal } from "@splinewire/signal";
import { writeSignal } from "@splinewire/signal-io";
import { expect, test } from "vitest";
import { commandLine } from "#testing/command";
import { openEditor } from "./driver.ts";

/** Runs in the page. It notes each state that the plots pass through, with the scope's curve. */
function watchPlots() {
  window.seen = [];
  new MutationObserver(() =>
    window.seen.push({
      marks: [...document.querySelectorAll(".state-mark")].map((mark) => mark.textContent),
      curve: document.querySelector('[data-series^="Uncorrected"]')?.getAttribute("d"),
      status: document.querySelector(".status").textContent,
    }),
  ).observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
}

test("an edit over a long recording shows a marked preview, and then the whole result, which is what is saved", async (context) => {
  const cli = commandLine();
  const samples = Float64Array.from({ length: 20 * 44100 }, (_, n) => 0.5 * Math.sin(0.6 * n));
  const song = writeSignal(sampledSignal(samples, { rate: 44100 }), "wav", { encoding: "pcm16" });
  writeFileSync(join(cli.folder, "song.wav"), song.bytes);
  const editor = await openEditor(context, { cli, graph: ["hifi"] });
  const { page } = editor;
  await page.getByRole("button", { name: "Choose input" }).click();
  await page.getByRole("button", { name: "song.wav" }).click();
  await editor.node("source").getByText("44.1 kHz").waitFor();
  await editor.settled();

  const heightsOf = (curve) =>
    new Map([...curve.matchAll(/([\d.]+)[ ,](-?[\d.]+)/g)].map(([, x, y]) => [x, Number(y)]));
  const curve = () => page.locator('[data-series^="Uncorrected"]').first().getAttribute("d");
  const before = await curve();
  await page.evaluate(watchPlots);
  await editor.field("smoothingCutoff").fill("5 kHz");
  await page.keyboard.press("Enter");
  await expect.poll(curve).not.toBe(before);
  await editor.settled();
  const preview = (await page.evaluate("seen")).find((state) => state.curve !== before);
  expect(preview.marks).toContain("Preview");
  expect(preview.status).not.toBe("Up to date");
  const whole = heightsOf(await curve());
  const gaps = [...heightsOf(preview.curve)]
    .filter(([x]) => whole.has(x))
    .map(([x, y]) => Math.abs(y - whole.get(x)));
  expect(gaps.length).toBeGreaterThan(300);
  expect(Math.max(...gaps)).toBeLessThan(0.1);
  expect(await page.locator(".state-mark").count()).toBe(0);

  await editor.field("smoothingCutoff").fill("9 kHz");
  await page.keyboard.press("Enter");
  await editor.select("output");
  const saved = await editor.downloaded(() => page.getByRole("button", { name: /Save output\.wav/ }).click());
  cli.ok("run hifi --set input=song.wav --set smoothingCutoff=9kHz --out out");
  expect(saved.equals(readFileSync(join(cli.folder, "out/output.wav")))).toBe(true);
});
