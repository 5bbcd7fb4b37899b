import { parseQuantity } from "@splinewire/signal";
import type { Body } from "./columns.ts";
import { COMMENT_MARK, cellsOf } from "./lines.ts";
import { readNumber } from "./numbers.ts";
import { splitLabel, timeScale, unitSymbol } from "./units.ts";

/** What a preamble, or the cells beside the data, say about the axes. Nothing else in them is kept. */
export interface Settings {
  readonly rate?: number;
  readonly start?: number;
  readonly timeUnit?: string;
  readonly unit?: string;
}

/** Matched against a name's letters and digits, in lower case. */
const NAMES = {
  rate: /^(sampl(e|ing)(rate|freq(uency)?)|rate|fs|srate|abtastrate)$/,
  step: /^((x|t|time)?inc(rement)?|(sampl(e|ing)|time)(interval|period|step)|interval|delta[tx]|d[tx])$/,
  start: /^(start|[tx]0|[tx](start|origin|zero))$/,
  timeUnit: /^(horizontal|x|time)units?$/,
  unit: /^(vertical|y)units?$/,
} as const;
type Key = keyof typeof NAMES;

/** How far from the first row of data, in lines, a setting is looked for. */
const REACH = { above: 1000, beside: 50 } as const;
const MAX_CELL = 200;

const labelOf = (cell: string) => splitLabel(cell.replace(/[:=]$/, "").trim());

function keyOf(cell: string): Key | undefined {
  if (cell.length > MAX_CELL) return undefined;
  const spellings = [cell, labelOf(cell).name].map((text) => text.toLowerCase().replace(/[^a-z\d]/g, ""));
  return (Object.keys(NAMES) as Key[]).find((key) => spellings.some((text) => NAMES[key].test(text)));
}

export const isSettingName = (cell: string): boolean => keyOf(cell) !== undefined;

/** A value in hertz or seconds. Its unit may follow it, stand in the next cell, or be part of its name. */
function quantityOf(key: Key, name: string, text: string, after: string): number | undefined {
  const [, digits = "", own] = /^([-+\d.,]+(?:e[-+]?\d+)?) ?(.*)$/i.exec(text) ?? [];
  const number = readNumber(digits);
  if (!number || (number.doubtful && number.mark === "comma")) return undefined;
  const unit = own || labelOf(name).unit || (timeScale(after) || /Hz$/.test(after) ? after : "");
  if (key !== "rate") {
    const scale = timeScale(unit || "s");
    return scale && (number.value * scale[0]) / scale[1];
  }
  try {
    return parseQuantity(`${number.value} ${unit.replace(/(sa?(mples)?\/s(ec)?|sps)$/i, "Hz")}`, "Hz");
  } catch {
    return undefined;
  }
}

export function readSettings({ lines, top, layout }: Body): Settings {
  const near = lines.slice(Math.max(0, top - REACH.above), top + REACH.beside);
  const grid = near.map((line) => {
    const text = line.replace(COMMENT_MARK, "");
    // A table of one column, or of spaces, does not show how its preamble is parted.
    const loose = layout.separator === " " || !text.includes(layout.separator);
    return loose
      ? text
          .split(/[;\t]|,(?!\d+ ?\w*$)|(?<!\d),|(?<=[a-z)\]]) +(?=[-+]?\d)/i)
          .map((cell) => cell.replaceAll('"', "").trim())
      : cellsOf(text, layout.separator);
  });
  const numbers: Partial<Record<Key, number>> = {};
  const texts: Partial<Record<Key, string>> = {};
  grid.forEach((cells, row) => {
    cells.forEach((cell, position) => {
      const [name, inline = ""] = cell.split(/[:=]/).map((part) => part.trim());
      const key = keyOf(name);
      if (!key) return;
      const [right = "", after = ""] = cells.slice(position + 1, position + 3);
      if (key === "unit" || key === "timeUnit") {
        // Channels that differ in unit have no common one.
        const all = inline
          ? [inline]
          : position === 0
            ? cells.slice(1, layout.columns[0].position || undefined)
            : [right];
        if (new Set(all.filter(Boolean)).size === 1) texts[key] ??= unitSymbol(all[0]);
        return;
      }
      const below = layout.columns.some((column) => column.position === position)
        ? ""
        : (grid[row + 1]?.[position] ?? "");
      for (const text of [inline, right, below]) numbers[key] ??= quantityOf(key, name, text, after);
    });
  });
  const { step, start } = numbers;
  const rate = step ? Number((1 / step).toPrecision(15)) : numbers.rate;
  const unit = texts.unit && /^[\p{L}%°/]{1,12}$/u.test(texts.unit) ? texts.unit : undefined;
  return {
    rate: rate && rate > 0 && Number.isFinite(rate) ? rate : undefined,
    start,
    timeUnit: texts.timeUnit,
    unit,
  };
}
