import { type Column, namesTime } from "./axis.ts";
import type { Body } from "./columns.ts";

const FREQUENCY_NAME = /^(freq\.?|frequency|frequenz|fréquence)( ?[kMG]?Hz)?$/i;
/** The option line of a Touchstone file, or a heading in a comment. */
const FREQUENCY_LINE = /^\s*#\s*[kmg]?hz\s+[syzgh]\s|^\s*[*#!%;]\s*freq(uency)?\s*[([]\s*[kmg]?hz/i;

const isMonotonic = (values: Float64Array): boolean =>
  // A stepped simulation goes back to its first frequency.
  values.length > 2 &&
  values.every(
    (value, n) => (n !== 1 && value === values[0]) || (value - values[n - 1]) * (values[1] - values[0]) > 0,
  );

/** Whether the rows step through frequency. A frequency that was logged has a time beside it, or does not change at every row. */
export function isSpectrum({ lines, top }: Body, columns: readonly Column[]): boolean {
  if (columns.some(namesTime)) return false;
  // ngspice numbers its rows.
  const [first] = columns.slice(/^index$/i.test(columns[0]?.name ?? "") ? 1 : 0);
  if (!first?.values) return false;
  const named =
    FREQUENCY_NAME.test(first.name) || first.name === "f" || /^([kMG]?Hz|rad\/s)$/.test(first.unit);
  return (
    (named && isMonotonic(first.values)) || lines.slice(0, top).some((line) => FREQUENCY_LINE.test(line))
  );
}
