// The shell against a stand-in for Electron. This checks what it asks for, not what Electron then does.
import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "#testing";
import * as electron from "./electron.js";

const { fake, app } = electron;
const HOME = "splinewire://editor/";

async function launch(more = {}) {
  electron.reset({ folder: fake.folder, ...more });
  vi.resetModules();
  vi.doMock("electron", () => electron);
  await import("../src/main.ts");
  await vi.waitUntil(() => fake.loads.length > 0 || fake.quit, { timeout: 20_000 });
}

beforeEach(() => {
  fake.folder = scratchFolder();
  vi.stubEnv("SPLINEWIRE_STATE", fake.folder);
  return launch();
});

function prevents(name, details) {
  const preventDefault = vi.fn();
  fake.window.webContents.emit(name, { ...details, preventDefault });
  return preventDefault.mock.calls.length > 0;
}

const request = (route, init) => fake.handler(new Request(HOME + route, init));
const choose = async (body) =>
  (await request("api/dialog", { method: "POST", body: JSON.stringify(body) })).json();

test("the page is isolated, and can go nowhere else", () => {
  expect(fake.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  expect(fake.opener({ url: "https://example.org/" })).toEqual({ action: "deny" });
  const urls = [HOME, "https://example.org/", "file:///a.wav", "splinewire://editor.example/"];
  expect(urls.map((url) => prevents("will-navigate", { url }))).toEqual([false, true, true, true]);
});

test("the protocol serves the built editor under its policy, and native dialogs", async () => {
  const page = await request("");
  expect(await page.text()).toContain("<title>Splinewire</title>");
  expect(page.headers.get("Content-Security-Policy")).toContain("default-src 'none'");
  fake.picked = join(process.cwd(), "voice.wav");
  const answer = await request("api/dialog", {
    method: "POST",
    body: '{"purpose": "attach", "extensions": [".wav"]}',
  });
  expect(await answer.json()).toBe(fake.picked);
});

test("a name typed with no extension gets one, and replaces no file unasked", async () => {
  const body = '{"purpose": "save", "extensions": [".splinewire"]}';
  const save = async () => {
    fake.typed = [join(fake.folder, "bare")];
    return (await request("api/dialog", { method: "POST", body })).json();
  };
  const path = await save();
  expect(path).toBe(join(fake.folder, "bare.splinewire"));
  copyFileSync(new URL(import.meta.url), path);
  expect(await save()).toBeNull();
});

test("menus send commands, and unsaved work is left only when the user says so", () => {
  const save = fake.menu.find(({ label }) => label === "File").submenu.find(({ label }) => label === "Save");
  save.click();
  expect([save.accelerator, ...fake.scripts]).toEqual([
    "CmdOrCtrl+S",
    'window.dispatchEvent(new CustomEvent("splinewire-command", { detail: "save" }))',
  ]);
  for (const choice of [0, 1]) {
    fake.choice = choice;
    expect(prevents("will-prevent-unload")).toBe(choice === 1);
  }
});

test.each([
  ["a relative path", () => "my graph.splinewire"],
  ["an address", (path) => pathToFileURL(path).href],
])("a second launch quits, and %s that it was given opens in the first", async (_, argumentFor) => {
  const folder = scratchFolder();
  const path = join(folder, "my graph.splinewire");
  copyFileSync(new URL("../../../packages/host/examples/dac.splinewire", import.meta.url), path);
  const open = () => request(`api/document?${new URLSearchParams({ path })}`);
  expect((await open()).status).toBe(403);
  app.emit("second-instance", {}, ["splinewire", "--flag", argumentFor(path)], folder);
  await expect.poll(() => fake.scripts).toEqual([expect.stringContaining(JSON.stringify({ open: path }))]);
  expect((await open()).status).toBe(200);
  await launch({ isSecond: true });
  expect([fake.quit, fake.loads]).toEqual([true, []]);
});

test("the page may use the clipboard both ways, and nothing else", () => {
  const answers = [];
  for (const permission of ["clipboard-read", "clipboard-sanitized-write", "media", "openExternal"])
    fake.permit({}, permission, (answer) => answers.push(answer));
  expect(answers).toEqual([true, true, false, false]);
});

test("a dialog opens where the user last was, and saving starts beside the graph", async () => {
  const [recordings, graphs] = ["recordings", "graphs"].map((name) => join(fake.folder, name));
  mkdirSync(recordings);
  Object.assign(fake, { picked: join(recordings, "a.wav"), typed: [] });
  await choose({ purpose: "attach", extensions: [".wav"] });
  await choose({ purpose: "plugin" });
  await choose({ purpose: "save", extensions: [".splinewire"], suggestion: "g.splinewire", folder: graphs });
  expect(fake.dialogs.map(({ defaultPath }) => defaultPath)).toEqual([
    fake.folder,
    recordings,
    join(graphs, "g.splinewire"),
  ]);
});

test("the window closes only once the page has kept its work, each time", async () => {
  let finish;
  const dispatchEvent = ({ detail }) => detail.push(new Promise((resolve) => (finish = resolve)));
  fake.page = (script) => runInNewContext(script, { CustomEvent, window: { dispatchEvent } });
  for (let time = 0; time < 2; time++) {
    fake.window.close();
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(fake.closed).toBe(false);
    finish();
    await expect.poll(() => fake.closed).toBe(true);
    // The user keeps editing.
    fake.choice = 0;
    prevents("will-prevent-unload");
  }
});

test("a page that crashes is reloaded once, then without its graph, and not for ever", () => {
  onTestFinished(() => void vi.useRealTimers());
  vi.useFakeTimers({ toFake: ["Date"] });
  const crash = () => fake.window.webContents.emit("render-process-gone", {}, { reason: "oom" });
  crash();
  vi.setSystemTime(Date.now() + 3_600_000);
  for (let time = 0; time < 6; time++) crash();
  expect(fake.loads).toEqual([HOME, "reload", "reload", `${HOME}?empty`, `${HOME}?empty`]);
  expect([fake.status, fake.messages[0].message]).toEqual([1, "The editor crashed again (oom)."]);
});

test("the preload script gives the page one function, for the path of a file", () => {
  const exposed = {};
  const api = {
    contextBridge: { exposeInMainWorld: (name, value) => Object.assign(exposed, { [name]: value }) },
    webUtils: { getPathForFile: ({ name }) => `/dropped/${name}` },
  };
  const script = readFileSync(new URL("../dist/preload.cjs", import.meta.url), "utf8");
  runInNewContext(script, { exports: {}, require: (name) => ({ electron: api })[name] });
  expect(Object.keys(exposed)).toEqual(["splinewirePathOf"]);
  expect(exposed.splinewirePathOf({ name: "a.hea" })).toBe("/dropped/a.hea");
});

test("the window comes back where it was, unless that is off every screen", async () => {
  for (const [x, expected] of [
    [300, 300],
    [4000, undefined],
  ]) {
    fake.bounds = { x, y: 50, width: 1000, height: 700 };
    fake.window.close();
    await expect.poll(() => fake.closed).toBe(true);
    await launch();
    expect(fake.options.x).toBe(expected);
  }
});
