import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { analyzeNetlist } from "@splinewire/circuits";
import { frequencyResponse, gaussianSource } from "@splinewire/core-filters";
import { applyEdit, createEngine, emptyDocument } from "@splinewire/graph";
import { builtinRegistry } from "@splinewire/views/catalog";
import { measurePoint, planSweep, runSweep, summaryOf } from "@splinewire/views/sweep";
import { expect, test } from "vitest";
import { scratchFolder, steps } from "#testing";
import { Access } from "../src/access.ts";
import { grantWithCompanions } from "../src/companions.ts";
import { loadExample } from "../src/documents.ts";
import { diskFiles } from "../src/files.ts";

const registry = builtinRegistry();
const engineOf = () => createEngine({ registry, files: diskFiles });
const run = async (document, engine = engineOf()) => Object.fromEntries(await engine.run(document));
const board = () =>
  analyzeNetlist(readFileSync(new URL("../examples/files/sallen-key.cir", import.meta.url)), {
    output: "out",
    gainBandwidth: 300e3,
    seed: 7,
    resistorTolerance: 0.01,
    capacitorTolerance: 0.05,
  });

test("the example's sweep is one board of the example's netlist, with seeded noise", async () => {
  const frequencies = steps(173).map((k) => Number((10 * 10 ** (k / 40)).toPrecision(5)));
  const gaussian = gaussianSource(1);
  const rows = frequencyResponse(board(), frequencies).map(([re, im], k) => [
    frequencies[k],
    (20 * Math.log10(Math.hypot(re, im)) + 0.05 * gaussian()).toFixed(3),
    ((Math.atan2(im, re) * 180) / Math.PI + 0.3 * gaussian()).toFixed(2),
  ]);
  await expect(["Frequency (Hz),Gain (dB),Phase (deg)", ...rows, ""].join("\n")).toMatchFileSnapshot(
    "../examples/files/noisy-sweep.csv",
  );
});

test("the sweep's fit is nearer the board than the data are, and is corrected and exported with no warning", async () => {
  const outcomes = await run(await loadExample("measured-sweep"));
  expect(Object.values(outcomes).flatMap(({ warnings = [] }) => warnings)).toEqual([]);
  const frequencies = steps(48, 500, 500);
  const [fitted, truth] = [outcomes.fit.outputs.filter, board()].map((filter) =>
    frequencyResponse(filter, frequencies),
  );
  for (const [k, [re, im]] of truth.entries())
    expect(Math.hypot(fitted[k][0] - re, fitted[k][1] - im) / Math.hypot(re, im)).toBeLessThan(0.004);
  expect(Object.keys(outcomes.export.files)).toContain("board_correction.c");
});

test("a correction for the netlist beats one for ideal op-amps, and real parts leave more than marked ones", async () => {
  const document = await loadExample("netlist");
  const outcomes = await run(document);
  expect(Object.values(outcomes).flatMap(({ warnings = [] }) => warnings)).toEqual([]);
  const ripple = (id) => outcomes[id].figures.ripple.value;
  expect(ripple("miscorrected")).toBeGreaterThan(ripple("corrected"));
  const engine = engineOf();
  const rows = await runSweep(planSweep(document, registry, { ...document.sweep, runs: 20 }), {
    measure: (point) => measurePoint(engine, point),
    threads: 1,
  });
  expect(summaryOf(rows, "corrected.ripple").deviation).toBeLessThan(1e-12);
  expect(summaryOf(rows, "oneBoard.ripple").deviation).toBeGreaterThan(0.05);
});

const graphOf = (parameters, variables = {}) => ({
  ...emptyDocument(),
  variables,
  nodes: [{ id: "n", type: "circuits.netlist", position: [0, 0], parameters }],
});

test("values follow the graph's variables, even one that is named after its part", async () => {
  const file = join(scratchFolder(), "rc.cir");
  writeFileSync(file, "RC\nV1 in 0 ac 1\nR1 in out 1k\nC1 out 0 1u\n");
  const document = graphOf(
    { file, values: "R1 = R1\nC1 = 2 * c ± spread" },
    { R1: "1 MΩ", c: "2.5 nF", spread: "10 %" },
  );
  const { filter, board } = (await run(document)).n.outputs;
  expect(filter.poles).toEqual([[-200, 0]]);
  expect(Math.abs(200 / -board.poles[0][0] - 1)).toSatisfy((error) => error > 0 && error < 0.1);
  const changed = applyEdit(document, { type: "setVariable", name: "R1", value: "4 kΩ" });
  expect((await run(changed)).n.outputs.filter.poles).toEqual([[-50000, 0]]);
});

test("the node runs again when an included file comes or changes", async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, "parts"));
  writeFileSync(
    join(folder, "rc.cir"),
    "RC\n.param r=1k\n.include parts/values.inc\nV1 in 0 ac 1\nR1 in out {r}\nC1 out 0 1u\n",
  );
  const [document, engine] = [graphOf({ file: join(folder, "rc.cir") }), engineOf()];
  expect((await run(document, engine)).n.warnings).toEqual([
    expect.stringMatching(/^Line 3 includes parts.values.inc, which is left out/),
  ]);
  for (const [text, pole] of [
    [".param r=2k", -500],
    [".param r=500", -2000],
  ]) {
    writeFileSync(join(folder, "parts/values.inc"), text);
    expect((await run(document, engine)).n.outputs.filter.poles).toEqual([[pole, 0]]);
  }
});

test("picking a netlist allows the libraries under its folder that it includes, and nothing else", async () => {
  const [access, outer] = [new Access(scratchFolder()), scratchFolder()];
  mkdirSync(join(outer, "board/models"), { recursive: true });
  const files = {
    "board/top.cir": "t\n.include models/a.lib\n.include ../above.lib\n.include notes.txt",
    "board/models/a.lib": ".lib b.lib",
    "board/models/b.lib": "",
    "board/unnamed.lib": "",
    "board/notes.txt": "",
    "above.lib": "",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(outer, name), text);
  await grantWithCompanions(access, join(outer, "board/top.cir"));
  const allowed = await Promise.all(
    Object.keys(files).map((name) =>
      access.check(join(outer, name), "read").then(
        () => true,
        () => false,
      ),
    ),
  );
  expect(allowed).toEqual([true, true, true, false, false, false]);
});
