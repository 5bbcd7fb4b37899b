import { refuseFile } from "@splinewire/bytes";
import { printable } from "../text.ts";
import { type Body, cellAt, lineOf } from "./columns.ts";
import { kindOf } from "./layout.ts";
import { CHANNEL_MARK, COMMENT_MARK, cellsOf, isRule, RUN_MARK, SEPARATORS } from "./lines.ts";
import { isSettingName } from "./settings.ts";
import { isUnit, type Label, splitLabel, unitSymbol } from "./units.ts";

const MAX_LABEL = 200;

/** The cells of a line above the data, by the position of the data's columns, if it fits them. */
function headingCells(line: string, body: Body): string[] | undefined {
  const { separator, columns } = body.layout;
  const text = line.replace(COMMENT_MARK, "");
  const width = cellsOf(body.lines[body.rows[0]], separator).findLastIndex(Boolean) + 1;
  // R gives its row numbers no name, and a date and a time of day may share one.
  const numbered = body.rows.slice(0, 3).every((_, row) => cellAt(body, row, 0) === String(row + 1));
  const dated = columns[0].kind === "stamp" && columns[1]?.kind === "stamp";
  const shifted = (cells: string[] | undefined): string[] | undefined =>
    cells?.length === width - 1 && width > 2 && (numbered || dated)
      ? [dated ? cells[0] : "", ...cells]
      : undefined;

  if (separator !== " ") {
    // A lone # heads a column of row numbers.
    const cells = cellsOf(line.trimStart().startsWith(`#${separator}`) ? line : text, separator);
    // A title fills only the first cell.
    const named = columns.slice(columns.length > 1 ? 1 : 0).some(({ position }) => cells[position]);
    if (named && cells.length > columns[columns.length - 1].position) return cells;
    if (shifted(cells)) return shifted(cells);
    if (separator !== "\t" && text === line) return undefined;
  }
  // Names may hold spaces, and a heading among spaces or in a comment need not use the data's separator.
  const words =
    text.match(/(?:"[^"]*"|\S+)(?: [([][^)\]]*[)\]])?/g)?.map((word) => word.replaceAll('"', "")) ?? [];
  const ways = [words, text.trim().split(/\s{2,}|\t/), ...SEPARATORS.map((each) => cellsOf(text, each))];
  return ways.find((cells) => cells.length === width) ?? ways.map(shifted).find(Boolean);
}

/** Refuses commas that serve as both separator and decimal mark. The sign of it is more cells than names, all integers. */
function checkCommas(heading: string, body: Body): void {
  const { rows, layout } = body;
  const names = cellsOf(heading, ",");
  const isWhole = (): boolean => rows.every((_, row) => /^[-\d, ]*$/.test(lineOf(body, row)));
  if (layout.separator === "," && names.length > 1 && names.length < layout.columns.length && isWhole()) {
    refuseFile(
      `Line ${rows[0] + 1} has more cells than the ${names.length} names above it. ` +
        "If its commas are also decimal marks, save it with semicolons between the columns.",
    );
  }
}

/** The name and unit of the column at any position, from the one or two lines above the data. */
export function readHeading(body: Body): (position: number) => Label {
  const { lines, top, layout, labels } = body;
  if (labels) return (position) => labels[position] ?? { name: "", unit: "" };
  const inData = (cells: readonly string[]): string[] =>
    layout.columns.map(({ position }) => cells[position] ?? "").filter(Boolean);
  const above = lines
    .slice(0, top)
    .filter(
      (line) => /[^\s,;|"#]/.test(line) && !isRule(line) && !RUN_MARK.test(line) && !CHANNEL_MARK.test(line),
    );
  const [nearest, next] = [above.at(-1), above.at(-2)].map((line) => {
    const cells =
      line === undefined || line.length > MAX_LABEL * (layout.columns.length + 16)
        ? undefined
        : headingCells(line, body);
    const isSetting =
      cells &&
      (inData(cells).some(
        (cell) => /[:=]$|\w ?[:=] ?[-+\d]/.test(cell) || (kindOf(cell) !== "text" && /\d\W\d/.test(cell)),
      ) ||
        (isSettingName(cells[0]) && kindOf(cells[1]) === "number"));
    return isSetting ? undefined : cells;
  });
  if (!nearest) checkCommas(above.at(-1) ?? "", body);
  const unitLike = inData(nearest ?? []).map((cell) => isUnit(cell) || /^([([].*[)\]]|-)$/.test(cell));
  // Under a line of names, a known unit in the first cell is enough to make this the line of units.
  const hasUnits = unitLike.length > 0 && (unitLike.every(Boolean) || (next !== undefined && unitLike[0]));
  const names = (hasUnits ? (next ?? nearest) : nearest) ?? [];
  const units = (hasUnits && nearest) || [];

  return (position) => {
    const clean = (cell = ""): string => printable(cell.slice(0, MAX_LABEL)).replace(/\s+/g, " ");
    // The apostrophe is a spreadsheet's guard against formulas.
    const { name, unit } = splitLabel(clean(names[position]).replace(/^'(?=[-=+@])/, ""));
    return {
      name,
      unit: unitSymbol(
        clean(units[position])
          .replace(/^[([](.*)[)\]]$|^-$/, "$1")
          .trim() || unit,
      ),
    };
  };
}
