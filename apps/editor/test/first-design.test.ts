import { expect, test } from "vitest";
import { openEditor } from "./driver.ts";

test("the manual's first design goes from an empty canvas to Verilog", async (context) => {
  const editor = await openEditor(context);
  const { page, menu, pick, type, socket, drag, wire, ids, select, button } = editor;
  const added = async (action) => {
    const before = await ids();
    await action();
    await editor.arrange();
    return (await ids()).find((id) => !before.includes(id));
  };
  const add = (title) =>
    added(() =>
      button("Add node")
        .click()
        .then(() => pick(title)),
    );
  const extend = (side, end, title) =>
    added(async () => {
      const [x, y] = await socket(side, end);
      await drag([x, y], [x, y + 130]);
      await pick(title);
    });

  await menu("File", "New");
  const tones = await add("multitone");
  await type("Frequencies", "1k, 9k, 15k");
  const sampler = await extend("output", `${tones}.out`, "Sampler");
  const hold = await extend("output", `${sampler}.out`, "Hold");
  const filter = await extend("output", `${hold}.out`, "Analog filter");
  const scope = await extend("output", `${filter}.out`, "Scope");
  const design = await extend("input", `${filter}.filter`, "Analog filter design");
  await type("Cutoff", "16k");
  await wire(`${tones}.out`, `${scope}.in`);
  await select(scope);
  await type("Window", "0.5 ms");

  const correction = await add("D/A correction Q2");
  await wire(`${sampler}.out`, `${correction}.in`);
  await wire(`${design}.filter`, `${correction}.smoothing`);
  await wire(`${correction}.out`, `${hold}.in`);
  expect(await editor.wires()).toHaveLength(8);
  await select(correction);
  await type("Latency", "6");

  await extend("output", `${correction}.filter`, "Export code");
  await page.getByLabel("Target", { exact: true }).selectOption({ label: "Verilog" });
  await type("Name", "droop");
  const save = () => page.getByRole("button", { name: /droop\.v$/ }).click();
  expect(String(await editor.downloaded(save))).toMatch(/^module droop\b/m);
}, 90_000);
