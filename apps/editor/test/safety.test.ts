import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readJson } from "#testing";
import { commandLine } from "#testing/command";
import { openEditor, openGraph, writeGraph } from "./driver.ts";

const TONE = { tone: ["instruments.sine"], scope: ["instruments.scope"] };
const table = (step) => `time,v\n${[0, 1, 2, 3].map((n) => `${n * step},${n % 2}`).join("\n")}`;
const fileOf = ({ cli }, name = "g.splinewire") => join(cli.folder, name);

test("unsaved work and a picked file survive a killed process, and the user's file is untouched", async (context) => {
  const editor = await openGraph(context, { source: ["io.read"] });
  const original = readFileSync(fileOf(editor), "utf8");
  await editor.select("source");
  await editor.button("Choose File").click();
  const kept = editor.page.waitForResponse(/api\/recovery/);
  await editor.page
    .locator("input[type=file]")
    .setInputFiles({ name: "log.csv", mimeType: "text/csv", buffer: Buffer.from(table(0.001)) });
  await kept;
  editor.cli.kill();
  await editor.page.close();
  editor.errors.length = 0;
  expect(readFileSync(fileOf(editor), "utf8")).toBe(original);

  const next = await openEditor(context, { cli: editor.cli });
  await next.button("Restore").click();
  await next.node("source").getByText("1 kHz").waitFor();
  await next.press("Control+s");
  await expect.poll(() => readJson(fileOf(editor)).nodes[0].parameters).toEqual({ file: "log.csv" });
  await expect
    .poll(
      async () =>
        (await (await next.page.request.get(next.page.url().replace("/?", "/api/session?"))).json())
          .recoveries,
    )
    .toEqual([]);
});

test("leaving unsaved work asks, and a recent file opens again", async (context) => {
  const editor = await openGraph(context, TONE, ["tone>scope"]);
  await editor.type("Graph title", "Mine");
  expect(
    await editor.page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true }))),
  ).toBe(true);
  await editor.menu("File", "New");
  await editor.button("Cancel").click();
  expect(await editor.ids()).toHaveLength(2);
  await editor.menu("File", "New");
  await editor.page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
  await expect.poll(editor.ids).toEqual([]);
  await editor.menu("File", "Open recent…");
  await editor.pick("g.spl");
  await expect.poll(() => editor.field("Graph title").inputValue()).toBe("Mine");
});

test("a change on disk is noticed, and is not saved over without asking", async (context) => {
  const editor = await openGraph(context, TONE, ["tone>scope"]);
  writeGraph(editor.cli, TONE, [], { title: "Theirs" });
  await editor.button("Reload").click();
  await expect.poll(() => editor.field("Graph title").inputValue()).toBe("Theirs");
  await editor.type("Graph title", "Mine");
  writeGraph(editor.cli, TONE, [], { title: "Theirs again" });
  await editor.press("Control+s");
  await editor.page.getByText("has been changed by another program").waitFor();
  expect(readJson(fileOf(editor)).title).toBe("Theirs again");
  await editor.button("Replace").click();
  await expect.poll(() => readJson(fileOf(editor)).title).toBe("Mine");
  expect(editor.errors.splice(0)).toEqual([expect.stringContaining("409")]);
});

test("a changed recording is read again, and moved ones are found together", async (context) => {
  const cli = commandLine();
  mkdirSync(join(cli.folder, "old"));
  for (const name of ["a", "b"]) writeFileSync(join(cli.folder, `old/${name}.csv`), table(0.001));
  writeGraph(cli, { a: ["io.read", { file: "old/a.csv" }], b: ["io.read", { file: "old/b.csv" }] });
  const editor = await openEditor(context, { cli, graph: ["g.splinewire"] });
  writeFileSync(join(cli.folder, "old/b.csv"), table(0.0005));
  await editor.node("b").getByText("2 kHz").waitFor();
  renameSync(join(cli.folder, "old"), join(cli.folder, "new"));
  await editor.select("a");
  await editor.button("Find the file…").click();
  await editor.page.getByRole("dialog").getByRole("button", { name: "new" }).click();
  await editor.page.getByRole("dialog").getByRole("button", { name: "a.csv" }).click();
  await editor.node("b").getByText("2 kHz").waitFor();
  await editor.press("Control+s");
  await expect
    .poll(() => readJson(fileOf(editor)).nodes.map(({ parameters }) => parameters.file))
    .toEqual(["new/a.csv", "new/b.csv"]);
});

test("a newer format is refused by name, and what was open stays", async (context) => {
  const editor = await openGraph(context, TONE, ["tone>scope"]);
  writeFileSync(fileOf(editor, "future.splinewire"), '{"format": "splinewire", "version": 7}');
  await editor.press("Control+o");
  await editor.button("future.splinewire").click();
  expect(await editor.page.getByRole("alert").textContent()).toMatch(
    /future.splinewire: .* format version 7/,
  );
  expect([await editor.ids(), editor.errors.splice(0).length]).toEqual([["tone", "scope"], 1]);
});

test.for(["self.close()", "setTimeout(() => { throw new Error('crash'); })"])(
  "the engine comes back after %s",
  async (crash, context) => {
    const editor = await openGraph(context, TONE, ["tone>scope"]);
    await editor.page
      .workers()[0]
      .evaluate(`void ${crash}`)
      .catch(() => undefined);
    await editor.page.getByText("has been restarted").waitFor();
    await editor.select("tone");
    await editor.type("Amplitude", "3");
    await expect.poll(async () => Math.max(...(await editor.curve("Scope", "Sine")).y)).toBeCloseTo(3, 1);
    editor.errors.length = 0;
  },
);

test("what is being typed is kept when the page closes, or a click changes the selection", async (context) => {
  const editor = await openGraph(context, TONE, ["tone>scope"]);
  await editor.field("Description").fill("Half written");
  expect(
    await editor.page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true }))),
  ).toBe(true);
  await editor.select("tone");
  await editor.field("Node title").fill("Carrier");
  await editor.select("scope");
  await editor.field("Node title").fill("Probe");
  await editor.page.locator(".canvas").click({ position: { x: 5, y: 5 } });
  expect(await editor.page.locator("[data-node] h3").allTextContents()).toEqual(["Carrier", "Probe"]);
});

test("a deleted file is noticed each time", async (context) => {
  const editor = await openGraph(context, TONE, ["tone>scope"]);
  const notice = editor.page.getByText("is no longer on disk");
  for (let time = 0; time < 2; time++) {
    rmSync(fileOf(editor));
    await notice.waitFor();
    await editor.press("Control+s");
    await notice.waitFor({ state: "detached" });
  }
});

test("work done after the server has stopped can be downloaded", async (context) => {
  const editor = await openGraph(context, TONE, ["tone>scope"]);
  editor.cli.kill();
  await editor.type("Graph title", "Too late");
  const bytes = await editor.downloaded(() => editor.button("Download the graph").click());
  expect(JSON.parse(bytes).title).toBe("Too late");
  await editor.page.close();
  editor.errors.length = 0;
});

test("when the desktop shell says that it is closing, what is being typed reaches the recovery copy first", async (context) => {
  const editor = await openGraph(context, TONE, ["tone>scope"]);
  await editor.field("Description").fill("Half written");
  await editor.page.evaluate(async () => {
    const detail = [];
    dispatchEvent(new CustomEvent("splinewire-closing", { detail }));
    await Promise.all(detail);
  });
  const kept = join(editor.cli.folder, ".state/recovery");
  expect(readdirSync(kept).map((id) => readJson(join(kept, id, "draft.json")).document.description)).toEqual([
    "Half written",
  ]);
});

test("after a crash the page can open without its graph", async (context) => {
  const editor = await openGraph(context, TONE, ["tone>scope"]);
  await editor.page.goto(editor.page.url().replace(/#.*/, "&empty"));
  await editor.settled();
  expect([await editor.ids(), await editor.page.title()]).toEqual([[], "Untitled – Splinewire"]);
});
