// Usage: npm run bench -- [--json] [text in a row's name]

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { printTable } from "./table.js";
import { versionOf } from "./versions.js";

/** @typedef {import("./measure.js").Job} Job */
/** @typedef {import("./measure.js").Check} Check */
/** @typedef {Record<string, unknown>} Row */

/**
 * A job's process loads only the job's own module: the others' would cost it time in garbage collection.
 * @type {(() => Promise<(Job | Check)[]>)[]}
 */
const groups = [
  async () => import("./whole-jobs.js").then(({ wholeJobs, graphJob }) => [...wholeJobs, graphJob]),
  async () => (await import("./filters.js")).filterJobs,
  async () => (await import("./multirate.js")).multirateJobs,
  async () => [(await import("./spice.js")).spiceJob],
  async () => (await import("./loops.js")).loopJobs,
  async () => (await import("./images.js")).imageJobs,
  async () => (await import("./resampling.js")).resamplingJobs,
  async () => (await import("./wavelets.js")).waveletJobs,
  async () => (await import("./javascript.js")).javascriptJobs,
  async () => (await import("./hardware.js")).hardwareChecks,
  async () => (await import("./scale.js")).scaleChecks,
  async () => (await import("./editor.js")).editorChecks,
];

const rounded = (/** @type {number} */ value) => Number(value.toPrecision(3));

/** @type {(job: Job, race: import("./measure.js").Race, program: string) => Row} */
function raceRow({ name, peer, target, tolerance, mostMemory = Infinity, leastGain = 0 }, race, program) {
  const { ours, theirs, difference, note, megabytes, onAllCores = ours } = race;
  const ratio = theirs / ours;
  const faults = {
    wrong: !(difference <= tolerance),
    slow: ratio < (target ?? 0),
    large: megabytes && megabytes[0] > mostMemory * megabytes[1],
    serial: ours / onAllCores < leastGain,
  };
  return {
    name,
    peer,
    version: versionOf(peer, program),
    oursMs: rounded(1000 * ours),
    peerMs: rounded(1000 * theirs),
    ratio: rounded(ratio),
    target: target ?? null,
    difference: rounded(difference),
    ...(megabytes && {
      oursMB: rounded(megabytes[0]),
      peerMB: rounded(megabytes[1]),
      allCores: rounded(ours / onAllCores),
    }),
    verdict:
      Object.entries(faults)
        .flatMap(([fault, found]) => (found ? fault : []))
        .join(", ") || "ok",
    note: note ?? null,
  };
}

/** @type {(check: Check, measured: number[]) => Row[]} */
const limitRows = ({ limits }, measured) =>
  limits.map(([name, limit, unit], k) => ({
    name,
    value: rounded(measured[k]),
    limit,
    unit,
    verdict: measured[k] <= limit ? "ok" : "over",
  }));

/** @type {(entry: Job | Check, program: string) => Promise<Row[]>} */
const rowsOf = async (entry, program) =>
  "limits" in entry
    ? limitRows(entry, await entry.run(program))
    : [raceRow(entry, await entry.run(program), program)];

/** @type {(wanted: string) => Promise<{ races: Row[], limits: Row[], skipped: Row[] }>} */
async function runAll(wanted) {
  const loaded = await Promise.all(groups.map((load) => load()));
  const entries = loaded.flatMap((all, group) => all.map((entry, k) => ({ entry, place: `${group}:${k}` })));
  const [races, limits, skipped] = /** @type {Row[][]} */ ([[], [], []]);
  for (const { entry, place } of entries) {
    const names = "limits" in entry ? entry.limits.map(([name]) => name) : [entry.name];
    if (!names.some((name) => name.toLowerCase().includes(wanted.toLowerCase()))) continue;
    const program = entry.find ? entry.find() : process.execPath;
    if (!program) {
      console.error(`Skipped "${names[0]}": ${entry.peer} is not installed.`);
      skipped.push({ name: names[0], peer: entry.peer });
      continue;
    }
    // Each gets a process of its own, as its peer does, so that none inherits another's heap.
    const words = ["--expose-gc", fileURLToPath(import.meta.url), `--entry=${place}`, program];
    const env = { ...process.env, ...("limits" in entry && entry.environment) };
    const rows = execFileSync(process.execPath, words, { env, encoding: "utf8", stdio: [0, "pipe", 2] });
    ("limits" in entry ? limits : races).push(...JSON.parse(rows));
  }
  return { races, limits, skipped };
}

const { values, positionals } = parseArgs({
  options: { json: { type: "boolean" }, entry: { type: "string" } },
  allowPositionals: true,
});
if (values.entry) {
  const [group, k] = values.entry.split(":").map(Number);
  console.log(JSON.stringify(await rowsOf((await groups[group]())[k], positionals[0])));
} else {
  const { races, limits, skipped } = await runAll(positionals[0] ?? "");
  if (values.json) console.log(JSON.stringify({ races, limits, skipped }, null, 2));
  else
    for (const rows of [
      races.filter((row) => "oursMB" in row),
      races.filter((row) => !("oursMB" in row)),
      limits,
    ])
      if (rows.length > 0) printTable(rows);
  if ([...races, ...limits].some(({ verdict }) => verdict !== "ok")) process.exitCode = 1;
}
