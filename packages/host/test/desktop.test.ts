// What differs on the desktop, on Windows, and with several editors.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { readJson, scratchFolder } from "#testing";
import { createHost } from "../src/index.ts";

// On a mapped drive, only the native functions follow the mapping. A link stands in for one here.
vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, realpathSync: Object.assign((path) => path, { native: fs.realpathSync.native }) };
});

const graphReading = (file) => ({
  format: "splinewire",
  version: 1,
  nodes: [{ id: "source", type: "io.read", position: [0, 0], parameters: { file } }],
  wires: [],
});

async function start(options = {}) {
  const { folder = scratchFolder(), stateFolder = scratchFolder() } = options;
  const host = await createHost({ editorFolder: folder, ...options, folder, stateFolder });
  const send = (method, route, query = {}, body = undefined) =>
    host(new Request(`http://127.0.0.1:9/api/${route}?${new URLSearchParams(query)}`, { method, body }));
  const json = async (...request) => (await send(...request)).json();
  return {
    folder,
    stateFolder,
    send,
    json,
    read: async (path) => (await send("GET", "file", { path })).text(),
  };
}

test("files on a mapped drive are inside the working folder", async () => {
  const [share, drive] = [scratchFolder(), join(scratchFolder(), "Z")];
  symlinkSync(share, drive, "junction");
  writeFileSync(join(share, "a.csv"), "1");
  expect(await (await start({ folder: drive })).read(join(drive, "a.csv"))).toBe("1");
});

test("a dropped file is reached where it lies, with its record or its graph's inputs, but only if the page holds it", async () => {
  const elsewhere = scratchFolder();
  const files = {
    "r.hea": "r 1\nr.dat 16",
    "r.dat": "12",
    "g.splinewire": JSON.stringify(graphReading("in.csv")),
    "in.csv": "3",
    "other.csv": "4",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(elsewhere, name), text);
  const desktop = await start({ dialogs: async () => undefined });
  const drop = async ({ send }, name, body = files[name]) =>
    (await send("POST", "dropped", { path: join(elsewhere, name) }, body)).status;
  expect([await drop(desktop, "r.hea"), await drop(desktop, "g.splinewire")]).toEqual([200, 200]);
  expect([
    await drop(desktop, "other.csv", "5"),
    await drop(desktop, "other.csv", ""),
    await drop(await start(), "r.hea"),
  ]).toEqual([403, 403, 404]);
  await desktop.send("GET", "document", { path: join(elsewhere, "g.splinewire") });
  const contents = await Promise.all(
    ["r.dat", "in.csv", "other.csv"].map((name) => desktop.read(join(elsewhere, name))),
  );
  expect(contents).toEqual(["12", "3", expect.stringMatching(/outside the working folder/)]);
});

test("a record that was dropped in a browser stays together through recovery and saving, and replaces nothing", async () => {
  const first = await start();
  const header = await first.json("POST", "uploads", { name: "r.hea" }, "r 1\nr.dat 16");
  await first.send("POST", "uploads", { name: "r.dat", beside: header }, "12");
  await first.send("PUT", "recovery/a1", {}, JSON.stringify({ path: null, document: graphReading(header) }));

  const { folder, json } = await start({ stateFolder: first.stateFolder });
  const { document } = await json("GET", "recovery/a1");
  writeFileSync(join(folder, "r.dat"), "another record");
  await json("PUT", "document", {}, JSON.stringify({ path: "g.splinewire", document }));
  expect(readJson(join(folder, "g.splinewire")).nodes[0].parameters.file).toBe("r-2/r.hea");
  expect(readdirSync(folder)).toEqual(["g.splinewire", "r-2", "r.dat"]);
  expect(["r.dat", "r-2/r.dat"].map((name) => readFileSync(join(folder, name), "utf8"))).toEqual([
    "another record",
    "12",
  ]);
});

test("the work of an editor that is still running is not offered", async () => {
  const { stateFolder, send, json } = await start();
  await send("PUT", "recovery/a1", {}, JSON.stringify({ path: null, document: graphReading("") }));
  const kept = readJson(join(stateFolder, "recovery/a1/draft.json"));
  const other = spawn(process.execPath, ["-e", "setInterval(() => {}, 1000)"]);
  onTestFinished(() => void other.kill());
  const owner = { ...kept.owner, pid: other.pid };
  // In use; left by a page that has closed; and from a release that named no owner.
  const drafts = { a1: { owner }, b2: { owner, time: kept.time - 600_000 }, c3: { owner: undefined } };
  for (const [id, changes] of Object.entries(drafts)) {
    mkdirSync(join(stateFolder, "recovery", id), { recursive: true });
    writeFileSync(join(stateFolder, "recovery", id, "draft.json"), JSON.stringify({ ...kept, ...changes }));
  }
  const offered = async () => (await json("GET", "session")).recoveries.map(({ id }) => id).sort();
  expect(await offered()).toEqual(["b2", "c3"]);
  other.kill();
  await once(other, "exit");
  expect(await offered()).toEqual(["a1", "b2", "c3"]);
});
