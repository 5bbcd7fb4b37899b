import { SplinewireError } from "@splinewire/signal";
import { expect, test } from "vitest";
import { fc } from "#testing";
import * as graph from "../src/index.ts";

const document = graph.toDocument({
  format: "splinewire",
  version: 1,
  title: 'A "quoted"\ntitle\u2028é',
  variables: { fs: "48 kHz" },
  nodes: [
    {
      id: "a",
      type: "unknown.kind",
      position: [1, 2],
      parameters: {
        rate: { variable: "fs" },
        poles: [
          [-1, 2],
          [-1, -2],
        ],
        on: null,
      },
    },
    { id: "b", type: "unknown.other", title: "B" },
  ],
  wires: [{ from: "a.out", to: "b.in" }],
});
const text = graph.serializeDocument(document);

test("a document comes back whole, unknown node types included", () => {
  expect(graph.parseDocument(text)).toEqual(document);
  expect(graph.serializeDocument(graph.parseDocument(text))).toBe(text);
});

test.each([
  { type: "moveNode", id: "a", position: [30, 40] },
  { type: "setVariable", name: "fs", value: 8000 },
  { type: "setParameter", id: "a", name: "poles", value: [[-3, 0]] },
])("$type changes one line", (edit) => {
  const lines = text.split("\n");
  const changed = graph.serializeDocument(graph.applyEdit(document, edit)).split("\n");
  expect(changed.filter((line, index) => line !== lines[index])).toHaveLength(1);
});

test("removing a node takes its wires", () => {
  expect(graph.applyEdit(document, { type: "removeNode", id: "b" }).wires).toEqual([]);

  expect(graph.freshNodeId(document, "plugin.a")).toBe("a2");
});

test.each([
  [(json) => delete json.format, /not a Splinewire graph/],
  [(json) => (json.version = 2), /format version 2.*Update/],
  [(json) => (json.nodes = 3), /nodes must be a list/],
  [(json) => (json.nodes[1].id = "a"), /two nodes have the id "a"/],
  [(json) => (json.nodes[1].id = "../b"), /nodes\[1\].id must be a letter/],
  [(json) => (json.nodes[0].position = [1, "x"]), /nodes\[0\].position\[1\] must be a number/],
  [(json) => (json.nodes[0].paramters = {}), /unknown field "paramters"/],
  [(json) => (json.wires[0].to = "c.in"), /names the node "c"/],
  [(json) => (json.wires[0].to = "b"), /wires\[0\].to must have the form/],
])("damage %# is named", (damage, message) => {
  const json = JSON.parse(text);
  damage(json);
  expect(() => graph.toDocument(json)).toThrow(message);
});

test("any cut or changed character gives a document or a clear refusal", () => {
  fc.assert(
    fc.property(fc.nat(text.length), fc.nat(20), fc.string({ maxLength: 3 }), (at, removed, inserted) => {
      try {
        graph.parseDocument(text.slice(0, at) + inserted + text.slice(at + removed));
      } catch (error) {
        expect(error).toBeInstanceOf(SplinewireError);
      }
    }),
    { numRuns: 500 },
  );
});

test("typed lists are read as people write them", () => {
  const read = (type, value) => graph.readParameter({ type, title: "", default: [], unit: "Hz" }, value);
  expect(read("numbers", "[1k, 2 kHz]")).toEqual([1000, 2000]);
  expect(read("numbers", "1,5; 2")).toEqual([1.5, 2]);
  expect(read("roots", "-1+2j, -1 - 2j, 0")).toEqual([
    [-1, 2],
    [-1, -2],
    [0, 0],
  ]);
  expect(() => read("roots", [[1, 2, 3]])).toThrow(/\[re, im\]/);
});
