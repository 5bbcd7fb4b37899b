import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { CHROMIUM_FLAGS, findChromium, needTool } from "#testing";
import { commandLine } from "#testing/command";

/** One serves every file that this process runs. It ends with the process, which holds its pipe. */
let browser;

/** Writes a graph with a node to a column. Wires are `from>to`, where `out` and `in` may be left out. */
export function writeGraph({ folder }, nodes, wires = [], more = {}) {
  const end = (text, usual) => (text.includes(".") ? text : `${text}.${usual}`);
  const document = {
    format: "splinewire",
    version: 1,
    nodes: Object.entries(nodes).map(([id, [type, parameters]], k) => ({
      id,
      type,
      parameters,
      position: [220 * k, 0],
    })),
    wires: wires.map((wire) => ({ from: end(wire.split(">")[0], "out"), to: end(wire.split(">")[1], "in") })),
    ...more,
  };
  writeFileSync(join(folder, "g.splinewire"), JSON.stringify(document));
}

export function openGraph(context, ...graph) {
  const cli = commandLine();
  writeGraph(cli, ...graph);
  return openEditor(context, { cli, graph: ["g.splinewire"] });
}

/** The built editor, served by the command line from a scratch folder and open in Chromium. */
export async function openEditor(context, { graph = [], cli = commandLine(), before } = {}) {
  const executablePath = needTool(context, "Chromium", findChromium());
  browser ??= await chromium.launch({
    executablePath,
    args: CHROMIUM_FLAGS,
  });
  const page = await browser.newPage({
    viewport: { width: 1600, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  page.setDefaultTimeout(60_000);
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("dialog", (dialog) => dialog.accept());

  const node = (id) => page.locator(`[data-node="${id}"]`);
  const button = (name) => page.getByRole("button", { name, exact: true });
  const plot = (name) => page.getByRole("figure", { name, exact: true });
  const middleOf = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const settled = () =>
    page.waitForFunction(
      () =>
        document.querySelector(".status")?.textContent === "Up to date" &&
        !document.querySelector('[aria-busy="true"]'),
    );
  async function drag(from, to) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 5 });
    await page.mouse.up();
    await settled();
  }
  const socket = (side, end) =>
    middleOf(node(end.split(".")[0]).locator(`[data-port="${side}:${end.split(".")[1]}"] .socket`));

  async function menu(title, item) {
    await page.getByRole("menuitem", { name: title, exact: true }).click();
    await page.locator(".menu").getByText(item).click();
    await page.locator(".menu").waitFor({ state: "detached" });
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 30)));
  }
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
    await settled();
  }

  await before?.(page);
  await page.goto(await cli.serve(...graph));
  await settled();
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  return {
    page,
    cli,
    errors,
    menu,
    press,
    ids: () => page.locator("[data-node]").evaluateAll((all) => all.map(({ dataset }) => dataset.node)),
    wires: () => page.locator("[data-wire]").evaluateAll((all) => all.map(({ dataset }) => dataset.wire)),
    field: (name) => page.getByRole("textbox", { name, exact: true }),
    /** Types into the open list, and takes its first entry. */
    async pick(text) {
      await page.locator("[cmdk-input]").fill(text);
      await page.locator('[cmdk-item][aria-selected="true"]').waitFor();
      await page.keyboard.press("Enter");
      await settled();
    },
    /** The layout library loads on first use, so the nodes move some time after the key. */
    async arrange() {
      const places = () =>
        page
          .locator("[data-node]")
          .evaluateAll((all) => JSON.stringify(all.map((each) => each.getBoundingClientRect())));
      const before = await places();
      await press("l");
      await expect.poll(places).not.toBe(before);
      await settled();
    },
    async downloaded(action) {
      const [download] = await Promise.all([page.waitForEvent("download"), action()]);
      return readFileSync(await download.path());
    },
    async clickWire(wire) {
      const point = await page.locator(`[data-wire="${wire}"] .line`).evaluate((path) => {
        const { x, y } = path
          .getPointAtLength(path.getTotalLength() / 2)
          .matrixTransform(path.getScreenCTM());
        return [x, y];
      });
      await page.mouse.click(...point);
      await settled();
    },
    async saveAs(name, { into } = {}) {
      await page.keyboard.press("Control+Shift+S");
      if (into) await button(into).click();
      await page.getByLabel("File name").fill(name);
      await page.keyboard.press("Enter");
      await page.getByText(`${name}.splinewire`, { exact: true }).waitFor();
    },
    node,
    button,
    plot,
    middleOf,
    settled,
    drag,
    socket,
    wire: async (from, to) => drag(await socket("output", from), await socket("input", to)),
    select: (id) => node(id).locator("h3").click(),
    async type(label, text) {
      await page.getByRole("textbox", { name: label, exact: true }).fill(text);
      await page.keyboard.press("Enter");
      await settled();
    },
    /** A drawn curve in the units of its axes, read off the screen by way of the tick labels. */
    curve: (name, label) =>
      plot(name).evaluate((figure, series) => {
        const texts = [...figure.querySelectorAll("svg > text")];
        const axis = (coordinate, anchor, nudge) => {
          const ticks = texts
            .filter((text) => text.getAttribute("text-anchor") === anchor)
            .map((text) => [
              Number(text.getAttribute(coordinate)) - nudge,
              Number(text.textContent.replace("−", "-")),
            ])
            .filter(([, value]) => !Number.isNaN(value));
          const [[p0, v0], [p1, v1]] = [ticks[0], ticks.at(-1)];
          const origin = Number(figure.querySelector("svg svg").getAttribute(coordinate));
          return (pixel) => v0 + ((origin + pixel - p0) * (v1 - v0)) / (p1 - p0);
        };
        const [toX, toY] = [axis("x", "middle", 0), axis("y", "end", 4)];
        const points = [
          ...figure
            .querySelector(`[data-series="${series}"]`)
            .getAttribute("d")
            .matchAll(/[ML](\S+) ([-\d.]+)/g),
        ];
        return {
          x: points.map((point) => toX(Number(point[1]))),
          y: points.map((point) => toY(Number(point[2]))),
        };
      }, label),
  };
}
