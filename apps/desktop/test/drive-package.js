// Run inside a copy of the packaged application, with the stand-in installed as Electron. It prints what it was served.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fake, reset } from "electron";

reset({ folder: process.cwd() });
await import(`./${JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8")).main}`);
while (fake.loads.length === 0 && fake.messages.length === 0) await sleep(10);
if (fake.messages.length > 0) throw new Error(fake.messages[0].detail);

async function get(route, query = {}, init = undefined) {
  const response = await fake.handler(
    new Request(new URL(`${route}?${new URLSearchParams(query)}`, fake.loads[0]), init),
  );
  const text = await response.text();
  if (!response.ok) throw new Error(`${route}: ${text}`);
  return text;
}
const json = async (...request) => JSON.parse(await get(...request));

const page = await get("/");
const { initial } = await json("api/session");
const upload = await json("api/uploads", { name: "a.csv" }, { method: "POST", body: "t,v" });
const [plugin] = await json("api/plugins", {}, { method: "POST", body: '{"specifier": "plugin"}' });
const code = await get("api/plugins/code", { path: plugin.path });
const { entry } = await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
console.log(
  JSON.stringify({
    page,
    scriptLength: (await get(/src="([^"]+)"/.exec(page)[1])).length,
    examples: (await json("api/examples")).length,
    first: (await json(`api/examples/${initial.example}`)).document.title,
    upload: await get("api/file", { path: upload }),
    plugin: entry.plugin.nodes.map(({ id }) => id),
    files: [fake.options.icon, fake.options.webPreferences.preload],
  }),
);
