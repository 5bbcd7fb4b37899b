import { expect, test } from "vitest";
import { peakError } from "#testing";
import { commandLine } from "#testing/command";
import { openEditor, openGraph, writeGraph } from "./driver.ts";

const HOSTILE = '=<img src=x onerror="alert(1)">';

test("a wire shows its signal, with cursors, and exports it with users' text as text", async (context) => {
  const editor = await openGraph(
    context,
    { tone: ["instruments.sine", { duration: "2 ms" }], scope: ["instruments.scope"] },
    ["tone>scope"],
  );
  await editor.clickWire("tone.out scope.in");
  const { x, y } = await editor.curve("Sine: Waveform", "");
  expect(
    peakError(
      y,
      x.map((t) => Math.sin(2 * Math.PI * t)),
    ),
  ).toBeLessThan(1e-3);
  const area = editor.plot("Sine: Waveform").getByRole("application");
  for (const left of [200, 320]) await area.click({ position: { x: left, y: 80 } });
  const [, micros, kilohertz] = /Δ {2}([\d.]+) µs \(([\d.]+) kHz\)/.exec(
    await area.locator("output").textContent(),
  );
  expect(micros * kilohertz).toBeCloseTo(1000, -1);

  await editor.select("tone");
  await editor.type("Node title", HOSTILE);
  const exported = (format) =>
    editor.downloaded(async () => {
      await editor.button("Axes and export").click();
      await editor.page.getByRole("menuitem", { name: `Export ${format}` }).click();
    });
  const [heading, ...rows] = String(await exported("CSV"))
    .trim()
    .split("\n");
  expect(heading).toBe(`Time (s),"'=<img src=x onerror=""alert(1)"">"`);
  const points = rows.map((row) => row.split(",").map(Number));
  expect(
    peakError(
      points.map(([, value]) => value),
      points.map(([t]) => Math.sin(2000 * Math.PI * t)),
    ),
  ).toBeLessThan(1e-12);
  expect((await exported("PNG")).readUInt32BE(16)).toBe(1800);
  for (const page of [
    await exported("SVG"),
    await editor.downloaded(() => editor.menu("File", "Export a report")),
  ]) {
    const found = await editor.page.evaluate((html) => {
      const parsed = new DOMParser().parseFromString(html.replace(/<style>.*<\/style>/s, ""), "text/html");
      return [
        parsed.querySelectorAll("img, script, link").length,
        parsed.body.textContent,
        parsed.querySelectorAll("[data-series]").length,
      ];
    }, String(page));
    expect(found).toEqual([0, expect.stringContaining(HOSTILE), 1]);
  }
});

test("time plots zoom together, an axis turns logarithmic, and previews follow a change", async (context) => {
  const editor = await openEditor(context);
  const spanOf = async (plot, label) =>
    ((curve) => curve.x.at(-1) - curve.x[0])(await editor.curve(plot, label));
  const before = await spanOf("Error", "With Q3");
  await editor.plot("Scope").getByRole("application").press("-");
  await editor.settled();
  expect((await spanOf("Error", "With Q3")) / before).toBeCloseTo(2, 1);
  await editor.plot("Filters").getByRole("button", { name: "Axes and export" }).click();
  await editor.page.getByRole("menuitemcheckbox", { name: "Logarithmic x axis" }).click();
  await editor.plot("Filters").getByText("10k", { exact: true }).waitFor();

  const preview = () => editor.node("uncorrected").locator(".preview path").last().getAttribute("d");
  await expect.poll(preview).toMatch(/^M/);
  const old = await preview();
  await editor.type("smoothingCutoff", "2 kHz");
  await expect.poll(preview).not.toBe(old);
});

test("a design's poles are freed and dragged, the response follows, and the coefficients copy", async (context) => {
  const editor = await openGraph(
    context,
    {
      design: ["filters.prototype", { order: 2, cutoff: "1 kHz" }],
      bode: ["instruments.bode", { phase: false, scale: "linear" }],
    },
    ["design.filter>bode"],
  );
  await editor.select("design");
  await editor.button("Free the poles and zeros, to drag them").click();
  // The inspector's layout may change when the results come.
  await editor.settled();
  await editor.button("Pole 1").hover();
  const [x, y] = await editor.middleOf(editor.button("Pole 1"));
  await editor.drag([x, y], [x + 40, y]);
  await editor.button("Copy for JSON").click();
  const {
    poles: [[re, im], twin],
    gain,
  } = JSON.parse(await editor.page.evaluate(() => navigator.clipboard.readText()));
  expect([twin, -re < 0.6 * Math.abs(im), gain / (re * re + im * im)]).toEqual([
    [re, -im],
    true,
    expect.closeTo(1, 8),
  ]);
  const peak = Math.max(...(await editor.curve("Bode plot", "Analog filter design")).y);
  expect(peak).toBeCloseTo(20 * Math.log10(gain / Math.abs(2 * re * im)), 1);
  await editor.press("Control+z");
  expect(Math.max(...(await editor.curve("Bode plot", "Analog filter design")).y)).toBeCloseTo(0, 1);
});

test("audio plays the input and the output in step, and switches between them", async (context) => {
  const cli = commandLine();
  writeGraph(
    cli,
    {
      tone: ["instruments.sine", { amplitude: 0.5 }],
      gain: ["instruments.gain", { gain: 0.2 }],
      scope: ["instruments.scope"],
    },
    ["tone>gain", "gain>scope"],
  );
  const listen = () => {
    const { connect } = AudioNode.prototype;
    window.voices = [];
    AudioBufferSourceNode.prototype.connect = function (gain) {
      window.voices.push([this.buffer, gain]);
      return connect.call(this, gain);
    };
  };
  const editor = await openEditor(context, {
    cli,
    graph: ["g.splinewire"],
    before: (page) => page.addInitScript(listen),
  });
  const heard = () =>
    editor.page.evaluate(() =>
      window.voices.map(([buffer, { gain }]) =>
        Math.round(100 * gain.value * Math.max(...buffer.getChannelData(0).slice(200, 300))),
      ),
    );
  await editor.button("Play audio").click();
  await expect.poll(heard).toEqual([0, 10]);
  await editor.press("x");
  await expect.poll(heard).toEqual([50, 0]);
});

test("a sweep is set up, run on workers, plotted and saved, with its failed point", async (context) => {
  const editor = await openEditor(context, { graph: ["jitter"] });
  await editor.menu("Run", "Sweep…");
  await editor.button("Vary…").click();
  await editor.pick("bits");
  await editor.type("Values of bits", "4, 6, 99, 8");
  await editor.button("Run the sweep").click();
  await editor.page.getByText("4 of 4 points; 1 failed").waitFor();
  const [heading, ...rows] = String(await editor.downloaded(() => editor.button("Save CSV").click()))
    .trim()
    .split("\n")
    .map((row) => row.split(","));
  expect(rows.map((row) => Math.round(row[heading.indexOf("meter.enob (bits)")]))).toEqual([4, 6, 0, 8]);
  await editor.plot("SINAD").locator("[data-series]").waitFor({ state: "attached" });
});

test("long work shows its progress, and can be cancelled", async (context) => {
  const editor = await openEditor(context, { graph: ["optimiser"] });
  await editor.field("order").fill("12");
  await editor.page.keyboard.press("Enter");
  await editor.node("optimiser").getByRole("progressbar").waitFor();
  await editor.button("Cancel").click();
  await editor.page.getByText("Stopped").waitFor();
  await editor.type("order", "2");
  expect(await editor.node("optimiser").textContent()).not.toContain("73 dB");
});
