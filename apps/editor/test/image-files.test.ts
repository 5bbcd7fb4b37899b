import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { corpusPath } from "#testing";
import { commandLine } from "#testing/command";
import { openEditor } from "./driver.ts";

const CONVERSIONS = [
  ["jpeg/rocket.jpg", "a.png"],
  ["jpeg/pil_sample_cmyk.jpg", "b.pfm"],
  ["png/basi2c16.png", "c.jpg"],
  ["tiff/16bit.MM.deflate.tif", "d.tif"],
];

test("every codec runs in the editor's worker, and writes what the command line does", async (context) => {
  const cli = commandLine();
  const nodes = CONVERSIONS.flatMap(([source, name], k) => {
    copyFileSync(corpusPath(context, source), join(cli.folder, `in${k}`));
    return [
      { id: `read${k}`, type: "imageIo.read", position: [0, 200 * k], parameters: { file: `in${k}` } },
      { id: `relay${k}`, type: "imageIo.read", position: [300, 200 * k] },
      { id: `write${k}`, type: "imageIo.write", position: [600, 200 * k], parameters: { name } },
    ];
  });
  const wires = CONVERSIONS.flatMap((_, k) => [
    { from: `read${k}.out`, to: `relay${k}.standIn` },
    { from: `relay${k}.out`, to: `write${k}.in` },
  ]);
  const graph = { format: "splinewire", version: 1, title: "Images", nodes, wires };
  writeFileSync(join(cli.folder, "images.splinewire"), JSON.stringify(graph));

  const editor = await openEditor(context, { cli, graph: ["images.splinewire"] });
  for (const [k, [, name]] of CONVERSIONS.entries()) {
    await editor.select(`write${k}`);
    const [download] = await Promise.all([
      editor.page.waitForEvent("download"),
      editor.page.getByRole("button", { name }).click(),
    ]);
    cli.ok(`convert in${k} ${name}`);
    expect(readFileSync(await download.path()).equals(readFileSync(join(cli.folder, name))), name).toBe(true);
  }
});
