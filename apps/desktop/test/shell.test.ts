// The shell against a stand-in for Electron. This checks what it asks for, not what Electron then does.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { scratchFolder } from "#testing";

const fake = vi.hoisted(() => ({}));

vi.mock("electron", () => {
  const on = (name, listener) => Object.assign(fake.listeners, { [name]: listener });
  return {
    app: {
      on,
      enableSandbox() {},
      whenReady: async () => {},
      requestSingleInstanceLock: () => !fake.isSecond,
      quit: () => Object.assign(fake, { quit: true }),
      getPath: () => fake.folder,
    },
    screen: { getAllDisplays: () => [{ workArea: { x: 0, y: 0, width: 1920, height: 1080 } }] },
    protocol: { registerSchemesAsPrivileged() {}, handle: (_, handler) => Object.assign(fake, { handler }) },
    session: { defaultSession: { setPermissionRequestHandler() {} } },
    Menu: {
      buildFromTemplate: (template) => template,
      setApplicationMenu: (menu) => Object.assign(fake, { menu }),
    },
    dialog: {
      showOpenDialog: async () => ({ canceled: false, filePaths: [fake.picked] }),
      showSaveDialog: async () => ({ canceled: fake.typed.length === 0, filePath: fake.typed.shift() }),
      showMessageBoxSync: () => fake.choice,
    },
    BrowserWindow: class {
      constructor(options) {
        fake.options = options;
      }
      on = on;
      focus() {}
      isMinimized = () => false;
      isMaximized = () => false;
      getNormalBounds = () => fake.bounds;
      loadURL = async (url) => Object.assign(fake, { url });
      webContents = {
        on,
        setWindowOpenHandler: (opener) => Object.assign(fake, { opener }),
        executeJavaScript: (script) => fake.scripts.push(script),
      };
    },
  };
});

async function launch(more = {}) {
  Object.assign(fake, { listeners: {}, scripts: [], url: undefined, quit: false, isSecond: false, ...more });
  vi.resetModules();
  await import("../src/main.ts");
  await vi.waitUntil(() => fake.url || fake.quit, { timeout: 20_000 });
}

beforeEach(() => {
  fake.folder = scratchFolder();
  vi.stubEnv("SPLINEWIRE_STATE", fake.folder);
  return launch();
});

function prevents(name, details) {
  const preventDefault = vi.fn();
  fake.listeners[name]({ ...details, preventDefault });
  return preventDefault.mock.calls.length > 0;
}

const request = (route, init) => fake.handler(new Request(fake.url + route, init));

test("the page is isolated, and can go nowhere else", () => {
  expect(fake.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  expect(fake.opener({ url: "https://example.org/" })).toEqual({ action: "deny" });
  const urls = [fake.url, "https://example.org/", "file:///a.wav", "splinewire://editor.example/"];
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

test("a second launch quits, and its file opens in the first", async () => {
  const path = join(fake.folder, "my graph.splinewire");
  copyFileSync(new URL("../../../packages/host/examples/dac.splinewire", import.meta.url), path);
  const open = () => request(`api/document?${new URLSearchParams({ path })}`);
  expect((await open()).status).toBe(403);
  await fake.listeners["second-instance"]({}, ["splinewire", "--flag", "my graph.splinewire"], fake.folder);
  expect([(await open()).status, fake.scripts[0].includes(JSON.stringify({ open: path }))]).toEqual([
    200,
    true,
  ]);
  await launch({ isSecond: true });
  expect([fake.quit, fake.url]).toEqual([true, undefined]);
});

test("the window comes back where it was, unless that is off every screen", async () => {
  for (const [x, expected] of [
    [300, 300],
    [4000, undefined],
  ]) {
    fake.bounds = { x, y: 50, width: 1000, height: 700 };
    fake.listeners.close();
    await launch();
    expect(fake.options.x).toBe(expected);
  }
});
