import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { applyEdit } from "@splinewire/graph";
import { expect, test } from "vitest";
import { needPosix, readJson, scratchFolder } from "#testing";
import { loadExample } from "../src/documents.ts";
import { writeAtomically } from "../src/files.ts";
import { createHost, guardLoopback } from "../src/index.ts";

async function setUp(options = {}) {
  const top = scratchFolder();
  const folder = join(top, "work");
  for (const path of ["work/sub", "editor/assets", "work-other"])
    mkdirSync(join(top, path), { recursive: true });
  for (const path of [
    "work/a.wav",
    "outside.wav",
    "work-other/b.wav",
    "editor/index.html",
    "editor/assets/app.js",
  ])
    writeFileSync(join(top, path), path);
  const host = await createHost({
    folder,
    editorFolder: join(top, "editor"),
    stateFolder: join(top, "state"),
    ...options,
  });
  const send = (route, init) => host(new Request(`http://127.0.0.1:9${route}`, init));
  const save = (path, document, overwrite = false) =>
    send("/api/document", { method: "PUT", body: JSON.stringify({ path, document, overwrite }) });
  return {
    top,
    folder,
    host,
    send,
    save,
    read: (path) => send(`/api/file?${new URLSearchParams({ path })}`),
  };
}

const hifiWith = async (value) =>
  applyEdit(await loadExample("hifi"), { type: "setVariable", name: "input", value });

test("the page comes with a strict policy, and only the editor's files are served", async () => {
  const { send } = await setUp();
  const page = await send("/");
  expect(await page.text()).toBe("editor/index.html");
  expect(page.headers.get("Content-Security-Policy")).toMatch(
    /^default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self';/,
  );
  expect((await send("/assets/..%2f..%2foutside.wav")).status).toBe(404);
  expect((await send("/api/examples/..%2fpackage")).status).toBe(404);
});

test("nothing outside the working folder is read, listed or written", async () => {
  const { top, folder, read, save, send } = await setUp();
  symlinkSync(top, join(folder, "link"), "junction");
  expect(await (await read("sub/../a.wav")).text()).toBe("work/a.wav");
  for (const path of [
    "../outside.wav",
    join(top, "outside.wav"),
    "link/outside.wav",
    "../work-other/b.wav",
  ]) {
    expect((await read(path)).status, path).toBe(403);
  }
  expect((await send("/api/folder?path=..")).status).toBe(403);
  expect((await save("link/new.splinewire", await hifiWith(""))).status).toBe(403);
  expect((await save("run.sh", await hifiWith(""))).status).toBe(400);
});

test("a file picked in a dialog can be read, but not its neighbours", async () => {
  let picked;
  const { top, read, send } = await setUp({ dialogs: async () => picked });
  picked = join(top, "outside.wav");
  expect(await (await send("/api/dialog", { method: "POST", body: '{"purpose": "attach"}' })).json()).toBe(
    picked,
  );
  expect((await read(picked)).status).toBe(200);
  expect((await read(join(top, "work-other/b.wav"))).status).toBe(403);
});

test("paths are relative on disk and absolute when open, and a file is replaced only on request", async () => {
  const { folder, save, send } = await setUp();
  const document = await hifiWith(join(folder, "a.wav"));
  await save("sub/g.splinewire", document);
  expect(readJson(join(folder, "sub/g.splinewire")).variables.input).toBe("../a.wav");
  expect((await (await send("/api/document?path=sub/g.splinewire")).json()).document).toEqual(document);
  expect((await save("sub/g.splinewire", document)).status).toBe(409);
  expect((await save("sub/g.splinewire", { ...document, nodes: 1 }, true)).status).toBe(400);
});

test("a file from the browser's picker is kept beside the document, and replaces nothing", async () => {
  const { folder, save, send } = await setUp();
  const path = await (await send("/api/uploads?name=../a.wav", { method: "POST", body: "picked" })).json();
  for (const overwrite of [false, true]) await save("g.splinewire", await hifiWith(path), overwrite);
  expect(readJson(join(folder, "g.splinewire")).variables.input).toBe("a-2.wav");
  expect(["a.wav", "a-2.wav"].map((name) => readFileSync(join(folder, name), "utf8"))).toEqual([
    "work/a.wav",
    "picked",
  ]);
});

test.each([
  ["/api/session?token=secret", {}, 200],
  ["/api/session", { Authorization: "Bearer secret", Origin: "http://127.0.0.1:9" }, 200],
  ["/assets/app.js", {}, 200],
  ["/", {}, 401],
  ["/api/session?token=wrong", {}, 401],
  ["/api/session?token=secret", { Host: "rebound.example:9" }, 403],
  ["/api/session?token=secret", { Host: "127.0.0.1:10" }, 403],
  ["/api/session?token=secret", { Origin: "http://127.0.0.1:10" }, 403],
  ["/api/session?token=secret", { Origin: "null" }, 403],
])("on a port, %s with %j gets %i", async (route, headers, status) => {
  const guarded = guardLoopback((await setUp()).host, { port: 9, token: "secret" });
  expect(
    (
      await guarded(
        new Request(`http://127.0.0.1:9${route}`, { headers: { Host: "127.0.0.1:9", ...headers } }),
      )
    ).status,
  ).toBe(status);
});

test("if one file cannot be written, none is changed and nothing is left behind", async () => {
  const { folder } = await setUp();
  await expect(
    writeAtomically([
      [join(folder, "a.wav"), "new"],
      [join(folder, "sub"), "new"],
    ]),
  ).rejects.toThrow(/Cannot write .*sub: it is a folder/);
  expect(readFileSync(join(folder, "a.wav"), "utf8")).toBe("work/a.wav");
  expect(readdirSync(folder)).toEqual(["a.wav", "sub"]);
});

test("a replaced file keeps its permissions and its links", async (context) => {
  needPosix(context, "modes, nor links to files for ordinary users");
  const { folder } = await setUp();
  const [file, link] = ["a.wav", "link.wav"].map((name) => join(folder, name));
  chmodSync(file, 0o600);
  symlinkSync(file, link);
  await writeAtomically([[link, "new"]]);
  expect([readFileSync(file, "utf8"), statSync(file).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual(
    ["new", 0o600, true],
  );
});

test.each(["r.hea", "r.dat"])("picking %s in a dialog picks its record, and no other file", async (name) => {
  const { top, read, send } = await setUp({ dialogs: async () => join(top, name) });
  writeFileSync(join(top, "r.hea"), "r 2\nr.dat 16\nmore.dat 16");
  for (const file of ["r.dat", "more.dat"]) writeFileSync(join(top, file), "12");
  await send("/api/dialog", { method: "POST", body: JSON.stringify({ purpose: "attach" }) });
  const answers = await Promise.all(
    ["r.hea", "r.dat", "more.dat", "outside.wav"].map((file) => read(join(top, file))),
  );
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 403]);
});

test("a file from the browser's picker says why it has no companions", async () => {
  const { read, send } = await setUp();
  const path = await (
    await send("/api/uploads?name=r.hea", { method: "POST", body: "r 1\nr.dat 16" })
  ).json();
  expect(await (await read(path.replace(".hea", ".dat"))).text()).toMatch(
    /gave r.hea without .* working folder/,
  );
});
