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

/** Moves the units up into the heading. Nothing, unless every row below at most one heading has the same ones. */
export function withPlainCells(lines: readonly string[]): string[] | undefined {
  const filled = lines.filter((line) => line.trim());
  const separator = ["\t", ";", ","].find((each) => filled.at(-1)?.includes(each)) ?? ",";
  const cellsOf = (line: string): string[] =>
    line.split(separator).map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
  const unitsOf = (line: string): string =>
    JSON.stringify(cellsOf(line).map((cell) => partsOf(cell)?.map(([, unit]) => unit)));
  const units = unitsOf(filled.at(-1) ?? "");
  if (units.includes("null") || !/"[^"[\],]/.test(units)) return undefined;
  const rows = filled.slice(Number(unitsOf(filled[0]) !== units));
  if (rows.some((row) => unitsOf(row) !== units)) return undefined;
  const names = rows.length < filled.length ? cellsOf(filled[0]) : [];
  const heading = cellsOf(rows[0]).flatMap((cell, k) =>
    (partsOf(cell) ?? []).map(([, unit]) =>
      unit ? `${names[k]?.replace(/[([].*/, "") || "column"} (${unit})` : names[k] || "column",
    ),
  );
  return [
    heading,
    ...rows.map((row) => cellsOf(row).flatMap((cell) => (partsOf(cell) ?? []).map(([value]) => value))),
  ].map((cells) => cells.join("\t"));
}
