import { SplinewireError, sampledSignal } from "@splinewire/signal";
import { beforeEach, expect, test } from "vitest";
import * as graph from "../src/index.ts";

let calls;
beforeEach(() => {
  calls = [];
});

const sampled = { title: "in", kind: "sampled" };
const node = (name, definition) =>
  graph.defineNode({
    id: `test.${name}`,
    title: name,
    category: "Test",
    help: "",
    inputs: {},
    outputs: { out: sampled },
    parameters: {},
    ...definition,
    run(context) {
      calls.push(context.title);
      return definition.run(context);
    },
  });
const constant = (value, rate = 1) => ({ outputs: { out: sampledSignal([value], { rate }) } });
const first = (signal) => signal.channels[0][0];

const registry = graph.createRegistry([
  graph.definePlugin({
    id: "test",
    title: "Test",
    nodes: [
      node("source", {
        parameters: {
          value: { type: "number", title: "Value", default: 1, max: 10 },
          rate: graph.frequencyParameter("Rate", 48000),
        },
        run: ({ parameters }) => constant(parameters.value, parameters.rate),
      }),
      node("sum", {
        inputs: { in: { ...sampled, multiple: true } },
        run: ({ inputs }) =>
          constant(
            inputs.in.reduce((sum, each) => sum + first(each), 0),
            inputs.in[0].rate,
          ),
      }),
      node("invert", {
        inputs: { in: sampled },
        run({ inputs }) {
          if (first(inputs.in) === 0) throw new SplinewireError("singular", "Zero has no inverse.");
          return constant(1 / first(inputs.in), inputs.in.rate);
        },
      }),
      node("analog", { inputs: { in: { title: "in", kind: "analog" } }, run: () => ({}) }),
      node("slow", {
        run: ({ signal }) =>
          new Promise((done) => signal.addEventListener("abort", () => done(constant(-1)))),
      }),
      node("file", {
        parameters: { file: { type: "file", title: "File", default: "", extensions: [] } },
        run: ({ parameters }) => constant(parameters.file.bytes[0]),
      }),
    ],
  }),
]);

const documentOf = (nodes, wires = "", variables = {}) =>
  graph.toDocument({
    ...graph.emptyDocument(),
    variables,
    nodes: Object.entries(nodes).map(([id, [type, parameters]]) => ({
      id,
      title: id,
      type: `test.${type}`,
      parameters,
    })),
    wires: (wires.match(/\w+>\w+/g) ?? []).map((wire) => ({
      from: `${wire.split(">")[0]}.out`,
      to: `${wire.split(">")[1]}.in`,
    })),
  });
const run = async (document, engine = graph.createEngine({ registry })) =>
  Object.fromEntries(await engine.run(document));

const diamond = documentOf(
  {
    total: ["sum"],
    inverse: ["invert"],
    a: ["source", { value: { variable: "x" } }],
    b: ["source", { value: 3 }],
  },
  "a>inverse inverse>total b>total",
  { x: "500m" },
);

test("runs sources first, and again only what an edit affects", async () => {
  const engine = graph.createEngine({ registry });
  expect(first((await run(diamond, engine)).total.outputs.out)).toBe(5);
  calls = [];
  await run(graph.applyEdit(diamond, { type: "moveNode", id: "a", position: [5, 5] }), engine);
  expect(calls).toEqual([]);
  expect(
    first(
      (await run(graph.applyEdit(diamond, { type: "setVariable", name: "x", value: 4 }), engine)).total
        .outputs.out,
    ),
  ).toBe(3.25);
  expect(calls).toEqual(["a", "inverse", "total"]);
});

test("a failure stops only the node and what follows it", async () => {
  expect(await run(graph.applyEdit(diamond, { type: "setVariable", name: "x", value: 0 }))).toMatchObject({
    a: { status: "done" },
    b: { status: "done" },
    inverse: { status: "failed", code: "singular", message: "Zero has no inverse." },
    total: { status: "blocked", by: "inverse" },
  });
});

test.each([
  [
    { a: ["source"], z: ["analog"] },
    "a>z",
    /a gives a digital signal but "in" of z takes an analog signal. Hold or interpolate/,
  ],
  [
    { a: ["source"], b: ["source", { rate: "44.1 kHz" }], z: ["sum"] },
    "a>z b>z",
    /a runs at 48 kHz but b runs at 44.1 kHz/,
  ],
  [{ z: ["invert"] }, "", /Nothing is wired to "in"/],
  [{ a: ["source"], b: ["source"], z: ["invert"] }, "a>z b>z", /takes one wire, and has 2/],
  [{ a: ["source"], z: ["source"] }, "a>z", /z has no input "in"/],
  [{ z: ["source", { value: 11 }] }, "", /Value: Expected at most 10/],
  [{ z: ["source", { value: { variable: "constructor" } }] }, "", /variable is not defined/],
  [{ z: ["source", { vlaue: 1 }] }, "", /no parameter "vlaue"/],
  [{ z: ["elsewhere"] }, "", /type "test.elsewhere" is not known/],
])("names the fault in %j wired %j", async (nodes, wires, message) => {
  expect((await run(documentOf(nodes, wires))).z.message).toMatch(message);
});

test("a cycle is refused when wired, and named when loaded", async () => {
  const nodes = { a: ["source"], b: ["sum"], c: ["invert"], d: ["invert"] };
  const open = documentOf(nodes, "a>b b>c c>d");
  expect(graph.checkConnection(open, registry, { from: "c.out", to: "b.in" })).toMatch(/cycle: b → c → b/);
  expect(graph.checkConnection(open, registry, { from: "b.out", to: "b.in" })).toMatch(/cycle: b → b/);
  expect(graph.checkConnection(open, registry, { from: "a.out", to: "d.in" })).toBeUndefined();
  expect(await run(documentOf(nodes, "a>b b>c c>d c>b"))).toMatchObject({
    a: { status: "done" },
    b: { status: "failed", message: expect.stringMatching(/cycle/) },
    d: { status: "blocked", by: "b" },
  });
});

test("cancelling stops the run, keeps finished nodes, and caches nothing half-done", async () => {
  const engine = graph.createEngine({ registry });
  const document = documentOf({ a: ["source"], slow: ["slow"], after: ["invert"] }, "slow>after");
  for (const expected of [["a", "slow"], ["slow"]]) {
    calls = [];
    const controller = new AbortController();
    const running = engine.run(document, { signal: controller.signal });
    await expect.poll(() => calls).toEqual(expected);
    controller.abort();
    await expect(running).rejects.toThrow(/aborted/);
    expect(calls).toEqual(expected);
  }
});

test("a file is read again when its stamp changes", async () => {
  let byte = 7;
  const engine = graph.createEngine({
    registry,
    files: { stamp: async () => String(byte), read: async () => Uint8Array.of(byte) },
  });
  const document = documentOf({ a: ["file", { file: "data.bin" }] });
  await run(document, engine);
  await run(document, engine);
  byte = 9;
  expect(first((await run(document, engine)).a.outputs.out)).toBe(9);
  expect(calls).toEqual(["a", "a"]);
});

test("the registry refuses foreign ids, repeats and bad defaults", () => {
  const register =
    (...nodes) =>
    () =>
      graph.createRegistry([{ id: "test", title: "", nodes }]);
  expect(register(node("a", { id: "other.a" }))).toThrow(/must start with "test."/);
  expect(register(node("a", {}), node("a", {}))).toThrow(/Two nodes/);
  expect(register(node("a", { parameters: { n: { type: "number", default: 0, min: 1 } } }))).toThrow(
    /default of "n"/,
  );
});

test("reports each node as it finishes, and gets first to those that are asked for", async () => {
  const seen = [];
  const onOutcome = (path) => seen.push([path, calls.length]);
  await graph.createEngine({ registry }).run(diamond, { first: ["b", "inverse"], onOutcome });
  expect(seen).toEqual([
    ["b", 1],
    ["a", 2],
    ["inverse", 3],
    ["total", 4],
  ]);
});

test("releases each outcome once, and only after the nodes that need it", async () => {
  const released = {};
  const release = async (id, { outputs }) => {
    released[id] = [first(outputs.out), calls.includes("inverse"), calls.includes("total")];
    return { status: "done", outputs: {} };
  };
  const outcomes = await graph.createEngine({ registry }).run(diamond, { release });
  expect(released).toEqual({
    a: [0.5, true, false],
    b: [3, true, true],
    inverse: [2, true, true],
    total: [5, true, true],
  });
  expect([...outcomes.values()].flatMap(({ outputs }) => Object.keys(outputs))).toEqual([]);
});

test("a draft computes only what is asked for, and nothing of an excerpt reaches a whole run", async () => {
  const engine = graph.createEngine({ registry });
  await run(diamond, engine);
  const edited = { ...diamond, variables: { x: 4 } };
  const excerpt = sampledSignal([8], { rate: 48000 });
  calls = [];
  const { exact, provisional } = await engine.draft(edited, {
    first: ["inverse"],
    excerptOf: (value) => (first(value) === 4 ? excerpt : value),
  });
  expect([calls, [...exact.keys()].sort()]).toEqual([
    ["a", "inverse"],
    ["a", "b"],
  ]);
  expect([...provisional].map(([id, { outputs }]) => [id, first(outputs.out)])).toEqual([["inverse", 1 / 8]]);
  calls = [];
  expect(first((await run(edited, engine)).total.outputs.out)).toBe(3.25);
  expect(calls).toEqual(["inverse", "total"]);
});
