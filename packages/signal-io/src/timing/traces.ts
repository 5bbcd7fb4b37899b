// What tables, SPICE files and MATLAB files have in common: values in rows, which become channels on an even grid.
import { nameOf } from "../choose.ts";
import type { BetweenRows, ReadOptions } from "../options.ts";
import type { Channel } from "../recording.ts";
import type { Grid } from "./grid.ts";

/** One value for each row. */
export interface Trace extends Pick<Channel, "name" | "unit" | "group" | "gap" | "warnings"> {
  readonly values: Float64Array;
}

/** The names that logic analysers give their channels. */
const LOGIC_NAME = /^(channel|digital|logic|d) ?\d+$/i;

function betweenRowsOf({ name, values }: Trace, index: number): { between: BetweenRows; warning?: string } {
  const logical = values.includes(0) && values.includes(1) && !values.some((value) => value && value !== 1);
  if (!logical) return { between: "linear" };
  const subject = `${nameOf({ name, unit: "" }, index)} is only ever 0 or 1`;
  return LOGIC_NAME.test(name)
    ? {
        between: "hold",
        warning: `${subject}, so each level is held. --between linear joins them with lines.`,
      }
    : {
        between: "linear",
        warning: `${subject}, and is joined with lines. --between hold keeps logic levels.`,
      };
}

export function channelsOn(grid: Grid, traces: readonly Trace[], options: ReadOptions): Channel[] {
  return traces.map((trace, index) => {
    const { values, warnings = [], ...label } = trace;
    const { between, warning } =
      grid.resampled && !options.between ? betweenRowsOf(trace, index) : { between: options.between };
    return {
      ...label,
      rate: grid.rate,
      length: grid.length,
      warnings: warning ? [...warnings, warning] : warnings,
      decode: () => grid.place(values, between),
    };
  });
}
