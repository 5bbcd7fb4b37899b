import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { frequencyResponse } from "@splinewire/core-filters";
import { complex } from "@splinewire/signal";
import { findProgram, needTool, scratchFolder } from "#testing";

/** Runs these commands on a netlist, in place of its own analyses, and gives the folder that they wrote to. */
export function simulate(context, netlist, commands) {
  const [ngspice, cwd] = [needTool(context, "ngspice", findProgram("ngspice")), scratchFolder()];
  const parts = netlist
    .replace(/^\.control[\s\S]*?^\.endc/gim, "")
    .replace(/^\.(end|ac|sp|pz|op|tran|meas|print|plot|step)\b.*/gim, "");
  writeFileSync(
    join(cwd, "deck.cir"),
    `${parts}\n.options noopac\n.control\nset numdgt=15\n${commands}\nquit\n.endc\n.end\n`,
  );
  spawnSync(ngspice, ["-b", "deck.cir"], { cwd });
  return cwd;
}

/** The largest relative difference from ngspice's `.ac`. Below `depth` of the peak, its own rounding would show. */
export function differenceFromAc(context, netlist, filter, { output = "v(out)", from, to, depth = 1e-7 }) {
  const folder = simulate(context, netlist, `ac dec 7 ${from} ${to}\nwrdata ac.txt ${output}`);
  const rows = readFileSync(join(folder, "ac.txt"), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  const ours = frequencyResponse(
    filter,
    rows.map(([frequency]) => frequency),
  );
  const peak = Math.max(...ours.map(complex.abs));
  return Math.max(
    ...rows.map(
      ([, re, im], k) => complex.distance([re, im], ours[k]) / (complex.abs(ours[k]) + depth * peak),
    ),
  );
}
