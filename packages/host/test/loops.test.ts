import { evaluate } from "@splinewire/esplines";
import {
  applyEdit,
  checkConnection,
  createEngine,
  defineNode,
  definePlugin,
  describeNodes,
  groupNodes,
  toDocument,
  typesOf,
} from "@splinewire/graph";
import { plotToSvg } from "@splinewire/plot";
import { inspectValue } from "@splinewire/views";
import { builtinRegistry, withPlugin } from "@splinewire/views/catalog";
import { expect, test } from "vitest";
import { peakError, steps } from "#testing";
import { loadExample } from "../src/documents.ts";

const registry = builtinRegistry();
const run = async (document, known = registry) =>
  Object.fromEntries(await createEngine({ registry: known }).run(document));
const variable = (name, value) => ({ type: "setVariable", name, value });
const parameter = (id, name, value) => ({ type: "setParameter", id, name, value });
const example = async (name, ...edits) => edits.reduce(applyEdit, await loadExample(name));
const bitsOf = (outcomes, id = "quantiser") => outcomes[id].outputs.out.channels[0];

/** Wires are chains such as `a>b>c.port`. */
const graphOf = (nodes, chains) => ({
  nodes: Object.entries(nodes).map(([id, [type, parameters]]) => ({ id, type, parameters })),
  wires: chains.split(" ").flatMap((chain) =>
    chain
      .split(">")
      .slice(1)
      .map((to, k) => {
        const from = chain.split(">")[k];
        return { from: from.includes(".") ? from : `${from}.out`, to: to.includes(".") ? to : `${to}.in` };
      }),
  ),
});
const documentOf = (nodes, chains, more) =>
  toDocument({ format: "splinewire", version: 1, ...graphOf(nodes, chains), ...more });

const SAMPLES = { step: ["instruments.step", { duration: 8 }], sampler: ["esplines.sampler", { rate: 1 }] };
/** A digital loop: a unit step, plus what a node makes of the sum. */
const around = (node, more = {}) =>
  documentOf({ ...SAMPLES, sum: ["instruments.digitalSum"], node, ...more }, "step>sampler>sum>node>sum");

test("the examples show what their descriptions say", async () => {
  const figure = async (name, id, key, ...edits) =>
    (await run(await example(name, ...edits)))[id].figures[key].value;
  const short = parameter("tone", "duration", "16 ms");
  expect(await figure("modulator-excess-delay", "analyser", "delayMargin", short)).toBeCloseTo(
    0.30438e-6,
    11,
  );
  const uncompensated = (delay) => [short, variable("allowed", 0), variable("delay", delay)];
  expect(await figure("modulator-excess-delay", "analyser", "stable", ...uncompensated(0.304))).toBe(true);
  expect(await figure("modulator-excess-delay", "analyser", "stable", ...uncompensated(0.305))).toBe(false);

  const mash = await figure("modulator-mash", "meter", "snr", short);
  expect(mash).toBeGreaterThan(85);
  expect(await figure("modulator-mash", "meter", "snr", short, variable("gain", 0.17))).toBeLessThan(
    mash - 3,
  );

  const thd = (alignment) => figure("dac-pwm", "meter", "thd", variable("alignment", alignment));
  // Uniform sampling with one moving edge has a second harmonic of π f M / (2 fc).
  expect(await thd("left")).toBeCloseTo(20 * Math.log10((Math.PI * 3e3 * 0.8) / (2 * 384e3)), 1);
  expect(await thd("center")).toBeLessThan(-75);

  const { quantiser } = await run(await example("modulator-first-order", short, variable("amplitude", 1.5)));
  expect(quantiser.warnings).toEqual([expect.stringMatching(/^Quantiser overloaded at [\d.]+ µs/)]);
});

test("jitter's noise is that of the DAC's edges", async () => {
  const outcomes = await run(
    await example("modulator-jitter", variable("jitter", "10 ns"), parameter("tone", "duration", "20 ms")),
  );
  const bits = bitsOf(outcomes, "full");
  const meanSquareJump =
    bits.reduce((sum, bit, n) => sum + (bit - (bits[n - 1] ?? bit)) ** 2, 0) / bits.length;
  const snrOf = (power) => 10 * Math.log10(0.125 / ((power * 0.01 ** 2 * 3.9e3) / 5e5));
  // A half pulse has two edges of 1, and each counts double at the input. The band has 78 bins, so ±1.5 dB is 3σ.
  expect(Math.abs(outcomes.fullMeter.figures.snr.value - snrOf(meanSquareJump))).toBeLessThan(1.5);
  expect(Math.abs(outcomes.halfMeter.figures.snr.value - snrOf(8))).toBeLessThan(1.5);
});

test("a loop is cached as one unit", async () => {
  const engine = createEngine({ registry });
  const document = await example("motor");
  const first = await engine.run(document);
  const viewed = await engine.run(applyEdit(document, parameter("scope", "duration", 0.1)));
  const retuned = await engine.run(applyEdit(document, variable("kp", 1)));
  for (const id of ["error", "motor", "analyser"]) {
    expect(viewed.get(id)).toBe(first.get(id));
    expect(retuned.get(id)).not.toBe(first.get(id));
  }
  expect(retuned.get("model")).toBe(first.get("model"));
});

test("any part of a loop can be a subsystem, within another too", async () => {
  const flat = await example("motor");
  const group = (document, ids) => {
    const { edits, id } = groupNodes(document, document, typesOf(document, registry), ids);
    return [edits.reduce(applyEdit, document), id];
  };
  const [once, controller] = group(flat, ["p", "i", "total", "integrator", "drive"]);
  const [twice, outer] = group(once, [controller, "limiter", "dac", "scope", "late", "motor", "model"]);
  const times = steps(100, 0.001, 0.0039);
  const wanted = await run(flat);
  for (const [document, motor] of [
    [once, "motor"],
    [twice, `${outer}/motor`],
  ]) {
    const outcomes = await run(document);
    expect(Object.values(outcomes).map(({ status }) => status)).not.toContain("failed");
    expect(
      peakError(evaluate(outcomes[motor].outputs.out, times), evaluate(wanted.motor.outputs.out, times)),
    ).toBeLessThan(1e-13);
    expect(outcomes.analyser.figures.phaseMargin.value).toBeCloseTo(
      wanted.analyser.figures.phaseMargin.value,
      9,
    );
  }
  expect(Object.keys((await run(twice))[outer].plots)).toEqual(["scope-waveform"]);

  const faulty = await run(applyEdit(twice, { ...parameter("integrator", "delay", -1), within: controller }));
  expect(faulty[outer]).toMatchObject({
    status: "failed",
    inside: `${outer}/${controller}/total`,
    message: expect.stringMatching(/Running total looks 1 sample ahead/),
  });
  expect(faulty.error).toEqual({ status: "blocked", by: outer });
  expect(faulty[`${outer}/dac`]).toEqual({ status: "blocked", by: controller });
  const starved = await run(applyEdit(twice, parameter("target", "duration", -1)));
  expect(starved[outer]).toEqual({ status: "blocked", by: "target" });
});

test("a subsystem whose paths only seem to form a loop runs as it would apart", async () => {
  const ports = {
    a: ["graph.input.analog"],
    b: ["graph.input.analog"],
    x: ["graph.output.analog"],
    y: ["graph.output.analog"],
  };
  const pair = graphOf(
    { ...ports, first: ["esplines.mirror"], second: ["esplines.mirror"] },
    "a>first>x b>second>y",
  );
  const nodes = { sine: ["instruments.sine"], pair: ["subsystem.pair"] };
  const outcomes = await run(documentOf(nodes, "sine>pair.a pair.x>pair.b", { subsystems: { pair } }));
  expect(evaluate(outcomes.pair.outputs.y, [0.00025])[0]).toBeCloseTo(1, 12);
});

test("a bypassed node in a loop is a wire", async () => {
  const bypass = (id) => ({ type: "bypassNode", id, bypass: true });
  const [bypassed, none] = await Promise.all(
    [example("motor", bypass("late")), example("motor", variable("deadTime", 0))].map(async (each) =>
      run(await each),
    ),
  );
  expect(bypassed.late.outputs.out).toBe(bypassed.dac.outputs.out);
  expect(bitsOf(bypassed, "drive")).toEqual(bitsOf(none, "drive"));
  // A bypassed sum passes on its first wire, which opens the loop.
  const open = await run(await example("motor", bypass("error")));
  expect([open.motor.status, open.analyser.message]).toEqual([
    "done",
    expect.stringMatching(/not in a feedback loop/),
  ]);
});

test.for([
  [["converters.digitalDelay"], [1, 2, 3, 4]],
  [
    ["bsplines.delay", { samples: 2 }],
    [1, 1, 2, 2],
  ],
  [
    ["bsplines.delay", { samples: 1.5, order: 2, shift: 0 }],
    [1, 1.5, 2.25, 2.875],
  ],
])("a digital loop runs through %j", async ([node, wanted]) => {
  expect(peakError(bitsOf(await run(around(node)), "sum").slice(0, 4), wanted)).toBeLessThan(1e-15);
});

test("noise and distortion in a loop are what they are outside", async () => {
  const settings = {
    noise: ["instruments.addNoise", { seed: 5 }],
    bend: ["instruments.distortion", { gain: 0.5, offset: 0.1, third: -0.02 }],
  };
  const nodes = {
    ...SAMPLES,
    sum: ["instruments.digitalSum"],
    delay: ["converters.digitalDelay"],
    ...settings,
    noise2: settings.noise,
    bend2: settings.bend,
  };
  const outcomes = await run(documentOf(nodes, "step>sampler>sum>noise>bend>delay>sum sum>noise2>bend2"));
  expect(bitsOf(outcomes, "bend")).toEqual(bitsOf(outcomes, "bend2"));
});

test.for([
  [["instruments.digitalGain"], "sum", /Digital sum → Digital gain → Digital sum has no delay/],
  [["bsplines.delay"], "node", /needs later samples.*use an Analog delay/],
  [
    ["bsplines.resample", { rate: 1 }],
    "node",
    /Resample → Digital sum → Resample. Resample cannot run inside a loop.*Move it/,
  ],
])("a loop through %j fails there, and blocks the rest", async ([node, culprit, message]) => {
  const document = around(node);
  const outcomes = await run(document);
  expect(outcomes[culprit].message).toMatch(message);
  expect(outcomes[culprit === "sum" ? "node" : "sum"]).toEqual({ status: "blocked", by: culprit });
  expect(await createEngine({ registry }).loopFaults(document)).toEqual([outcomes[culprit].message]);
});

test("a loop after one that has run can be checked, and the cache is left as it was", async () => {
  const engine = createEngine({ registry });
  const document = await example(
    "modulator-mash",
    parameter("tone", "duration", "4 ms"),
    parameter("meter", "band", null),
  );
  const before = await engine.run(document);
  const faults = await engine.loopFaults(applyEdit(document, parameter("design2", "delay", 0)));
  expect(faults).toEqual([expect.stringMatching(/Give the design of Loop filter 2 a delay of 1/)]);
  expect((await engine.run(document)).get("filter2")).toBe(before.get("filter2"));
});

test("each of a modulator design's wires can be inspected", async () => {
  const { design } = await run(documentOf({ design: ["converters.modulator", { order: 5 }] }, ""));
  for (const [name, { kind }] of Object.entries(registry.get("converters.modulator").outputs).filter(
    ([each]) => each !== "modulator",
  ))
    for (const { draw } of Object.values(inspectValue({ kind, value: design.outputs[name] }).plots))
      expect(plotToSvg(draw({ columns: 100 })), name).not.toContain("NaN");
  const kind = registry.get("converters.modulator").portKinds[0];
  expect(kind.inspect(design.outputs.modulator).figures.order.value).toBe(5);
});

test("a wire is refused by the descriptions alone if its loop has a node that cannot be in one", () => {
  const types = new Map(structuredClone(describeNodes(registry)).map((type) => [type.id, type]));
  const closing = (type) =>
    checkConnection(documentOf({ sum: ["esplines.sum"], node: [type] }, "sum>node"), types, {
      from: "node.out",
      to: "sum.in",
    });
  expect(closing("instruments.gain")).toBeUndefined();
  expect(closing("converters.comparator")).toMatch(
    /cycle: Sum → Comparator → Sum.*use a Sampler and a Quantiser/,
  );
});

test("a plugin's node declares how it steps", async () => {
  const declared = (inLoop) => {
    const ports = {
      inputs: { in: { title: "in", kind: "sampled" } },
      outputs: { out: { title: "out", kind: "sampled" } },
    };
    const parameters = { top: { type: "number", title: "Top", default: 3 } };
    const node = defineNode({
      id: "mine.wrap",
      title: "Wrap",
      category: "",
      help: "",
      ...ports,
      parameters,
      inLoop,
      run: () => ({}),
    });
    return withPlugin(registry, definePlugin({ id: "mine", title: "Mine", nodes: [node] }));
  };
  const wrap = ({ parameters }) => ({
    kind: "stepper",
    feedthrough: false,
    start:
      () =>
      ([value]) =>
        value % parameters.top,
  });
  expect([...bitsOf(await run(around(["mine.wrap"]), declared(wrap)), "sum")]).toEqual([
    1, 2, 3, 1, 2, 3, 1, 2,
  ]);
  for (const wrong of [
    () => undefined,
    () => ({ kind: "stepper" }),
    () => ({ kind: "stepper", feedthrough: false, start: () => 7 }),
    () => ({ kind: "analogDelay", delay: 1 }),
  ])
    expect((await run(around(["mine.wrap"]), declared(wrong))).node.status).toBe("failed");
});

test("without the loops plugin, a loop says what it needs", async () => {
  const outcomes = await run(
    around(["converters.digitalDelay"]),
    new Map([...registry].filter(([id]) => !id.startsWith("loops."))),
  );
  expect(outcomes.sum.message).toMatch(/only the plugin of @splinewire\/loops/);
});

test("a long loop reports progress, and stops when it is cancelled", async () => {
  const controller = new AbortController();
  const fractions = [];
  const onProgress = (path, fraction) =>
    path === "error" && fractions.push(fraction) > 2 && controller.abort();
  const document = await example("modulator-first-order", parameter("tone", "duration", "30 s"));
  await expect(
    createEngine({ registry }).run(document, { signal: controller.signal, onProgress }),
  ).rejects.toThrow(/aborted/);
  expect(fractions).toHaveLength(3);
  expect(fractions[1] < fractions[2] && fractions[2] < 1).toBe(true);
});
