import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { corpusPath, peakError, readJson } from "#testing";
import { commandLine } from "#testing/command";
import { openEditor, openGraph } from "./driver.ts";

async function startAfresh(context, ...titles) {
  const editor = await openEditor(context);
  await editor.menu("File", "New");
  for (const title of titles)
    await editor.page.getByRole("navigation").getByRole("button", { name: title, exact: true }).click();
  await editor.settled();
  return editor;
}

test("add nodes, wire them, change a value, read the plot, zoom, save and reload", async (context) => {
  const editor = await startAfresh(context, "Sine", "Analog filter design", "Analog filter", "Scope");
  expect(await editor.node("analogFilter").textContent()).toContain('Nothing is wired to "in"');
  await editor.wire("sine.out", "analogFilter.in");
  await editor.wire("prototype.filter", "analogFilter.filter");
  await editor.wire("analogFilter.out", "scope.in");
  await editor.select("prototype");
  await editor.type("Order", "1");
  await editor.type("Cutoff", "1k");

  const gapFromTheory = async (perSecond) => {
    const { x, y } = await editor.curve("Scope", "Analog filter");
    expect(x.length).toBeGreaterThan(1000);
    return peakError(
      y,
      x.map((t) => Math.SQRT1_2 * Math.sin((2000 * Math.PI * t) / perSecond - Math.PI / 4)),
    );
  };
  expect(await gapFromTheory(1000)).toBeLessThan(1e-3);

  await editor.page.mouse.move(...(await editor.middleOf(editor.plot("Scope"))));
  for (let notch = 0; notch < 4; notch++) await editor.page.mouse.wheel(0, -400);
  await expect
    .poll(async () => {
      await editor.settled();
      const { x } = await editor.curve("Scope", "Analog filter");
      return x.at(-1) - x[0];
    })
    .toBeLessThan(0.2);
  expect(await gapFromTheory(1000)).toBeLessThan(1e-3);

  await editor.saveAs("lag");
  expect(readJson(join(editor.cli.folder, "lag.splinewire")).nodes[1].parameters).toEqual({
    cutoff: "1 kHz",
    order: 1,
  });
  await editor.page.reload();
  await editor.plot("Scope").waitFor();
  await editor.settled();
  expect(await gapFromTheory(1000)).toBeLessThan(1e-3);
  expect(await editor.wires()).toHaveLength(3);
});

test("pick a recording, drag a cutoff, and the error follows as the command line computes it", async (context) => {
  const voice = corpusPath(context, "wav/voice.wav");
  const editor = await openEditor(context);
  await editor.button("Choose input").click();
  await editor.page.locator("input[type=file]").setInputFiles(voice);
  await editor.node("source").getByText("48 kHz").waitFor();
  await editor.settled();
  const error = async () => Number(/([\d.]+) dB/.exec(await editor.node("correctedError").textContent())[1]);
  const [before, drawnBefore] = [await error(), await editor.curve("Scope", "Uncorrected")];

  const [x, y] = await editor.middleOf(editor.page.getByLabel("smoothingCutoff slider"));
  await editor.drag([x + 40, y], [x - 10, y]);
  const after = await error();
  expect(Math.abs(after - before)).toBeGreaterThan(3);
  expect(peakError((await editor.curve("Scope", "Uncorrected")).y, drawnBefore.y)).toBeGreaterThan(0.1);

  await editor.saveAs("mine");
  expect(existsSync(join(editor.cli.folder, "voice.wav"))).toBe(true);
  expect(
    JSON.parse(editor.cli.ok("run mine.splinewire --json")).nodes.correctedError.figures.signalToError.value,
  ).toBeCloseTo(after, 1);

  await editor.button("Undo").click();
  await editor.settled();
  expect(await error()).toBe(before);
  await editor.select("output");
  const [download] = await Promise.all([
    editor.page.waitForEvent("download"),
    editor.button("Save output.wav").click(),
  ]);
  expect(JSON.parse(editor.cli.ok("info --json", await download.path())).length).toBe(237568);
});

test("wires are typed, look different, and can be moved and removed", async (context) => {
  const editor = await startAfresh(context, "Sine", "Sampler", "Hold");
  const wires = () => editor.page.locator("[data-wire] .line");
  await editor.wire("sine.out", "hold.in");
  expect(await editor.page.getByRole("alert").textContent()).toMatch(
    /Sine gives an analog signal but .* Sample it first/,
  );
  await editor.wire("sine.out", "sampler.in");
  await editor.wire("sampler.out", "hold.in");
  const dashes = await wires().evaluateAll((paths) =>
    paths.map((path) => getComputedStyle(path).strokeDasharray),
  );
  expect(dashes.sort()).toEqual(["7px, 4px", "none"]);

  await editor.drag(await editor.socket("input", "hold.in"), [260, 120]);
  await expect.poll(() => wires().count()).toBe(1);
  await editor.select("sine");
  await editor.page.keyboard.press("Delete");
  await expect.poll(() => wires().count()).toBe(0);
  await editor.page.keyboard.press("Control+z");
  await expect.poll(() => wires().count()).toBe(1);
});

test("a bad value is refused in its field, and a bad filter on its node", async (context) => {
  const editor = await startAfresh(context, "Analog poles and zeros");
  await editor.type("Gain", "lots");
  expect(await editor.page.getByRole("complementary").textContent()).toContain('"lots" is not a number');
  await editor.type("Poles", "-1+2j");
  expect(await editor.node("custom").textContent()).toContain("has no conjugate");
});

test("an unknown node and its wires survive opening and saving", async (context) => {
  const cli = commandLine();
  const nodes = [
    { id: "sine", type: "instruments.sine", position: [0, 0] },
    { id: "odd", type: "other.thing", position: [300, 0], parameters: { depth: 3 } },
  ];
  const wires = [{ from: "sine.out", to: "odd.left" }];
  writeFileSync(
    join(cli.folder, "g.json"),
    JSON.stringify({ format: "splinewire", version: 1, nodes, wires }),
  );
  const editor = await openEditor(context, { cli, graph: ["g.json"] });
  expect(await editor.node("odd").textContent()).toContain("is not known");
  await editor.saveAs("copy");
  expect(readJson(join(cli.folder, "copy.splinewire"))).toMatchObject({ nodes, wires });
});

test("every example opens and draws", async (context) => {
  const editor = await openEditor(context);
  for (const { name, title } of JSON.parse(editor.cli.ok("examples --json"))) {
    await editor.button("Examples").click();
    await editor.page.locator(`[data-example="${name}"]`).click();
    await expect.poll(() => editor.page.title()).toContain(title);
    await editor.settled();
    expect(await editor.page.locator(".error").allTextContents(), name).toEqual([]);
    expect(await editor.page.locator(".plot-area :is(svg, canvas)").count(), name).toBeGreaterThan(0);
  }
});

test("every node has help and an equation that typesets within the inspector", async (context) => {
  const types = JSON.parse(commandLine().ok("nodes --json"));
  // Bypassed, since running every node at its defaults takes longer than a busy machine is given.
  const nodes = types.map(({ id }, k) => ({ id: `n${k}`, type: id, position: [220 * k, 0], bypass: true }));
  const editor = await openGraph(context, {}, [], { nodes });
  const faulty = [];
  for (const [k, { id, help }] of types.entries()) {
    await editor.node(`n${k}`).dispatchEvent("pointerdown");
    await editor.page.getByRole("complementary").getByText(help, { exact: true }).waitFor();
    const equation = editor.page.locator(".equation").first();
    await equation.locator(".katex").waitFor();
    if (await equation.evaluate((box) => document.fonts.ready.then(() => box.scrollWidth > box.clientWidth)))
      faulty.push(id);
  }
  expect(faulty).toEqual([]);
});
