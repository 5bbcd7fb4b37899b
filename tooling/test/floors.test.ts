import { expect, test } from "vitest";
import { violation } from "../floors/rules.js";

test.each([
  ["core-filters", "apply.ts", "@splinewire/esplines", /not on a floor below/],
  ["core-filters", "apply.ts", "@splinewire/signal-io", /not on a floor below/],
  ["host", "host.ts", "@splinewire/editor", /not on a floor below/],
  ["esplines", "index.ts", "@splinewire/graph", /only .\/nodes/],
  ["esplines", "index.ts", "@splinewire/core-filters/nodes", /only .\/nodes/],
  ["esplines", "index.ts", "./nodes/index.ts", /must not pull in the nodes/],
  ["signal-io", "read.ts", "node:fs", /built-ins/],
  ["signal", "index.ts", "../../graph/src/index.ts", /outside/],
  ["newcomer", "index.ts", "zod", /no floor/],
])("%s/%s may not import %s", (owner, file, specifier, reason) => {
  expect(violation(owner, file, specifier)).toMatch(reason);
});

test("nodes may import graph and the library beside them", () => {
  expect(violation("esplines", "nodes/index.ts", "@splinewire/graph")).toBeUndefined();
  expect(violation("esplines", "nodes/index.ts", "../index.ts")).toBeUndefined();
});
