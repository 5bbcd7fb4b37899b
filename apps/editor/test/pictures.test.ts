import { expect, test } from "vitest";
import { openEditor } from "./driver.ts";

const pixelsOf = (canvas) =>
  canvas.evaluate((element) => {
    const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    return data.filter((value, k) => k % 4 === 0 && value === 0 && data[k + 3] === 255).length;
  });

test("dragging a corner warps the picture, as one step of undo, and never folds it", async (context) => {
  const { page, plot, button, middleOf, drag, select, settled } = await openEditor(context, {
    graph: ["homography"],
  });
  const canvas = plot("Homography").locator("canvas");
  const corners = page.getByRole("textbox", { name: "Corners" });
  await select("warp");
  const [before, black] = [await corners.inputValue(), await pixelsOf(canvas)];
  const [x, y] = await middleOf(button("Top left corner"));
  await drag([x, y], [x + 60, y + 50]);
  expect(await pixelsOf(canvas)).toBeGreaterThan(2 * black);
  expect(Number((await corners.inputValue()).split(",")[0])).toBeGreaterThan(0.2);
  await button("Undo").click();
  await settled();
  expect(await corners.inputValue()).toBe(before);
  await drag([x, y], await middleOf(button("Bottom right corner")));
  expect(await page.locator(".problems").count()).toBe(0);
});

test("the viewer reads out one pixel in every pane, and zooms them together", async (context) => {
  const { page, plot, middleOf, settled } = await openEditor(context, { graph: ["ten-shifts"] });
  const panes = plot("Image viewer").locator(".pane");
  const readings = async () => {
    await expect
      .poll(async () =>
        (await panes.locator(".readout").allTextContents()).every((text) => /^\d+, \d+:/.test(text)),
      )
      .toBe(true);
    return (await panes.locator(".readout").allTextContents()).map((text) =>
      text.match(/-?[\d.]+(e-\d+)?/g).map(Number),
    );
  };
  const [x, y] = await middleOf(panes.first().locator("canvas"));
  await page.mouse.move(x, y);
  const [expected, result, difference] = await readings();
  expect(Math.abs(expected[0] - 63.5)).toBeLessThan(1);
  expect(difference[2]).toBeCloseTo(result[2] - expected[2], 1);
  const shown = () =>
    panes
      .last()
      .locator("canvas")
      .evaluate((canvas) => canvas.toDataURL());
  const whole = await shown();
  await page.mouse.wheel(0, -400);
  await expect.poll(shown).not.toBe(whole);
  await settled();
  await page.mouse.move(x + 40, y);
  await expect.poll(async () => (await readings())[0][0]).toBeGreaterThan(66);
  expect((await readings())[0][0]).toBeLessThan(75);
});
