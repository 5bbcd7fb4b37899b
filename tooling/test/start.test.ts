// What `npm start` does before Electron's window opens, with each failure put in its way.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { dirname, join } from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { findChromium, readJson, scratchFolder } from "#testing";
import { TOP } from "#testing/samples";
import { downloadElectron } from "../tasks/electron-download.js";
import { quoteForWindows } from "../tasks/shell.js";

const ELECTRON = join(TOP, "apps/desktop/node_modules/electron");

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** Runs the shell's launcher on a pretended Linux desktop, on which Electron is installed. */
async function launch({ uid = 1000, files = {}, helper = undefined, end = { status: 0 }, seconds = 0 }) {
  const system = { platform: "linux", getuid: () => uid, env: { DISPLAY: ":0" }, exitCode: 0 };
  let [now, launches] = [0, 0];
  vi.spyOn(Date, "now").mockImplementation(() => now);
  const said = vi.spyOn(console, "error").mockReturnValue();
  vi.resetModules();
  vi.doMock("node:fs", () => ({
    existsSync: () => true,
    statSync: () => helper,
    readFileSync: (path) => files[path] ?? "",
  }));
  vi.doMock("node:child_process", () => ({
    spawnSync() {
      launches++;
      now += 1000 * seconds;
      return end;
    },
  }));
  const { runDesktop } = await import("../tasks/desktop.js");
  vi.stubGlobal("process", system);
  const running = runDesktop();
  vi.unstubAllGlobals();
  return { obstacle: await running, launches, exitCode: system.exitCode, said: said.mock.calls.join() };
}

const UBUNTU = { "/proc/sys/kernel/apparmor_restrict_unprivileged_userns": "1\n" };

test.each([
  ["as root", { uid: 0 }, /as root.*ordinary user/],
  [
    "on Ubuntu 24.04",
    { files: UBUNTU },
    /sudo sysctl kernel\.apparmor_restrict_unprivileged_userns=0.*AppImage/,
  ],
  [
    "with no user namespaces",
    { files: { "/proc/sys/user/max_user_namespaces": "0" } },
    /user\.max_user_namespaces=/,
  ],
])("%s, Electron is not tried, and the remedy is one line", async (_, system, remedy) => {
  const { obstacle, launches } = await launch(system);
  expect([obstacle, launches, obstacle.includes("\n")]).toEqual([expect.stringMatching(remedy), 0, false]);
});

test.each([
  ["a set-user-ID helper", { files: UBUNTU, helper: { uid: 0, mode: 0o104755 } }],
  [
    "a profile of the terminal's own",
    { files: { ...UBUNTU, "/proc/self/attr/current": "vscode (unconfined)" } },
  ],
])("with %s, Ubuntu runs Electron", async (_, system) => {
  expect(await launch(system)).toMatchObject({ obstacle: undefined, launches: 1 });
});

test("a failure to start is told from a crash after hours", async () => {
  const end = { status: null, signal: "SIGSEGV" };
  expect((await launch({ end, seconds: 1 })).obstacle).toBe("Electron did not start (SIGSEGV).");
  expect(await launch({ end, seconds: 7200 })).toMatchObject({
    obstacle: undefined,
    exitCode: 1,
    said: expect.stringMatching(/crashed \(SIGSEGV\)/),
  });
});

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return server.address().port;
}

/** A mirror on this machine, which sends the archive in eight pieces with a pause after each. */
async function mirror(pause, pieces = 8) {
  const piece = Buffer.alloc(1000, 7);
  const { version } = readJson(join(ELECTRON, "package.json"));
  const sum = createHash("sha256")
    .update(Buffer.concat(Array(8).fill(piece)))
    .digest("hex");
  const port = await listen(
    createServer(async (request, response) => {
      if (request.url.endsWith(".txt"))
        return response.end(`${sum} *electron-v${version}-${process.platform}-${process.arch}.zip\n`);
      response.setHeader("Content-Length", 8 * piece.length);
      for (let sent = 0; sent < pieces; sent++) {
        response.write(piece);
        await new Promise((resolve) => setTimeout(resolve, pause));
      }
      if (pieces === 8) response.end();
    }),
  );
  for (const name of Object.keys(process.env).filter((each) => /proxy|electron/i.test(each)))
    vi.stubEnv(name, undefined);
  vi.stubEnv("HTTPS_PROXY", undefined);
  vi.stubEnv("ELECTRON_MIRROR", `http://127.0.0.1:${port}/`);
  vi.stubEnv("electron_config_cache", scratchFolder());
  vi.stubEnv("electron_use_remote_checksums", "1");
  vi.spyOn(console, "error").mockReturnValue();
  return { port, shown: vi.spyOn(process.stderr, "write").mockReturnValue(true) };
}

test("a slow download shows its progress, goes through the proxy, and is given the time that it needs", async () => {
  const { port, shown } = await mirror(500);
  const tunnels = [];
  const proxy = createServer().on("connect", (request, client) => {
    tunnels.push(request.url);
    const upstream = connect(port, "127.0.0.1", () => client.write("HTTP/1.1 200 OK\r\n\r\n"));
    for (const socket of [client, upstream]) socket.on("error", () => undefined);
    client.pipe(upstream).pipe(client);
  });
  vi.stubEnv("HTTP_PROXY", `http://127.0.0.1:${await listen(proxy)}`);
  expect(await downloadElectron(ELECTRON, 3000)).toBeUndefined();
  expect([tunnels[0], shown.mock.calls.join("")]).toEqual([
    `127.0.0.1:${port}`,
    expect.stringMatching(/50% .*100% /),
  ]);
});

test("a download that stalls is given up, with the cause", async () => {
  await mirror(0, 2);
  expect(await downloadElectron(ELECTRON, 500)).toBe("nothing arrived for 0.5 s");
});

test.each([
  ["--filter", "--filter"],
  ["C:\\My Files\\", '"C:\\My Files\\\\"'],
  ["a=b&c", '"a=b&c"'],
  ['say "hi"', '"say ""hi"""'],
  ["5%PATH%", '"5"^%"PATH"^%""'],
  ["", '""'],
])("Windows' shell is given %j as %s", (word, quoted) => expect(quoteForWindows(word)).toBe(quoted));

test("Chromium is found where Windows installs it", () => {
  const programs = scratchFolder();
  const chrome = join(programs, "Google/Chrome/Application/chrome.exe");
  mkdirSync(dirname(chrome), { recursive: true });
  writeFileSync(chrome, "");
  for (const [name, value] of Object.entries({ CHROMIUM: "", PATH: programs, PROGRAMFILES: programs }))
    vi.stubEnv(name, value);
  expect(findChromium()).toBe(chrome);
});
