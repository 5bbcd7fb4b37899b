import { refuseFile } from "@splinewire/bytes";
import { someOf } from "@splinewire/signal/internal";
import type { ReadOptions } from "../options.ts";
import type { Recording } from "../recording.ts";
import { quoted } from "../text.ts";
import { gridOf } from "../timing/find-grid.ts";
import { chooseRun, findRuns } from "../timing/runs.ts";
import { type Plot, readPlots } from "./plots.ts";

const isTransient = ({ variables: [axis], complex }: Plot): boolean =>
  !complex && (axis.type === "time" || axis.name.toLowerCase() === "time");

const unitOf = (type: string): string => (type === "voltage" ? "V" : type.endsWith("current") ? "A" : "");

/** LTspice marks some points by a negative time. Another simulator's times may truly start below zero. */
function timesOf(plot: Plot): Float64Array {
  const stored = plot.values(0);
  if (!stored.every(Number.isFinite)) refuseFile("The SPICE file is damaged: a time is not a number.");
  return stored[0] < 0 && stored[1] > stored[0] ? stored : stored.map(Math.abs);
}

/** Opens the transient analyses of a `.raw` file. Each, and each step of one, is a run. */
export function openSpiceRaw(bytes: Uint8Array, options: ReadOptions): Recording {
  const plots = readPlots(bytes, options);
  const others = plots.filter((plot) => !isTransient(plot));
  const names = someOf([...new Set(others.map(({ name }) => quoted(name)))]);
  if (others.length === plots.length) {
    const kind = others.some(({ variables }) => variables[0].type === "frequency")
      ? "a frequency response, and "
      : "";
    refuseFile(
      `The SPICE file holds ${names}, which is ${kind}not a signal in time. Save a transient analysis${kind && ", or fit a filter to it with splinewire fit"}.`,
    );
  }
  if (others.length > 0) options.onWarning?.(`Only transient analyses are read, which leaves out ${names}.`);

  const runs = plots.filter(isTransient).flatMap((plot) => {
    const times = timesOf(plot);
    return findRuns(times).map(([first, end]) => ({ plot, first, end, times: times.subarray(first, end) }));
  });
  // Xyce names a step's parameters in the plot's name.
  const labels = runs.map(({ plot }) => (runs.every((run) => run.plot.name === plot.name) ? "" : plot.name));
  const { plot, first, end, times } = runs[chooseRun(labels, options)];
  if (times.length === 0) refuseFile("The SPICE file holds no points.");
  const variables = plot.variables.slice(1);
  const grid = gridOf(
    {
      times: { values: times, resolution: (time) => 1e-8 * Math.abs(time) },
      placeOf: (row) => `point ${first + row}`,
      // Only the channels that are chosen are decoded.
      channels: options.channel === undefined ? variables.length : 1,
      stated: options.rate ? [options.rate] : [],
      variableStep: true,
    },
    options,
  );
  const channels = variables.map(({ name, type }, k) => ({
    name,
    unit: unitOf(type),
    rate: grid.rate,
    length: grid.length,
    decode: () => grid.place(plot.values(k + 1).slice(first, end), options.between),
  }));
  return { channels, start: plot.offset + grid.start, runs: runs.length > 1 ? labels : undefined };
}
