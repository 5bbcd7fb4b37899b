import { expect, test } from "vitest";
import { steps } from "#testing";
import { openGraph } from "./driver.ts";

const NODES = {
  sine: ["instruments.sine", { amplitude: 0.5, duration: 0.005, frequency: 100 }],
  sum: ["esplines.sum"],
  filter: ["esplines.analogFilter"],
  sampler: ["esplines.sampler"],
  quantiser: ["instruments.quantiser", { bits: 1, range: 2 }],
  hold: ["esplines.hold"],
  gain: ["instruments.gain", { gain: -1 }],
  design: ["filters.custom", { poles: "0", gain: 48000 }],
};
const OPEN = [
  "sine>sum",
  "sum>filter",
  "filter>sampler",
  "sampler>quantiser",
  "quantiser>hold",
  "hold>gain",
  "design.filter>filter.filter",
];

test("a modulator is wired from plain nodes, and its wires show their signals", async (context) => {
  const editor = await openGraph(context, NODES, OPEN);
  expect(await editor.node("filter").textContent()).toContain("never settles");
  await editor.wire("gain.out", "sum.in");
  expect(
    await editor.page.locator('[data-node][data-state="failed"], [data-node][data-state="blocked"]').count(),
  ).toBe(0);

  await editor.clickWire("filter.out sampler.in");
  const { y } = await editor.curve("Analog filter: Waveform", "");
  let state = 0;
  const integrator = steps(240).map((n) => {
    const gained =
      ((0.5 * 480) / (2 * Math.PI)) *
      (Math.cos((2 * Math.PI * n) / 480) - Math.cos((2 * Math.PI * (n + 1)) / 480));
    state += gained - (state >= 0 ? 1 : -1);
    return state;
  });
  expect(Math.max(...y)).toBeCloseTo(Math.max(...integrator), 1);

  await editor.clickWire("quantiser.out hold.in");
  const spectrum = () => editor.plot("Quantiser: Spectrum").locator("[data-series]").getAttribute("d");
  const before = await spectrum();
  await editor.select("gain");
  await editor.type("Gain", "-0.7");
  await editor.clickWire("quantiser.out hold.in");
  expect(await spectrum()).not.toBe(before);
});

test("while a wire is dragged, the editor says why its loop could not run", async (context) => {
  const nodes = {
    sine: ["instruments.sine"],
    sampler: ["esplines.sampler"],
    sum: ["instruments.digitalSum"],
    gain: ["instruments.digitalGain"],
    delay: ["converters.digitalDelay"],
    resample: ["bsplines.resample", { rate: 48000 }],
  };
  const editor = await openGraph(context, nodes, [
    "sine>sampler",
    "sampler>sum",
    "sum>gain",
    "gain>delay",
    "delay>resample",
  ]);
  const { mouse, keyboard } = editor.page;
  const hint = editor.page.locator(".wire-hint");
  async function hover(from, look) {
    await mouse.move(...(await editor.socket("output", from)));
    await mouse.down();
    await mouse.move(...(await editor.socket("input", "sum.in")), { steps: 5 });
    await look();
    await keyboard.press("Escape");
    await mouse.up();
  }
  await hover("gain.out", async () =>
    expect(await hint.textContent()).toMatch(/Digital gain → Digital sum has no delay.*Digital delay/),
  );
  await hover("resample.out", async () =>
    expect(await hint.textContent()).toMatch(/Resample cannot run inside a loop/),
  );
  expect([await hint.count(), (await editor.wires()).length]).toEqual([0, 5]);

  await editor.wire("resample.out", "sum.in");
  expect(await editor.page.getByRole("alert").textContent()).toMatch(/cycle/);
  await editor.wire("delay.out", "sum.in");
  expect(await editor.wires()).toContain("delay.out sum.in");
});
