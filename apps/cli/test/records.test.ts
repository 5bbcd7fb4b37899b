import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readSignal } from "@splinewire/signal-io";
import { expect, test } from "vitest";
import { commandLine } from "#testing/command";

function withRecord() {
  const cli = commandLine();
  const folder = join(cli.folder, "mes données");
  mkdirSync(folder);
  writeFileSync(
    join(folder, "r.hea"),
    "r 2 100 2\nr.dat 16 2 16 0 0 0 0 II\nr.dat 16 4 16 0 0 0 0 V5\n# Jane Doe",
  );
  writeFileSync(join(folder, "r.dat"), Int16Array.of(1, 2, 3, 4));
  writeFileSync(join(folder, "r.atr"), Int16Array.of((1 << 10) | 1, 0));
  const samples = (name) => [
    ...readSignal(readFileSync(join(cli.folder, name)), { fallbackRate: 1 }).channels[0],
  ];
  return { ...cli, samples };
}

test.each(["r.hea", "r.dat", "r"])("a record is read by the name %s", (name) => {
  const cli = withRecord();
  cli.ok("convert --channel V5", `mes données/${name}`, "out.npy");
  expect(cli.samples("out.npy")).toEqual([0.5, 1]);
  const printed = cli.ok("info --json --annotations", `mes données/${name}`);
  expect(JSON.parse(printed)).toMatchObject({
    rate: 100,
    length: 2,
    annotations: [{ time: 0.01, label: "N" }],
  });
  expect(printed).not.toContain("Jane");
});

test("a graph reads a record, and takes the reading options", () => {
  const cli = withRecord();
  const nodes = [
    { id: "read", type: "io.read", position: [0, 0], parameters: { file: "mes données/r.dat" } },
    { id: "write", type: "io.write", position: [0, 0] },
  ];
  const graph = {
    format: "splinewire",
    version: 1,
    title: "",
    nodes,
    wires: [{ from: "read.out", to: "write.in" }],
  };
  writeFileSync(join(cli.folder, "g.splinewire"), JSON.stringify(graph));
  cli.ok("run g.splinewire --channel II --gaps zero --out out");
  expect(cli.samples("out/output.wav")).toEqual([0.5, 1.5]);
});
