// Races of whole processes, with start-up, reading and writing counted.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { findProgram } from "../peers.js";
import { COMMAND, quantile } from "./measure.js";

const ROUNDS = 7;

/** Holding a process to one core takes `taskset`, and its peak memory GNU `time`. Both are Linux's. */
export const canTimeProcesses = () => Boolean(findProgram("taskset") && findProgram("time"));

/** @type {(words: string) => string[]} */
export const splinewire = (words) => [process.execPath, COMMAND, ...words.split(" ")];

/**
 * @param {string} cwd
 * @param {string[]} command
 * @param {number} cores
 */
export function timeProcess(cwd, command, cores = 1) {
  const allowed = /Cpus_allowed_list:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1];
  const held = cores === 1 ? ["taskset", "-c", String(allowed)] : [];
  const [program, ...words] = [...held, "time", "-f", "%M", "-o", "peak.txt", ...command];
  const start = performance.now();
  const { status, stderr } = spawnSync(program, words, { cwd, encoding: "utf8" });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${stderr}`);
  return { seconds, megabytes: (1024 * Number(readFileSync(join(cwd, "peak.txt"), "utf8"))) / 1e6 };
}

/**
 * The medians of ours on one core, the peer's on one, and ours on all. They take turns, after a round to warm up.
 * @param {string} cwd
 * @param {string[]} ours
 * @param {string[]} theirs
 */
export function raceProcesses(cwd, ours, theirs, rounds = ROUNDS) {
  const round = () => [
    timeProcess(cwd, ours),
    timeProcess(cwd, theirs),
    timeProcess(cwd, ours, availableParallelism()),
  ];
  const runs = Array.from({ length: rounds + 1 }, round).slice(1);
  return [0, 1, 2].map((side) => ({
    seconds: quantile(
      runs.map((run) => run[side].seconds),
      0.5,
    ),
    megabytes: quantile(
      runs.map((run) => run[side].megabytes),
      0.5,
    ),
  }));
}
