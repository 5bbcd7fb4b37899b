import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commandLine } from "#testing/command";
import { openEditor } from "./driver.ts";

test("the editor reads a WFDB record in the working folder", async (context) => {
  const cli = commandLine();
  writeFileSync(join(cli.folder, "r.hea"), "r 1 125\nr.dat 16 200");
  writeFileSync(join(cli.folder, "r.dat"), new Int16Array(250).fill(7));
  const nodes = [
    { id: "ecg", type: "instruments.recording", position: [0, 0], parameters: { file: "r.hea" } },
  ];
  const graph = { format: "splinewire", version: 1, title: "Record", nodes, wires: [] };
  writeFileSync(join(cli.folder, "g.splinewire"), JSON.stringify(graph));
  const editor = await openEditor(context, { cli, graph: ["g.splinewire"] });
  await editor.select("ecg");
  expect(await editor.page.locator("body").innerText()).toMatch(/125 Hz.*\b2 s/s);
});
