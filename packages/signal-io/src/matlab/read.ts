import { elementCount, refuseFile } from "@splinewire/bytes";
import { warnOfRounding } from "@splinewire/bytes/internal";
import { someOf } from "@splinewire/signal/internal";
import { chooseChannels } from "../choose.ts";
import type { ReadOptions } from "../options.ts";
import { type Channel, MAX_CHANNELS, type Recording } from "../recording.ts";
import { timeScale } from "../table/units.ts";
import { medianStep } from "../timing/even.ts";
import { gridOf, warnOfOtherRate } from "../timing/find-grid.ts";
import { channelsOn } from "../timing/traces.ts";
import { isNamed, rateOf, startOf } from "./settings.ts";
import { readVariables, type Variable } from "./variables.ts";

/** A variable's channels. Time runs along a matrix's longer axis. */
function channelsOf({ name, shape: [rows, columns], parts }: Variable, rate: number | undefined): Channel[] {
  const byColumn = rows >= columns;
  const length = Math.max(rows, columns);
  const count = Math.min(rows, columns);
  return Array.from({ length: count }, (_, k) =>
    parts.map((part, index): Channel => {
      const slice = count === 1 ? "" : byColumn ? `(:,${k + 1})` : `(${k + 1},:)`;
      return {
        name: `${name}${slice}${parts.length > 1 ? ` ${"IQ"[index]}` : ""}`,
        group: name,
        unit: "",
        rate,
        length,
        decode: () => (byColumn ? part(k * rows, 1, length) : part(k, rows, length)),
      };
    }),
  ).flat();
}

function timeChannel(channels: readonly Channel[], { timeColumn }: ReadOptions): Channel | undefined {
  if (timeColumn === "none") return undefined;
  if (timeColumn !== undefined) return channels[chooseChannels(channels, timeColumn, "variable")[0]];
  const named = channels.filter(({ name }) => isNamed(name, "time"));
  return named.length === 1 && channels.length > 1 ? named[0] : undefined;
}

/** Each vector is a channel, and so is each line of a matrix. Scalars or a vector of times give the rate. */
export function openMatlab(bytes: Uint8Array, options: ReadOptions): Recording {
  const variables = readVariables(bytes, warnOfRounding(options.onWarning));
  const scalars = variables.filter(({ shape, parts }) => parts.length > 0 && elementCount(shape) === 1);
  const others = variables.filter((variable) => !scalars.includes(variable));
  const isSignal = ({ shape, parts }: Variable): boolean =>
    parts.length > 0 && shape.length === 2 && Math.min(...shape) <= MAX_CHANNELS;
  const unread = others.filter((variable) => !isSignal(variable)).map(({ name }) => name);
  const why = `Only vectors and matrices of numbers are read, which leaves out ${someOf(unread)}.`;
  if (!others.some(isSignal))
    refuseFile(`The MATLAB file holds no signal.${unread.length > 0 ? ` ${why}` : ""}`);
  if (unread.length > 0) options.onWarning?.(why);

  const doubts = new Set<string>();
  const all = others.filter(isSignal).flatMap((variable) =>
    channelsOf(
      variable,
      rateOf(variable.name, scalars, (doubt) => doubts.add(doubt)),
    ),
  );
  if (all.length > MAX_CHANNELS)
    refuseFile(`The MATLAB file has more than ${MAX_CHANNELS} channels. Save fewer variables in it.`);
  const time = timeChannel(all, options);
  if (!time) {
    if (options.rate === undefined) for (const doubt of doubts) options.onWarning?.(doubt);
    return { channels: all, start: startOf(scalars) };
  }

  const stated = [options.rate, time.rate].filter((each) => each !== undefined);
  const written = time.decode();
  // A rate that is known settles the unit.
  const fits = (unit: string): boolean =>
    Math.abs((medianStep(written) * stated[0]) / (timeScale(unit)?.[1] ?? 1) - 1) < 0.01;
  const [seconds, units] = timeScale(options.timeUnit ?? ["ms", "us", "ns"].find(fits) ?? "s") ?? [1, 1];
  const values = written.map((value) => (value * seconds) / units);
  if (!values.every(Number.isFinite))
    refuseFile(`${time.name} is not all numbers. If it is not time, give --time-column none.`);
  const grid = gridOf(
    {
      times: { values, resolution: () => 0 },
      placeOf: (row) => `element ${row + 1} of ${time.name}`,
      channels: all.length - 1,
      stated,
    },
    options,
  );
  warnOfOtherRate(time.rate, grid, options);
  const onGrid = ({ name, unit, group, decode }: Channel): Channel[] =>
    channelsOn(grid, [{ name, unit, group, values: decode() }], options);
  const channels = all
    .filter((channel) => channel !== time)
    .flatMap((channel) => (channel.length === time.length ? onGrid(channel) : [channel]));
  return { channels, start: grid.start, timed: true };
}
