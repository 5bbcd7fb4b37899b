// Tables whose cells are more than a number: `1.2 kHz`, `-3 dB`, `-45°`, or `0.5-0.5i`.

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const WITH_UNIT = new RegExp(`^([-+]?${NUMBER}) *(?:([kMGmµμu]?)(Hz|V)|(dB|°|deg|rad))?$`);
const COMPLEX = new RegExp(`^\\(?([-+]?${NUMBER}) *([-+]) *(${NUMBER})[ij]\\)?$`);
const POWERS: Readonly<Record<string, number>> = { G: 9, M: 6, k: 3, "": 0, m: -3, µ: -6, μ: -6, u: -6 };

/** Each plain column that a cell makes: its number, and what goes in its heading. Nothing if it is text. */
function partsOf(cell: string): [value: string, unit: string][] | undefined {
  const [, re, sign, im] = COMPLEX.exec(cell) ?? [];
  if (re)
    return [
      [re, "real"],
      [sign + im, "imaginary"],
    ];
  const [, value, prefix = "", scaled, other] = WITH_UNIT.exec(cell) ?? [];
  return value ? [[String(Number(value) * 10 ** POWERS[prefix]), scaled ?? other ?? ""]] : undefined;
}

/** Moves the units up into the heading, and drops columns of text. Nothing, unless every row from the first has the same units. */
export function withPlainCells(lines: readonly string[]): string[] | undefined {
  const filled = lines.filter((line) => /[^\s,;"]/.test(line));
  const last = filled.at(-1) ?? "";
  const separator = ["\t", ";", ","].find((each) => last.includes(each)) ?? ",";
  const cellsOf = (line: string): string[] =>
    line.split(separator).map((cell) =>
      cell
        .trim()
        .replace(/^"(.*)"$/, "$1")
        .replace(/\s/g, " "),
    );
  const unitsOf = (line: string): string =>
    cellsOf(line)
      .map((cell) => partsOf(cell)?.map(([, unit]) => `(${unit})`))
      .join(";");
  const units = unitsOf(last);
  if (!/\([^)]/.test(units)) return undefined;
  const first = filled.findIndex((line) => unitsOf(line) === units);
  const rows = filled.slice(first);
  // A row that is damaged must not be taken for the heading, or for a title.
  const isRow = (line: string, k: number): boolean =>
    /\([^)]/.test(unitsOf(line)) && (k === first - 1 || partsOf(cellsOf(line)[0]) !== undefined);
  if (rows.some((row) => unitsOf(row) !== units) || filled.slice(0, first).some(isRow)) return undefined;
  const names = cellsOf(filled[first - 1] ?? "").map((name) => name || undefined);
  const heading = cellsOf(last).flatMap((cell, k) =>
    (partsOf(cell) ?? []).map(([, unit]) =>
      unit ? `${names[k]?.replace(/[([].*/, "") || "column"} (${unit})` : (names[k] ?? "column"),
    ),
  );
  return [
    heading,
    ...rows.map((row) => cellsOf(row).flatMap((cell) => (partsOf(cell) ?? []).map(([value]) => value))),
  ].map((cells) => cells.join("\t"));
}
