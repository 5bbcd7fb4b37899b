import type { Column } from "./axis.ts";
import type { Body } from "./columns.ts";

const FREQUENCY_NAME = /^(f|freq\.?|frequency|frequenz|fréquence)( ?[kMG]?Hz)?$/i;
/** The option line of a Touchstone file. */
const TOUCHSTONE = /^\s*#\s*[kmg]?hz\s+[syzgh]\s/i;

/** Whether the rows step through frequency. A frequency that was logged over time does not rise at every row. */
export function isSpectrum({ lines, top }: Body, columns: readonly Column[]): boolean {
  const isAxis = ({ name, unit, values }: Column): boolean =>
    (FREQUENCY_NAME.test(name) || /^([kMG]?Hz|rad\/s)$/.test(unit)) &&
    values !== undefined &&
    values.length > 2 &&
    values.filter((value, n) => value <= values[n - 1] && value !== values[0]).length === 0 &&
    values[1] > values[0];
  return lines.slice(0, top).some((line) => TOUCHSTONE.test(line)) || columns.slice(0, 2).some(isAxis);
}
