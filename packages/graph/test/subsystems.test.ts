import { expect, test } from "vitest";
import * as graph from "../src/index.ts";

const analog = { title: "in", kind: "analog" };
const number = { type: "number", title: "Value", default: 1 };
const declare = (id, inputs, run) => ({
  id: `t.${id}`,
  title: id,
  category: "",
  help: "",
  inputs,
  outputs: { out: analog },
  parameters: { value: { ...number, max: 100 }, label: { type: "text", title: "Label", default: "" } },
  run(context) {
    const value = run(context.inputs, context.parameters.value);
    return { outputs: { out: { value } }, figures: { value: { title: "Value", value } } };
  },
});
const registry = graph.createRegistry([
  {
    id: "t",
    nodes: [
      declare("source", {}, (_, value) => value),
      declare("gain", { in: analog }, (inputs, value) => inputs.in.value * value),
      declare("digits", { in: { ...analog, multiple: true } }, (inputs) =>
        Number(inputs.in.map(({ value }) => value).join("")),
      ),
    ],
  },
]);

const documentOf = (nodes, wires, more) =>
  graph.toDocument({
    format: "splinewire",
    version: 1,
    nodes: Object.entries(nodes).map(([id, [type, parameters]]) => ({
      id,
      type: type.includes(".") ? type : `t.${type}`,
      parameters,
    })),
    wires: wires.map((wire) => ({ from: `${wire.split(">")[0]}.out`, to: `${wire.split(">")[1]}.in` })),
    ...more,
  });
const chain = () =>
  documentOf(
    {
      a: ["source", { value: 1 }],
      b: ["gain", { value: { variable: "k" }, label: "k" }],
      c: ["gain", { value: "twice / 2" }],
      d: ["digits"],
    },
    ["a>b", "b>c", "c>d", "a>d", "b>d"],
    { variables: { k: 2, twice: "2 * k" } },
  );
const apply = (document, { edits }) => edits.reduce(graph.applyEdit, document);
const typesOf = (document) => graph.typesOf(document, registry);
const group = (document, ids) =>
  apply(document, graph.groupNodes(document, document, typesOf(document), ids));
const ungroup = (document, id) =>
  apply(
    document,
    graph.ungroupNode(
      document,
      document,
      typesOf(document),
      document.nodes.find((node) => node.id === id),
    ),
  );
const run = (document) =>
  graph.createEngine({ registry }).run(graph.parseDocument(graph.serializeDocument(document)));
const resultOf = async (document, id = "d") => (await run(document)).get(id).figures.value.value;
const set = (document, target, value) =>
  graph.applyEdit(document, graph.findTarget(document, registry, target).set(value));

test("grouping, nesting and ungrouping keep the result, and its link to the variables", async () => {
  const once = group(chain(), ["b", "c"]);
  const nested = group(once, ["subsystem", "a"]);
  const flat = ungroup(ungroup(nested, "subsystem2"), "subsystem");
  for (const document of [chain(), once, nested, flat])
    expect([await resultOf(document), await resultOf(set(document, "k", 3))]).toEqual([412, 913]);
  expect(flat.nodes.find(({ id }) => id === "b").parameters).toEqual({
    value: { variable: "k" },
    label: "k",
  });
  // A path leaves these two and comes back, which is no loop.
  expect(await resultOf(group(chain(), ["a", "c"]))).toBe(412);
});

test("each use of a subsystem has its own values, cache and failures", async () => {
  const once = group(chain(), ["b"]);
  const pasted = apply(
    once,
    graph.pasteFragment(
      once,
      once,
      graph.copyFragment(once, once, typesOf(once), ["a", "subsystem"]),
      [0, 0],
    ),
  );
  expect(Object.keys(pasted.subsystems)).toEqual(["subsystem"]);
  const engine = graph.createEngine({ registry });
  const first = await engine.run(set(pasted, "subsystem2.k", 7));
  expect(["subsystem", "subsystem2"].map((id) => first.get(id).figures["b-value"].value)).toEqual([2, 7]);
  const second = await engine.run(set(pasted, "subsystem2.k", 8));
  expect(second.get("subsystem")).toBe(first.get("subsystem"));
  const broken = graph.applyEdit(pasted, {
    type: "setParameter",
    id: "b",
    name: "value",
    value: "60 * k",
    within: "subsystem",
  });
  const outcomes = await run(set(broken, "subsystem2.k", 1));
  expect(outcomes.get("subsystem")).toMatchObject({ status: "failed", inside: "subsystem/b" });
  expect([outcomes.get("d").status, outcomes.get("subsystem2").status]).toEqual(["blocked", "done"]);
});

test("pasting brings variables and subsystems, and renames a different subsystem of the same name", async () => {
  const source = group(chain(), ["c"]);
  const fragment = graph.copyFragment(
    source,
    source,
    typesOf(source),
    source.nodes.map(({ id }) => id),
  );
  const target = group(documentOf({ a: ["source"] }, []), ["a"]);
  const pasted = apply(
    target,
    graph.pasteFragment(target, target, graph.parseDocument(graph.serializeDocument(fragment)), [0, 0]),
  );
  expect([Object.keys(pasted.subsystems), await resultOf(pasted)]).toEqual([
    ["subsystem", "subsystem2"],
    412,
  ]);
});

test("a bypassed node passes its input on, whatever its settings", async () => {
  const bypassed = graph.applyEdit(set(chain(), "c.value", "nonsense"), {
    type: "bypassNode",
    id: "c",
    bypass: true,
  });
  expect(await resultOf(bypassed)).toBe(212);
});

test("a subsystem may not contain itself, or unfold beyond the limits", () => {
  const using = (name, count) => ({
    nodes: Array.from({ length: count }, (_, k) => ({ id: `n${k}`, type: `subsystem.${name}` })),
  });
  const tower = (height, count) =>
    Object.fromEntries(Array.from({ length: height }, (_, k) => [`s${k}`, using(`s${k + 1}`, count)]));
  expect(() => documentOf({}, [], { subsystems: { s: using("s", 1) } })).toThrow("cannot contain itself");
  expect(() => documentOf({}, [], { subsystems: tower(12, 10) })).toThrow("at most 10000 nodes");
  expect(() => documentOf({}, [], { subsystems: tower(5000, 1) })).toThrow("at most 16 deep");
});

test("removing a variable leaves its value in bindings and expressions, and leaves text alone", async () => {
  const inlined = graph.inlineVariables(chain(), typesOf(chain()), { k: "1 + 1" });
  expect([inlined.variables, inlined.nodes[1].parameters]).toEqual([
    { twice: "2 * (1 + 1)" },
    { value: "1 + 1", label: "k" },
  ]);
  expect(await resultOf(inlined)).toBe(412);
});

test("ungrouping puts nodes back where they were, and does not end a bypass unasked", () => {
  const spread = graph.applyEdit(chain(), { type: "moveNode", id: "c", position: [405, 30] });
  const once = group(spread, ["b", "c"]);
  const ungroup = (changes) =>
    graph.ungroupNode(once, once, typesOf(once), { ...once.nodes.at(-1), ...changes });
  const places = ({ nodes }) => Object.fromEntries(nodes.map(({ id, position }) => [id, position]));
  expect(places(apply(once, ungroup({})))).toEqual(places(spread));
  expect(() => ungroup({ bypass: true })).toThrow("Stop bypassing");
});

test.each(["a.value", "b.value", "c.value", "d.value", "c.label", "k"])(
  "a sweep of %s goes on varying it through grouping, nesting and ungrouping",
  async (target) => {
    const start = { ...chain(), sweep: { vary: { [target]: "3, 4", twice: "5%" }, runs: 7 } };
    const once = group(start, ["b", "c", "d"]);
    const nested = group(once, ["subsystem", "a"]);
    const back = ungroup(ungroup(nested, "subsystem2"), "subsystem");
    const results = async (document) => {
      const swept = set(document, Object.keys(document.sweep.vary)[0], 3);
      const lastOf = async (each) => [...(await run(each))].find(([path]) => /(^|\/)d$/.test(path))[1];
      return Promise.all([document, swept].map(async (each) => (await lastOf(each)).figures.value.value));
    };
    for (const document of [once, nested, back])
      expect(await results(document)).toEqual(await results(start));
    expect(back.sweep).toEqual(start.sweep);
  },
);

test("a swept parameter with several users becomes a variable when its subsystem is ungrouped", async () => {
  const shared = graph.applyEdit(chain(), { type: "setParameter", id: "c", name: "value", value: "k + 1" });
  const grouped = { ...group(shared, ["b", "c"]), sweep: { vary: { "subsystem.k": "3, 4" } } };
  const back = ungroup(grouped, "subsystem");
  expect(back.sweep.vary).toEqual({ k2: "3, 4" });
  expect([await resultOf(set(back, "k2", 3)), await resultOf(set(back, "k", 4))]).toEqual([1213, 2014]);
});

test("a sweep stops varying what is removed", () => {
  const start = { ...chain(), sweep: { vary: { "a.value": "1, 2", k: "5%" } } };
  const fewer = graph.applyEdit(start, { type: "removeNode", id: "a" });
  expect(fewer.sweep).toEqual({ vary: { k: "5%" } });
  expect(graph.applyEdit(fewer, { type: "replace", variables: {} }).sweep).toBeUndefined();
});
