import { expect, test } from "vitest";
import { createEngine, createRegistry, defineNode } from "../src/index.ts";

function setUp(name) {
  const disk = new Map([["data/a.hea", 0]]);
  const seen = [];
  const reader = defineNode({
    id: "test.reader",
    title: "Reader",
    category: "Test",
    help: "Reads a companion, and does without it if it must.",
    inputs: {},
    outputs: {},
    parameters: { file: { type: "file", title: "File", default: "", extensions: [] } },
    async run({ parameters }) {
      seen.push(
        await parameters.file.companion(name).then(
          ([byte]) => byte,
          ({ message }) => message,
        ),
      );
      return {};
    },
  });
  const engine = createEngine({
    registry: createRegistry([{ id: "test", title: "", nodes: [reader] }]),
    files: {
      stamp: async (path) => (disk.has(path) ? String(disk.get(path)) : Promise.reject(new Error("absent"))),
      read: async (path) => Uint8Array.of(disk.get(path)),
    },
  });
  const nodes = [{ id: "a", type: "test.reader", position: [0, 0], parameters: { file: "data/a.hea" } }];
  return { disk, seen, run: () => engine.run({ title: "", variables: {}, nodes, wires: [] }) };
}

test("a node runs again only when a companion comes, changes or goes", async () => {
  const { disk, seen, run } = setUp("a.dat");
  for (const byte of [undefined, undefined, 1, 1, 2, undefined]) {
    if (byte) disk.set("data/a.dat", byte);
    else disk.delete("data/a.dat");
    await run();
  }
  expect(seen).toEqual(["absent", 1, 2, "absent"]);
});

test.each(["../a.dat", "..", "sub\\a.dat"])("%s is no companion", async (name) => {
  const { seen, run } = setUp(name);
  await run();
  expect(seen).toEqual([expect.stringMatching(/plain file name/)]);
});
