import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readJson } from "#testing";
import { openEditor, openGraph } from "./driver.ts";

const CHAIN = [
  {
    tone: ["instruments.sine"],
    gain: ["instruments.gain", { gain: { variable: "k" } }],
    adc: ["esplines.sampler"],
    meter: ["instruments.tone"],
  },
  ["tone>gain", "gain>adc", "adc>meter"],
  { variables: { k: 0.5 } },
];

async function amplitude(editor) {
  await editor.select("meter");
  await editor.settled();
  return Number(
    await editor.page.locator(".figures > div", { hasText: "Amplitude" }).locator("dd").textContent(),
  );
}

async function saved(editor) {
  await editor.press("Control+s");
  await expect.poll(() => editor.page.title()).not.toContain("•");
  return readJson(join(editor.cli.folder, "g.splinewire"));
}

test("a box selects, the selection drags as one step, and arranging undoes the mess", async (context) => {
  const editor = await openGraph(context, ...CHAIN);
  const [first, second] = [await editor.node("tone").boundingBox(), await editor.node("gain").boundingBox()];
  await editor.drag([first.x + 10, first.y - 40], [second.x + 30, second.y + 20]);
  expect(await editor.page.getByRole("complementary").textContent()).toContain("2 nodes");
  await editor.drag([first.x + 40, first.y + 10], [first.x + 300, first.y + 140]);
  const moved = (await saved(editor)).nodes.map(({ position }) => position);
  expect([moved[0][1] > 50, moved[1][1], moved[1][0] - moved[0][0], moved[2]]).toEqual([
    true,
    moved[0][1],
    220,
    [440, 0],
  ]);
  await editor.press("Control+z");
  expect(await editor.node("gain").boundingBox()).toEqual(second);
  await editor.press("Control+Shift+z", "l");
  await expect
    .poll(async () => new Set((await saved(editor)).nodes.map(({ position }) => position[1])).size)
    .toBe(1);

  await editor.press("+", "+", "+");
  const before = await editor.node("tone").boundingBox();
  await editor.page.getByRole("img", { name: "Minimap" }).click({ position: { x: 20, y: 46 } });
  expect((await editor.node("tone").boundingBox()).x).toBeGreaterThan(before.x + 100);
  await editor.press("f");
  expect(await editor.page.getByRole("img", { name: "Minimap" }).count()).toBe(0);
});

test("nodes are copied to another document with their wires and variables, then duplicated and bypassed", async (context) => {
  const editor = await openGraph(context, ...CHAIN);
  await editor.press("Control+a", "Control+c");
  await editor.menu("File", "New");
  await editor.press("Control+v");
  expect([await editor.wires(), await amplitude(editor)]).toEqual([
    ["tone.out gain.in", "gain.out adc.in", "adc.out meter.in"],
    0.5,
  ]);
  await editor.select("gain");
  await editor.press("b");
  expect(await amplitude(editor)).toBe(1);
  await editor.select("adc");
  await editor.press("b");
  expect(await editor.page.getByRole("alert").textContent()).toContain("cannot be bypassed");
  await editor.node("adc").click({ button: "right" });
  await editor.page.getByRole("menuitem", { name: "Duplicate" }).click();
  await expect.poll(editor.ids).toContain("adc2");
});

test("a loose wire offers only what fits, and a refused one offers its mend", async (context) => {
  const editor = await openGraph(context, { tone: ["instruments.sine"], meter: ["instruments.tone"] });
  await editor.wire("tone.out", "meter.in");
  await editor.button("Insert Sampler").click();
  await editor.node("meter").getByText("SINAD").waitFor();
  const [x, y] = await editor.socket("output", "sampler.out");
  await editor.drag([x, y], [400, 90]);
  const offered = await editor.page.locator("[cmdk-item] strong").allTextContents();
  expect(["Hold", "Scope", "Sampler", "Sine", "Rotate"].map((title) => offered.includes(title))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  await editor.pick("hold");
  expect(await editor.wires()).toContain("sampler.out hold.in");
  expect(await editor.page.locator(".caption").allTextContents()).toContain("48 kHz");
});

test("a graph is built, noted and run with the keyboard alone", async (context) => {
  const editor = await openGraph(context, {});
  const tabTo = async (locator) => {
    for (
      let presses = 0;
      !(await locator.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      expect(presses).toBeLessThan(60);
      await editor.page.keyboard.press("Tab");
    }
  };
  await editor.press("Control+b", "a");
  await editor.pick("sine");
  await tabTo(editor.button("Wire the output out"));
  await editor.press("Enter");
  await editor.pick("new node");
  await editor.pick("scope");
  await editor.plot("Scope").waitFor();
  await editor.press("Control+k");
  await editor.pick("add a note");
  await tabTo(editor.field("Note"));
  await editor.page.keyboard.type("A <b>plain</b> note");
  await editor.press("Control+f");
  await editor.pick("sine");
  const { x } = await editor.node("sine").boundingBox();
  await editor.press("]", "[", "ArrowLeft");
  expect((await editor.node("sine").boundingBox()).x).toBe(x - 10);
  expect(await editor.node("note").textContent()).toBe("A <b>plain</b> note");
});

test("expressions follow their variables, and a wrong unit is refused", async (context) => {
  const editor = await openGraph(context, ...CHAIN);
  await editor.type("New variable", "fs = 8 kHz");
  await editor.select("tone");
  await editor.type("Frequency", "1 / fs");
  expect(await editor.page.getByRole("alert").textContent()).toContain("is in s, and must be in Hz");
  await editor.type("Frequency", "0.45 * fs");
  await editor.page.getByText("= 3.6 kHz").waitFor();
  await saved(editor);
  expect(
    JSON.parse(editor.cli.ok("run g.splinewire --set fs=10k --json")).nodes.meter.figures.frequency.value,
  ).toBeCloseTo(4500, 6);
});

test("a subsystem has its own parameters, can be entered, and leads to its faults", async (context) => {
  const editor = await openGraph(context, ...CHAIN);
  await editor.select("gain");
  await editor
    .node("adc")
    .locator("h3")
    .click({ modifiers: ["Shift"] });
  await editor.press("Control+g");
  await editor.type("k", "0.25");
  expect([await editor.ids(), await amplitude(editor)]).toEqual([["tone", "meter", "subsystem"], 0.25]);
  await editor.node("subsystem").locator("h3").dblclick();
  await editor.select("gain");
  await editor.type("Gain", "3 * k");
  await editor.press("Control+s", "u");
  expect(await amplitude(editor)).toBe(0.75);
  expect(readFileSync(join(editor.cli.folder, "g.splinewire"), "utf8")).toContain('"gain": "3 * k"');

  await editor.node("subsystem").locator("h3").dblclick();
  await editor.select("gain");
  await editor.press("Delete", "u");
  await editor.page.getByRole("tab", { name: "Problems" }).click();
  await editor.page.getByRole("button", { name: /Subsystem › Sampler/ }).click();
  expect(await editor.node("adc").getAttribute("aria-selected")).toBe("true");
});

test("a dropped table or picture becomes its source node", async (context) => {
  const editor = await openGraph(context, {});
  for (const [name, text, count] of [
    ["Run 1.CSV", "time,v\n0,0\n0.001,1\n0.002,0\n0.003,2", 1],
    ["dot.pgm", "P2 2 1 255 0 255", 2],
    ["a.zip", "", 2],
  ]) {
    const dataTransfer = await editor.page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await editor.page.locator(".canvas").dispatchEvent("drop", { dataTransfer, clientX: 600, clientY: 200 });
    await expect.poll(async () => (await editor.ids()).length).toBe(count);
  }
  await editor.node("recording").getByText("1 kHz").waitFor();
  await editor.node("read").locator("canvas").waitFor();
  expect(await editor.page.getByRole("alert").textContent()).toContain("No node reads a.zip");
});

test("every control has a name, and the theme is remembered", async (context) => {
  const editor = await openEditor(context);
  await editor.select("correction");
  expect(
    (await editor.page.locator("body").ariaSnapshot()).match(
      /- (button|textbox|combobox|slider|checkbox|option)(:| \[|$)/gm,
    ),
  ).toBeNull();
  await editor.menu("View", "Theme…");
  await editor.pick("dark");
  const again = await openEditor(context, { cli: editor.cli });
  expect(await again.page.evaluate(() => getComputedStyle(document.body).colorScheme)).toBe("dark");
});

test("undoing a grouping from inside it comes out with no complaint", async (context) => {
  const editor = await openGraph(context, { tone: ["instruments.sine"], scope: ["instruments.scope"] }, [
    "tone>scope",
  ]);
  await editor.press("Control+a", "Control+g", "Enter");
  await editor.node("tone").waitFor();
  await editor.press("Control+z");
  expect([await editor.ids(), await editor.page.locator(".notice").allTextContents()]).toEqual([
    ["tone", "scope"],
    [],
  ]);
});

test("a right click on a socket leaves its wire alone", async (context) => {
  const editor = await openGraph(context, { tone: ["instruments.sine"], scope: ["instruments.scope"] }, [
    "tone>scope",
  ]);
  await editor.page.mouse.click(...(await editor.socket("input", "scope.in")), { button: "right" });
  await editor.page.locator(".menu").waitFor();
  await editor.press("Escape");
  await editor.page.locator(".canvas").click({ position: { x: 5, y: 5 } });
  expect(await editor.wires()).toEqual(["tone.out scope.in"]);
});
