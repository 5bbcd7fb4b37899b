// A fifth-order continuous-time modulator, drawn from nodes and run by the engine.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { designModulator } from "@splinewire/converters";
import { createEngine, serializeDocument, toDocument } from "@splinewire/graph";
import { complex } from "@splinewire/signal";
import { builtinRegistry } from "@splinewire/views/catalog";
import { findProgram } from "../peers.js";
import { inProcess, inTemporaryFolder, peakOf, quantile, race, raceInTurns, timeOurs } from "./measure.js";

const rate = 1e6;
const frequency = 3100;
const amplitude = 0.5;
const CLOCKS = 4e6;
const registry = builtinRegistry();
const loopFilter = () => designModulator({ order: 5, osr: 32, rate, continuous: true }).analogLoopFilter;

/**
 * @param {import("@splinewire/signal").AnalogFilter} filter
 * @param {number} clocks
 */
function drawn(filter, clocks) {
  const nodes = Object.entries({
    sine: ["instruments.sine", { frequency, amplitude, duration: clocks / rate }],
    sum: ["esplines.sum"],
    design: ["filters.custom", filter],
    filter: ["esplines.analogFilter"],
    sampler: ["esplines.sampler", { rate }],
    bits: ["instruments.quantiser", { bits: 1, range: 2 }],
    hold: ["esplines.hold"],
    gain: ["instruments.gain", { gain: -1 }],
    spectrum: ["instruments.spectrum"],
  }).map(([id, [type, parameters]]) => ({ id, type, parameters }));
  const chain = ["sine", "sum", "filter", "sampler", "bits", "hold", "gain", "sum"];
  const wires = [
    ...chain.slice(1).map((id, k) => ({ from: `${chain[k]}.out`, to: `${id}.in` })),
    { from: "design.filter", to: "filter.filter" },
    { from: "bits.out", to: "spectrum.in" },
  ];
  return toDocument({ format: "splinewire", version: 1, nodes, wires });
}

/** @param {import("@splinewire/graph").GraphDocument} document */
async function bitsOf(document) {
  const outcome = (await createEngine({ registry }).run(document)).get("bits");
  if (outcome?.status !== "done" || outcome.warnings?.length) throw new Error(JSON.stringify(outcome));
  return /** @type {import("@splinewire/signal").SampledSignal} */ (outcome.outputs.out).channels;
}

/**
 * The filter's numerator and denominator in clocks, from the constant term up to that in s⁴.
 * @param {import("@splinewire/signal").AnalogFilter} filter
 */
function polynomials({ zeros, poles, gain }) {
  const expand = (/** @type {readonly complex.Complex[]} */ roots) => {
    let terms = [complex.ONE];
    for (const root of roots) {
      const lower = [complex.ZERO, ...terms];
      terms = [...terms, complex.ZERO].map((term, k) =>
        complex.sub(lower[k], complex.mul(term, complex.scale(root, 1 / rate))),
      );
    }
    return terms.map(([re]) => re);
  };
  return {
    numerator: expand(zeros).map((value) => (value * gain) / rate),
    denominator: expand(poles).slice(0, -1),
  };
}

const SPICE_CLOCKS = 2000;
const SPICE_STEPS = 4;
/** The simulator's own errors flip a bit sooner or later, and the two streams then part for good. */
const SPICE_COMPARED = 200;

/** @param {ReturnType<typeof polynomials>} filter */
function deckOf({ numerator, denominator }) {
  const weighted = (/** @type {number[]} */ weights) =>
    weights.map((weight, k) => `(${weight})*v(x${k})`).join("+");
  const slopes = ["v(x1)", "v(x2)", "v(x3)", "v(x4)", `v(u)-v(v)-(${weighted(denominator)})`];
  return `modulator
Vu u 0 sin(0 ${amplitude} ${frequency})
${slopes.map((slope, k) => `B${k} 0 x${k} i=${slope}\nC${k} x${k} 0 ${1 / rate} ic=0`).join("\n")}
By y 0 v=${weighted(numerator)}
Vclock clock 0 pulse(-1 1 ${1 / rate} 1p 1p ${0.5 / rate} ${1 / rate})
Ain [y clock] [dy dclock] slicer
Alatch dy dclock NULL NULL q NULL latch
Aout [q] [v] dac
.model slicer adc_bridge(in_low=0 in_high=0 rise_delay=1p fall_delay=1p)
.model latch d_dff(clk_delay=1p rise_delay=1p fall_delay=1p ic=1)
.model dac dac_bridge(out_low=-1 out_high=1 out_undef=1 t_rise=1p t_fall=1p)
.control
tran ${1 / rate / SPICE_STEPS} ${SPICE_CLOCKS / rate} uic
wrdata bits.txt v(v)
quit
.endc
.end
`;
}

/** @type {(import("./measure.js").Job | import("./measure.js").Check)[]} */
export const loopJobs = [
  {
    name: "Fifth-order modulator, 4 million clocks",
    peer: "its bare recursion in C, -O2",
    find: () => findProgram("gcc"),
    target: 0.5,
    tolerance: 0,
    run: (gcc) =>
      inTemporaryFolder((cwd) => {
        const filter = loopFilter();
        const { numerator, denominator } = polynomials(filter);
        execFileSync(
          gcc,
          ["-O2", "-o", "modulator", fileURLToPath(new URL("modulator.c", import.meta.url))],
          { cwd },
        );
        const words = [
          CLOCKS,
          "bits",
          (2 * Math.PI * frequency) / rate,
          amplitude,
          ...denominator,
          ...numerator,
        ].map(String);
        const document = drawn(filter, CLOCKS);
        return raceInTurns(
          inProcess(() => bitsOf(document)),
          {
            run: async () => Number(execFileSync(join(cwd, "modulator"), words, { cwd })),
            finish: async () => [new Float64Array(readFileSync(join(cwd, "bits")).buffer)],
          },
        );
      }),
  },
  {
    name: "Fifth-order modulator, a million clocks",
    peer: "ngspice",
    find: () => findProgram("ngspice"),
    target: 1000,
    tolerance: 0,
    async run(ngspice) {
      const filter = loopFilter();
      const document = drawn(filter, 1e6);
      const ours = await timeOurs(() => bitsOf(document));
      return inTemporaryFolder((cwd) => {
        const deck = deckOf(polynomials(filter));
        const simulate = (/** @type {string} */ text) => {
          writeFileSync(join(cwd, "run.cir"), text);
          const start = performance.now();
          execFileSync(ngspice, ["-b", "run.cir"], {
            cwd,
            env: { ...process.env, OMP_NUM_THREADS: "1" },
            stdio: "ignore",
          });
          return (performance.now() - start) / 1000;
        };
        simulate(deck);
        const times = [0, 1, 2].map(() => simulate(deck.replace(/^wrdata.*\n/m, "")));
        const bits = new Float64Array(SPICE_COMPARED);
        for (const line of readFileSync(join(cwd, "bits.txt"), "utf8").trim().split("\n")) {
          const [time, level] = line.trim().split(/\s+/).map(Number);
          if ((time * rate) % 1 < 0.9) bits[Math.floor(time * rate)] = level;
        }
        return race(ours, { seconds: (quantile(times, 0.5) * 1e6) / SPICE_CLOCKS, output: [bits] });
      });
    },
  },
  {
    limits: [
      ["Modulator: time with a pole at 1,000 times the clock, over that with one at 3 times", 1.2, "×"],
    ],
    async run() {
      const { zeros, poles, gain } = loopFilter();
      const [stiff, mild] = [1000, 3].map((multiple) => {
        const omega = 2 * Math.PI * multiple * rate;
        const document = drawn({ zeros, poles: [...poles, [-omega, 0]], gain: gain * omega }, 1e6);
        return inProcess(() => bitsOf(document));
      });
      const { ours, theirs } = await raceInTurns(stiff, mild);
      return [ours / theirs];
    },
  },
  {
    limits: [["Memory: a modulator's ten million clocks, to a drawn spectrum", 500, "MB"]],
    run: () =>
      inTemporaryFolder((folder) => {
        writeFileSync(join(folder, "loop.splinewire"), serializeDocument(drawn(loopFilter(), 1e7)));
        return [peakOf(folder, "run loop.splinewire --out plots")];
      }),
  },
];
