import { evaluate } from "@splinewire/esplines";
import { createEngine, toDocument } from "@splinewire/graph";
import { expect, test } from "vitest";
import { peakError, steps } from "#testing";
import { builtinRegistry } from "../src/catalog.ts";
import { Drafter } from "../src/internal.ts";

const VIEW = [2.5003, 2.5043];

/** Four seconds of tones pass a sampler, a hold, a filter and the nodes `after`. The last node is `end`. */
function chain(cutoff, after = []) {
  const steps = [
    ["instruments.multitone", { duration: 4, frequencies: [31, 997, 6703] }],
    ["esplines.sampler", { rate: 44100 }],
    ["esplines.hold"],
    ["esplines.analogFilter"],
    ...after,
  ];
  const nodes = steps.map(([type, parameters], k) => ({
    id: k === steps.length - 1 ? "end" : `n${k}`,
    type,
    parameters,
  }));
  return toDocument({
    format: "splinewire",
    version: 1,
    nodes: [...nodes, { id: "design", type: "filters.prototype", parameters: { cutoff, order: 4 } }],
    wires: [
      ...nodes.slice(1).map(({ id }, k) => ({ from: `${nodes[k].id}.out`, to: `${id}.in` })),
      { from: "design.filter", to: `${nodes[3].id}.filter` },
    ],
  });
}

async function draftAndWhole(cutoff, after, times = VIEW) {
  const [engine, drafter] = [createEngine({ registry: builtinRegistry() }), new Drafter()];
  drafter.learn((await engine.run(chain(15000, after))).values());
  const edited = chain(cutoff, after);
  const draft = await drafter.draft(engine, edited, [{ source: "end", times }], { ofDesigns: () => false });
  return { ...draft, whole: (await engine.run(edited)).get("end").outputs.out };
}

test.each([
  ["a quick filter", 9000, []],
  ["a filter far slower than the last", 150, []],
  ["a second clock", 9000, [["esplines.sampler", { rate: 48000 }], ["esplines.hold"]]],
  [
    "a resampler and a decimator",
    9000,
    [
      ["esplines.sampler", { rate: 44100 }],
      ["bsplines.resample", { rate: 32000 }],
      ["instruments.downsample", { factor: 5 }],
      ["esplines.hold"],
    ],
  ],
  ["a delay longer than the view", 9000, [["instruments.delay", { delay: 0.1 }]]],
])("with %s, the stretch in view is as in the whole record", async (_, cutoff, after) => {
  const { provisional, drawable, whole } = await draftAndWhole(cutoff, after);
  const { out } = provisional.get("end").outputs;
  const times = steps(399, VIEW[0], 1.001e-5);
  expect(drawable).toHaveLength(1);
  expect(out.span.duration).toBeLessThan(1);
  expect(peakError(evaluate(out, times), evaluate(whole, times))).toBeLessThan(1e-7);
});

test("a view that is too long, or a filter that remembers too much, is left for the whole run", async () => {
  expect((await draftAndWhole(9000, [], [0, 4])).drawable).toEqual([]);
  expect((await draftAndWhole(0.5, [])).drawable).toEqual([]);
});
