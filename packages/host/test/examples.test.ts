import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import {
  applyEdit,
  createEngine,
  emptyDocument,
  kindsOf,
  parseDocument,
  serializeDocument,
} from "@splinewire/graph";
import { guarded } from "@splinewire/graph/internal";
import { builtinRegistry } from "@splinewire/views/catalog";
import { boxOf, overlap, shapesOf } from "@splinewire/views/diagram";
import { expect, test } from "vitest";
import { peakError } from "#testing";
import { listExamples, loadExample } from "../src/documents.ts";
import { diskFiles } from "../src/files.ts";

// The built-in nodes must pass the checks that a plugin's results do.
const registry = new Map([...builtinRegistry()].map(([id, node]) => [id, guarded(node)]));
const run = async (document) =>
  Object.fromEntries(await createEngine({ registry, files: diskFiles }).run(document));
const runExample = async (name, ...edits) => run(edits.reduce(applyEdit, await loadExample(name)));
const drawn = (outcome, plot) => outcome.plots[plot].draw({ columns: 200 }).series;

function expectAllToRun(outcomes) {
  for (const [id, outcome] of Object.entries(outcomes)) {
    expect(outcome.message ?? outcome.status, id).toBe("done");
    for (const { draw } of Object.values(outcome.plots ?? {})) {
      const { series, heatmap } = draw({ columns: 200 });
      expect((heatmap?.rows[0] ?? series[0].y).length, id).toBeGreaterThan(1);
    }
  }
}

test.each(await listExamples())(
  "$name runs, draws, and is stored in the canonical form",
  async ({ name }) => {
    const document = await loadExample(name);
    expectAllToRun(await run(document));
    const stored = readFileSync(new URL(`../examples/${name}.splinewire`, import.meta.url), "utf8");
    expect(stored).toBe(serializeDocument(parseDocument(stored)));
  },
);

test("Fig. 1 has the three kernels' central values", async () => {
  const centres = drawn((await runExample("basis-functions")).scope, "waveform").map(
    ({ x, y }) => y[x.indexOf(2)],
  );
  expect(peakError(centres, [2 / 3, 13 / 21, 1])).toBeLessThan(1e-13);
});

test("Figs. 3 and 4 come closer to the analog response with each order", async () => {
  const gaps = async (name) => {
    const [analog, ...digital] = drawn((await runExample(name)).bode, "magnitude");
    return digital.map(({ y }) => Math.abs(y[80] - analog.y[80]));
  };
  const [impulses, held] = await gaps("discretization");
  const [linear, cubic, septic] = await gaps("input-order");
  expect(impulses).toBeGreaterThan(2);
  expect(held).toBeLessThan(0.2);
  expect(cubic).toBeLessThan(linear / 10);
  expect(septic).toBeLessThan(cubic / 100);
});

test.each(["adc", "dac", "hifi-consistency"])("%s gives its first measurements again", async (name) => {
  expect((await runExample(name)).consistency.figures.peak.value).toBeLessThan(1e-12);
});

test("a correction follows the filter wired to it, and refuses another rate by name", async () => {
  const set = (id, name, value) => ({ type: "setParameter", id, name, value });
  const changed = await runExample("hifi-consistency", set("smoothingDesign", "family", "chebyshev1"), {
    type: "setVariable",
    name: "fs",
    value: "44.1k",
  });
  expect(changed.consistency.figures.peak.value).toBeLessThan(1e-12);
  const { correction, uncorrectedError } = await runExample("hifi", set("correction", "rate", "44.1 kHz"));
  expect(correction.message).toMatch(/^Sampler runs at 48 kHz but Correction Q3 was designed for 44.1 kHz/);
  expect(uncorrectedError.status).toBe("done");
});

test.each(["ten-shifts", "shannon-distance"])(
  "in %s the error falls with each degree, and Keys is behind the cubic",
  async (name) => {
    const [splines, omoms, keys] = drawn((await runExample(name)).study, "error").map(({ y }) => [...y]);
    expect(splines.slice(1)).toEqual(splines.slice(1).toSorted((a, b) => b - a));
    expect(splines[11]).toBeLessThan(splines[1] / 2);
    expect(keys[0]).toBeGreaterThan(splines[3]);
    // O-MOMS is best on average over all shifts, but not for small ones.
    expect(omoms[0] < splines[3]).toBe(name === "shannon-distance");
  },
);

test("the delay examples show the shifted paper's figures", async () => {
  const { half, shiftedError, standardError } = await runExample("shifted-spline");
  const figures = [
    half.figures.standard,
    half.figures.shifted,
    half.figures.keys,
    standardError.figures.peak,
    shiftedError.figures.peak,
  ];
  expect(figures.map(({ value }) => value.toExponential(2))).toEqual([
    "2.61e-7",
    "1.63e-8",
    "2.34e-6",
    "2.61e-7",
    "1.63e-8",
  ]);
  const [{ x, y }] = drawn((await runExample("shift-error")).half, "error");
  expect(x[y.indexOf(Math.min(...y.slice(0, 90)))]).toBe(0.25);
});

test("the wavelet and gamma examples show what they claim", async () => {
  const { before, after } = await runExample("ecg-denoising");
  expect(after.figures.signalToError.value - before.figures.signalToError.value).toBeGreaterThan(8);
  const [adaptive, ...others] = Object.values((await runExample("ecg-compression")).compare.figures).map(
    ({ value }) => value,
  );
  expect(adaptive).toBeLessThan(Math.min(...others));
  const { invariant, plain } = (await runExample("shift-invariance")).study.figures;
  expect([invariant.value < 1, plain.value > 100]).toEqual([true, true]);
  const { fit } = await runExample("gamma-fit");
  expect([fit.figures.m.value, fit.figures.b.value]).toEqual([2, expect.closeTo(0.15, 2)]);
  expect((await runExample("gamma-cascade")).difference.figures.peak.value).toBeLessThan(1e-11);
});

test("a correction fits the circuit as built only if it is designed for it", async () => {
  const { builtError, plannedError } = await runExample("built-circuit");
  expect([builtError.figures.peak.value < 1e-12, plannedError.figures.peak.value > 1e-3]).toEqual([
    true,
    true,
  ]);
  const { figures } = (await runExample("fixed-point")).model;
  expect(figures.overflows.value).toBe(0);
  expect(figures.noise.value).toBeLessThan(figures.errorBound.value);
});

test("the converter examples show what they claim", async () => {
  const figure = (outcome, name) => outcome.figures[name].value;
  const together = -10 * Math.log10(10 ** (-74.0 / 10) + (2 * Math.PI * 9973 * 3e-9) ** 2);
  expect(Math.abs(figure((await runExample("jitter")).meter, "sinad") - together)).toBeLessThan(0.2);
  const { before, after } = await runExample("deskew");
  expect(figure(after, "signalToError") - figure(before, "signalToError")).toBeGreaterThan(100);
  expect(figure((await runExample("dac-droop")).after, "ripple")).toBeLessThan(0.5);
  expect(figure((await runExample("rc-front-end")).error, "signalToError")).toBeGreaterThan(20);
  expect(figure((await runExample("optimiser")).response, "rejection")).toBeGreaterThan(65);
});

const FEEDS = {
  analog: "instruments.noise.out",
  sampled: "esplines.sampler.out",
  analogFilter: "filters.prototype.filter",
  digitalFilter: "bsplines.prefilter.filter",
  basis: "esplines.basis.basis",
  image: "instruments.picture.out",
  wavelet: "wavelets.classical.wavelet",
  "multirate.chain": "multirate.interpolator.chain",
  "converters.modulator": "converters.modulator.modulator",
  "multirate.decimator.in": "multirate.interpolator.out",
  "instruments.mixer.carrier": "instruments.sine.out",
};

/** Adds a node, and a source for each of its inputs. */
function withNode(document, type, id) {
  let result = applyEdit(document, { type: "addNode", node: { id, type, position: [0, 0], parameters: {} } });
  for (const [name, port] of Object.entries(registry.get(type).inputs)) {
    // A mask must suit what it is held against, and a chain the modulator that it feeds.
    if (kindsOf(port)[0] === "filters.mask" || `${type}.${name}` === "hardware.exportConverter.chain")
      continue;
    const [, source, output] = /(.*)\.(.*)/.exec(FEEDS[`${type}.${name}`] ?? FEEDS[kindsOf(port)[0]]);
    const wire = { from: `${id}_${name}.${output}`, to: `${id}.${name}` };
    result = applyEdit(withNode(result, source, `${id}_${name}`), { type: "connect", wire });
  }
  return result;
}

/** For the nodes that have nothing to show without one. */
const FILES = { "circuits.netlist": "sallen-key.cir", "circuits.fit": "noisy-sweep.csv" };

const onLoop = async (type) =>
  [
    { type: "addNode", node: { id: "n", type, position: [0, 0], parameters: {} } },
    { type: "connect", wire: { from: "drive.out", to: "n.in" } },
  ].reduce(applyEdit, await loadExample("motor"));

test.each([...registry.keys()])("%s runs at its defaults and gives what it declares", async (type) => {
  const outcomes = await run(
    type === "loops.analyzer"
      ? await onLoop(type)
      : FILES[type]
        ? applyEdit(withNode(emptyDocument(), type, "n"), {
            type: "setParameter",
            id: "n",
            name: "file",
            value: fileURLToPath(new URL(`../examples/files/${FILES[type]}`, import.meta.url)),
          })
        : withNode(emptyDocument(), type, "n"),
  );
  expectAllToRun(outcomes);
  for (const [name, { kind }] of Object.entries(registry.get(type).outputs)) {
    expect(outcomes.n.outputs[name]).toHaveProperty(
      {
        analog: "terms",
        sampled: "channels",
        image: "width",
        wavelet: "banks",
        farrow: "branches",
        digitalFilter: "delay",
        "filters.mask": "attenuation",
        "multirate.chain": "stages",
        "converters.modulator": "ntf",
      }[kind] ?? "poles",
    );
  }
});

test("no example has a node on another", async () => {
  for (const { name } of await listExamples()) {
    const boxes = [...shapesOf(await loadExample(name), registry).values()].map(boxOf);
    expect(
      boxes.filter((box) => boxes.some((other) => other !== box && overlap(box, other))),
      name,
    ).toEqual([]);
  }
});

test("the FPGA converters take one DSP block each, and more at a slower clock", async () => {
  const blocks = async (...edits) => {
    const { microphone, dac } = await runExample("fpga-converters", ...edits);
    expect(Object.keys(dac.files)).toEqual(["dac.v", "dac_tb.v", "dac_pin.v"]);
    return [microphone, dac].map(({ figures }) => figures.dspBlocks.value);
  };
  expect(await blocks()).toEqual([1, 1]);
  expect(Math.min(...(await blocks({ type: "setVariable", name: "clock", value: 9.216e6 })))).toBeGreaterThan(
    1,
  );
});
