// The built editor in headless Chromium. Times are taken in the page.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { CHROMIUM_FLAGS, findChromium } from "../peers.js";
import { COMMAND, inTemporaryFolder, quantile } from "./measure.js";
import { makeSong } from "./song.js";

/** @typedef {import("playwright-core").Page} Page */

const IS_SETTLED = `document.querySelector(".status")?.textContent === "Up to date" && !document.querySelector('[aria-busy="true"]')`;

/**
 * @param {string} executablePath
 * @param {(folder: string) => string} prepare Gives the graph to open.
 * @param {(page: Page, folder: string, browser: import("playwright-core").Browser) => Promise<number[]>} task
 */
const inEditor = (executablePath, prepare, task) =>
  inTemporaryFolder(async (cwd) => {
    const env = { ...process.env, SPLINEWIRE_STATE: join(cwd, "state") };
    const server = spawn(process.execPath, [COMMAND, "edit", "--no-open", prepare(cwd)], { cwd, env });
    // Loaded here, since it would weigh on every collection in the other jobs' processes.
    const { chromium } = await import("playwright-core");
    const browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
    try {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, bypassCSP: true });
      await page.addInitScript(
        `window.tasks = [0]; new PerformanceObserver((list) => tasks.push(...list.getEntries().map((each) => each.duration))).observe({ type: "longtask" })`,
      );
      await page.goto(String((await once(server.stdout, "data"))[0]).trim());
      await page.waitForFunction(IS_SETTLED);
      return await task(page, cwd, browser);
    } finally {
      await browser.close();
      server.kill();
    }
  });

/**
 * For each step, the milliseconds from an event to the frame in which a curve has changed.
 * @param {Page} page
 * @param {string} curve A selector.
 * @param {string} action Code that sends the event for step `k`.
 * @param {boolean} settles Whether each step waits for all its work. A drag does not.
 * @returns {Promise<number[]>}
 */
const redrawTimes = (page, curve, action, settles = true) =>
  page.evaluate(`(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    const drawn = () => document.querySelector('${curve}').getAttribute("d");
    const times = [];
    for (let k = 0; k < 120; k++) {
      const [old, start] = [drawn(), performance.now()];
      ${action};
      do await frame(); while (drawn() === old);
      times.push(performance.now() - start);
      while (${settles} && !(${IS_SETTLED})) await frame();
    }
    return times.slice(20);
  })()`);

const slide = (/** @type {string} */ variable) => `
  const slider = document.querySelector('[aria-label="${variable} slider"]');
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(slider, 800 - k);
  slider.dispatchEvent(new Event("input", { bubbles: true }))`;

/**
 * @param {string} folder
 * @param {[type: string, parameters?: object][]} chain Each is wired to the next, and the chain is repeated.
 * @param {number} copies
 */
function writeChains(folder, chain, copies) {
  const nodes = Array.from({ length: copies * chain.length }, (_, k) => {
    const [type, parameters] = chain[k % chain.length];
    return { id: `n${k}`, type, parameters, position: [200 * (k % 20), 130 * Math.floor(k / 20)] };
  });
  const wires = nodes.flatMap((_, k) => (k % chain.length ? { from: `n${k - 1}.out`, to: `n${k}.in` } : []));
  writeFileSync(
    join(folder, "g.splinewire"),
    JSON.stringify({ format: "splinewire", version: 1, variables: { tone: "1 kHz" }, nodes, wires }),
  );
  return "g.splinewire";
}

/** Twenty unlike Sallen–Key stages, with a slider on one resistor. */
function writeActiveFilter(/** @type {string} */ folder) {
  const stages = Array.from({ length: 20 }, (_, k) =>
    [
      `Ra${k} n${k} a${k} ${100 + k}00`,
      `Rb${k} a${k} b${k} 10k`,
      `Ca${k} a${k} n${k + 1} 22n`,
      `Cb${k} b${k} 0 10n`,
      `X${k} b${k} n${k + 1} n${k + 1} op`,
    ].join("\n"),
  );
  writeFileSync(join(folder, "f.cir"), ["title", "V1 n0 0 ac 1", ...stages].join("\n"));
  const parameters = { file: "f.cir", output: "n20", values: "Ra0 = r", gainBandwidth: 1e6 };
  const nodes = [
    { id: "circuit", type: "circuits.netlist", parameters, position: [0, 0] },
    { id: "bode", type: "instruments.bode", position: [250, 0] },
  ];
  const wires = [{ from: "circuit.filter", to: "bode.in" }];
  writeFileSync(
    join(folder, "g.splinewire"),
    JSON.stringify({ format: "splinewire", version: 1, variables: { r: "10 kΩ" }, nodes, wires }),
  );
  return "g.splinewire";
}

const needs = { peer: "Chromium", find: findChromium };
/** @type {(page: Page) => Promise<number>} */
const longestTask = (page) => page.evaluate("Math.max(...tasks)");

/** The peak memory of the processes that hold the page and its workers, in megabytes. @param {import("playwright-core").Browser} browser */
async function peakOfPage(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peakOf = (/** @type {number} */ id) =>
    Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]);
  return (
    (1024 * Math.max(...processInfo.filter(({ type }) => type === "renderer").map(({ id }) => peakOf(id)))) /
    1e6
  );
}

/**
 * Three drags of a cutoff in the example `hifi`, with a rest after each.
 * @param {number} seconds Of 16-bit stereo.
 * @returns {import("./measure.js").Check}
 */
function dragCheck(seconds) {
  const song = seconds === 1 ? "1 s of stereo" : `${seconds / 60} minutes of stereo`;
  return {
    ...needs,
    limits: [
      [`Editor: slider to scope, ${song}, 95th percentile`, 50, "ms"],
      [`Editor: slider to scope, ${song}, median`, 50, "ms"],
      [`Editor: longest task meanwhile, ${song} (0 is under 50)`, 100, "ms"],
      [`Editor: the page's peak memory, ${song}`, 800, "MB"],
    ],
    run: (executable) =>
      inEditor(
        executable,
        () => "hifi",
        async (page, folder, browser) => {
          makeSong(join(folder, "song.wav"), seconds);
          await page.getByRole("button", { name: "Choose input" }).click();
          await page.getByRole("button", { name: "song.wav" }).click();
          await page.locator('[data-node="source"]').getByText("44.1 kHz").waitFor();
          await page.waitForFunction(IS_SETTLED);
          await page.evaluate("tasks.length = 1");
          const times = [];
          for (const variable of ["smoothingCutoff", "antiAliasCutoff", "smoothingCutoff"]) {
            times.push(...(await redrawTimes(page, '[data-series^="Uncorrected"]', slide(variable), false)));
            await page.waitForFunction(IS_SETTLED);
          }
          return [
            quantile(times, 0.95),
            quantile(times, 0.5),
            await longestTask(page),
            await peakOfPage(browser),
          ];
        },
      ),
  };
}

/** @type {import("./measure.js").Check[]} */
export const editorChecks = [
  {
    ...needs,
    limits: [["Editor: slider to Bode plot, a netlist of 100 parts and 60 poles, median", 100, "ms"]],
    run: (browser) =>
      inEditor(browser, writeActiveFilter, async (page) => [
        quantile(await redrawTimes(page, '[data-series="SPICE netlist"]', slide("r")), 0.5),
      ]),
  },
  ...[1, 180].map(dragCheck),
  {
    ...needs,
    limits: [
      ["Editor: load the page, open 300 nodes, and run them", 2000, "ms"],
      ["Editor: longest task while they run again (0 is under 50)", 100, "ms"],
    ],
    run: (browser) =>
      inEditor(
        browser,
        (folder) =>
          writeChains(
            folder,
            [
              ["instruments.sine", { frequency: { variable: "tone" } }],
              ["esplines.sampler"],
              ["instruments.quantiser"],
              ["esplines.hold"],
              ["instruments.gain"],
              ["esplines.sampler"],
              ["instruments.digitalGain"],
              ["esplines.hold"],
              ["instruments.delay"],
              ["instruments.scope"],
            ],
            30,
          ),
        async (page) => {
          await page.reload();
          const opened = await page.waitForFunction(
            `${IS_SETTLED} && document.querySelectorAll("[data-node]").length === 300 && performance.now()`,
          );
          await page.waitForTimeout(1000);
          await page.evaluate(`tasks.length = 1; const k = 0; ${slide("tone")}`);
          await page.waitForTimeout(3000);
          return [Number(await opened.jsonValue()), await longestTask(page)];
        },
      ),
  },
  {
    ...needs,
    limits: [["Editor: pan over ten million samples until drawn afresh, 95th percentile", 50, "ms"]],
    run: (browser) =>
      inEditor(
        browser,
        (folder) =>
          writeChains(
            folder,
            [
              ["instruments.sine", { duration: 10 }],
              ["esplines.sampler", { rate: 1e6 }],
              ["instruments.addNoise"],
              ["instruments.scope"],
            ],
            1,
          ),
        async (page) => {
          const key = `document.querySelector(".plot-area").dispatchEvent(new KeyboardEvent("keydown", { key: k % 2 ? "ArrowLeft" : "ArrowRight", bubbles: true }));
          do await frame(); while (!(${IS_SETTLED}))`;
          return [quantile(await redrawTimes(page, "[data-series]", key), 0.95)];
        },
      ),
  },
];
