import {
  type Files,
  headerComment,
  indent,
  joinLines,
  type Naming,
  timingLines,
  wrapList,
} from "../text/comments.ts";
import type { Tables } from "./sections.ts";

/** With no recursion there is still one section, so that the same call runs every design. */
const rowsOf = ({ sections }: Tables): number[][] =>
  sections.length > 0 ? sections.map(({ b, a }) => [...b, ...a]) : [[1, 0, 0, 1, 0, 0]];

export const scipyFiles = (naming: Naming, tables: Tables, rate: number): Files => ({
  [`${naming.name}.py`]: joinLines(
    headerComment("#", naming, timingLines(tables)),
    [
      "import numpy as np",
      "from scipy import signal",
      "",
      `rate = ${rate}`,
      `latency = ${tables.latency}  # The look-ahead, in samples.`,
    ],
    ["fir = np.array([", ...indent(wrapList(tables.taps.map(String)), 2), "], dtype=float)"],
    [
      "sos = np.array([",
      ...indent(
        rowsOf(tables).map((row) => `[${row.join(", ")}],`),
        2,
      ),
      "], dtype=float)",
    ],
    [
      "",
      "",
      "def apply(x):",
      '    """Filters along the last axis, from rest. The result is `latency` samples behind the design."""',
    ],
    "    return signal.sosfilt(sos, signal.lfilter(fir, 1, x))",
  ),
});

export const matlabFiles = (naming: Naming, tables: Tables, rate: number): Files => ({
  [`${naming.name}.m`]: joinLines(
    headerComment("%", naming, [
      ...timingLines(tables),
      "Run this script, then: y = sosfilt(sos, filter(fir, 1, x));",
    ]),
    [`rate = ${rate};`, `latency = ${tables.latency}; % The look-ahead, in samples.`],
    ["fir = [ ...", ...indent(wrapList(tables.taps.map(String)).map((line) => `${line} ...`)), "];"],
    ["sos = [", ...indent(rowsOf(tables).map((row) => row.join(", "))), "];"],
  ),
});
