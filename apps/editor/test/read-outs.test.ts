import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { steps } from "#testing";
import { commandLine } from "#testing/command";
import { openEditor, openGraph, writeGraph } from "./driver.ts";

const writeCapture = ({ folder }, amplitude = 1) =>
  writeFileSync(
    join(folder, "capture.csv"),
    ["time,volts", ...steps(2000).map((n) => `${n}e-9,${amplitude * Math.sin(0.3 * n)}`)].join("\n"),
  );

function openCapture(context, nodes, wires, more) {
  const cli = commandLine();
  writeCapture(cli);
  writeGraph(cli, { capture: ["instruments.recording", { file: "capture.csv" }], ...nodes }, wires, more);
  return openEditor(context, { cli, graph: ["g.splinewire"] });
}

const rateOf = async (editor, id) => {
  await editor.select(id);
  return editor.field("Sample rate").inputValue();
};

async function add(editor, title) {
  await editor.button("Add node").click();
  await editor.pick(title);
  await editor.arrange();
}

test("a cursor keeps its values when the view leaves it", async (context) => {
  const editor = await openEditor(context, { graph: ["discretization-methods"] });
  const [gain, phase] = ["Magnitude", "Phase"].map((name) =>
    editor.plot(`Bode plot: ${name}`).getByRole("application"),
  );
  const { width } = await gain.boundingBox();
  for (const area of [gain, phase])
    await area.click({ position: { x: 58 + ((width - 74) * 20) / 22, y: 90 } });
  await editor.settled();
  const texts = () => Promise.all([gain, phase].map((area) => area.locator("output").textContent()));
  const before = await texts();
  const [, kilohertz, level] = /^A {2}([\d.]+) kHz: (\S+) dB/.exec(before[0]);
  expect([Number(kilohertz), Number(level)]).toEqual([
    expect.closeTo(20, 0),
    expect.closeTo(-10 * Math.log10(1 + (kilohertz / 10) ** 4), 2),
  ]);
  await gain.hover({ position: { x: 100, y: 90 } });
  for (const _ of steps(3)) await editor.page.mouse.wheel(0, -400);
  await gain.locator('.cursor[data-name="A"]').waitFor({ state: "detached" });
  await editor.settled();
  expect(await texts()).toEqual(before);

  await editor.type("cutoff", "5 kHz");
  const [, changed] = /: (\S+) dB/.exec((await texts())[0]);
  expect(Number(changed)).toBeCloseTo(-10 * Math.log10(1 + (kilohertz / 5) ** 4), 2);
});

test("new nodes take a capture's rate, and a rate that leaves one sample is warned of", async (context) => {
  const editor = await openCapture(context, { meter: ["instruments.tone"] });
  await editor.wire("capture.out", "meter.in");
  await editor.button("Insert Sampler").click();
  await editor.settled();
  expect(await rateOf(editor, "sampler")).toBe("1 GHz");
  for (const [title, id] of [
    ["FIR taps", "fir"],
    ["Converter response", "converterResponse"],
  ]) {
    await add(editor, title);
    expect(await rateOf(editor, id)).toBe("1 GHz");
  }
  await editor.wire("fir.filter", "converterResponse.correction");
  expect(await rateOf(editor, "converterResponse")).toBe("");
  await editor.select("sampler");
  await editor.type("Sample rate", "48k");
  await editor.page.locator(".warning.box").getByText("At 48 kHz, the record has only 1 sample.").waitFor();
});

test("a design follows the signal that it meets, until its rate is typed", async (context) => {
  const editor = await openGraph(
    context,
    {
      ecg: ["instruments.ecg"],
      up: ["instruments.upsample", { factor: 4 }],
      filter: ["filters.apply"],
    },
    ["ecg>up"],
  );
  await add(editor, "FIR taps");
  await editor.wire("fir.filter", "filter.filter");
  expect(await rateOf(editor, "fir")).toBe("360 Hz");
  await editor.wire("up.out", "filter.in");
  expect(await rateOf(editor, "fir")).toBe("1.44 kHz");
  await editor.type("Sample rate", "2 kHz");
  await editor.wire("ecg.out", "filter.in");
  expect(await rateOf(editor, "fir")).toBe("2 kHz");
});

test("with no rate in the graph, a sampler is fast enough for its generator", async (context) => {
  const editor = await openGraph(context, {
    tone: ["instruments.sine", { frequency: "1 MHz", duration: "1 ms" }],
  });
  await add(editor, "Real sampler");
  expect(await rateOf(editor, "clockedSampler")).toBe("48 kHz");
  await editor.wire("tone.out", "clockedSampler.in");
  expect(await rateOf(editor, "clockedSampler")).toBe("10 MHz");
});

test("a sweep's results go out of date, and its target follows grouping and deletion", async (context) => {
  const editor = await openCapture(
    context,
    {
      sampler: ["esplines.sampler", { rate: "1 GHz" }],
      quantiser: ["instruments.quantiser"],
      meter: ["instruments.tone"],
    },
    ["capture>sampler", "sampler>quantiser", "quantiser>meter"],
    { sweep: { vary: { "quantiser.bits": "4, 8" } } },
  );
  const { page } = editor;
  const stale = page.getByText("These results are out of date");
  async function sweep() {
    await editor.button("Run the sweep").click();
    await page
      .locator('.sweep-outcome[data-stale="false"]')
      .getByText("2 of 2 points", { exact: true })
      .waitFor();
    return String(await editor.downloaded(() => editor.button("Save CSV").click()));
  }
  const bitsIn = (csv) => {
    const [heading, ...rows] = csv
      .trim()
      .split("\n")
      .map((row) => row.split(","));
    return rows.map((row) => Math.round(row[heading.indexOf("meter.enob (bits)")]));
  };
  await editor.menu("Run", "Sweep…");
  expect(bitsIn(await sweep())).toEqual([4, 8]);

  await editor.select("quantiser");
  await editor.press("ArrowDown");
  expect(await stale.count()).toBe(0);
  await editor.type("Range", "2");
  expect(await stale.textContent()).toContain("the graph has changed");
  await editor.select("quantiser");
  await editor.press("Control+z");
  expect(await stale.count()).toBe(0);

  await editor.press("Control+g");
  await editor.field("Values of subsystem.bits").waitFor();
  expect(bitsIn(await sweep())).toEqual([4, 8]);

  writeCapture(editor.cli, 2);
  await stale.getByText("a file that the graph reads has changed").waitFor();
  await sweep();
  await page.getByText("subsystem warned at 2 of the points, first at 4").waitFor();

  await editor.select("subsystem");
  await editor.press("Delete");
  await page.getByText("The sweep no longer varies subsystem.bits").waitFor();
  expect([await editor.button("Run the sweep").isDisabled(), await stale.count()]).toEqual([true, 1]);
});
