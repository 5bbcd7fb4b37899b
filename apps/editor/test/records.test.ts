import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findProgram, needTool } from "#testing";
import { commandLine } from "#testing/command";
import { openEditor, openGraph } from "./driver.ts";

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

test("a record's files that are dropped together make one node, beside those of other files", async (context) => {
  const editor = await openGraph(context, {});
  const dataTransfer = await editor.page.evaluateHandle(() => {
    const files = {
      "leads.dat": new Int16Array(250).fill(7),
      "r.atr": "",
      "r.hea": "r 1 125\nleads.dat 16 200",
      "a.csv": "t,v\n0,1\n0.002,2",
    };
    const transfer = new DataTransfer();
    for (const [name, contents] of Object.entries(files)) transfer.items.add(new File([contents], name));
    return transfer;
  });
  await editor.page.locator(".canvas").dispatchEvent("drop", { dataTransfer, clientX: 600, clientY: 300 });
  await expect
    .poll(() => editor.page.locator("[data-node]").allInnerTexts())
    .toEqual([expect.stringContaining("125 Hz"), expect.stringContaining("500 Hz")]);
  await editor.saveAs("both");
  expect(readdirSync(editor.cli.folder)).toEqual(
    expect.arrayContaining(["a.csv", "leads.dat", "r.atr", "r.hea"]),
  );
});

test("the editor loads the decoders of FLAC and MP3 files", async (context) => {
  const cli = commandLine();
  const run = (name, words) =>
    execFileSync(needTool(context, name, findProgram(name)), words.split(" "), {
      cwd: cli.folder,
      stdio: "pipe",
    });
  run("sox", "-n -r 32000 -b 16 tone.wav synth 2 sine 440 vol 0.5");
  run("flac", "-o tone.flac tone.wav");
  run("lame", "-b 128 tone.wav tone.mp3");
  const nodes = ["flac", "mp3"].map((id, k) => ({
    id,
    type: "instruments.recording",
    position: [300 * k, 0],
    parameters: { file: `tone.${id}` },
  }));
  const graph = { format: "splinewire", version: 1, title: "Audio", nodes, wires: [] };
  writeFileSync(join(cli.folder, "g.splinewire"), JSON.stringify(graph));
  const editor = await openEditor(context, { cli, graph: ["g.splinewire"] });
  for (const { id } of nodes) {
    await editor.select(id);
    expect(await editor.page.locator(`[data-node="${id}"]`).innerText()).toContain("32 kHz");
    expect(await editor.page.locator("body").innerText()).toMatch(/32 kHz.*\b2 s/s);
  }
});

test("a netlist is dropped with its library, and a table goes to the node that suits its rows", async (context) => {
  const editor = await openGraph(context, {});
  const dataTransfer = await editor.page.evaluateHandle(() => {
    const files = {
      "rc.cir": "RC\n.lib C:\\models\\parts.lib\nV1 in 0 ac 1\nX1 in out lag",
      "parts.lib": ".subckt lag a b\nR1 a b 1k\nC1 b 0 1u\n.ends",
      "sweep.csv": `Scope,X\nStart Frequency,10Hz\nFrequency(Hz),Gain(dB),Phase(Deg)\n${[1, 2, 3, 4, 5].map((f) => `${f}00,6,0`).join("\n")}`,
      "trace.csv": "Frequency,50 Hz\nt,v\n0,1\n0.002,2",
    };
    const transfer = new DataTransfer();
    for (const [name, contents] of Object.entries(files)) transfer.items.add(new File([contents], name));
    return transfer;
  });
  await editor.page.locator(".canvas").dispatchEvent("drop", { dataTransfer, clientX: 600, clientY: 300 });
  await expect
    .poll(() => editor.page.locator("[data-node]").allInnerTexts())
    .toEqual([
      expect.stringMatching(/SPICE netlist[\s\S]*Poles\s+1$/),
      expect.stringMatching(/Measured response[\s\S]*RMS error\s+0 %/),
      expect.stringContaining("500 Hz"),
    ]);
  await editor.saveAs("board");
  expect(readdirSync(editor.cli.folder)).toEqual(
    expect.arrayContaining(["rc.cir", "parts.lib", "sweep.csv"]),
  );
});

test("an example's own file is read in the page, and is copied beside it when it is saved", async (context) => {
  const editor = await openEditor(context, { graph: ["measured-sweep"] });
  expect(await editor.page.locator('[data-node="fit"]').innerText()).toMatch(/RMS error\s+0.79/);
  await editor.saveAs("mine");
  expect(editor.cli.ok("run mine.splinewire")).toMatch(/Poles +6/);
  expect(readdirSync(editor.cli.folder)).toContain("noisy-sweep.csv");
});
