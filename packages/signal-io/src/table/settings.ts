import { parseQuantity } from "@splinewire/signal";
import { rateOfStep } from "../timing/even.ts";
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
  /** Of the channel, if there is only one. */
  readonly name?: string;
  /** So many channels take turns, row by row. */
  readonly interleaved?: number;
  /** By position, where a line gives each column its own. */
  readonly units: ReadonlyMap<number, string>;
  readonly rates: ReadonlyMap<number, number>;
}

/** Matched against a name's letters and digits, in lower case. */
const NAMES = {
  rate: /^(sampl(e|ing)(rate|freq(uency)?)|(scan|data|acquisition)rate|rate|fs|srate|abtastrate)$/,
  step: /^((x|t|time)?inc(rement)?|(sampl(e|ing)|time)(interval|period|step)|interval|delta[tx]|d[tx])$/,
  start: /^(start|[tx]0|[tx](start|origin|zero))$/,
  timeUnit: /^(horizontal|x|time)units?$/,
  unit: /^(vertical|y)units?(label)?$/,
} as const;
type Key = keyof typeof NAMES;

/** How far from the first row of data, in lines, a setting is looked for. */
const SETTINGS_ABOVE = 1000;
export const SETTINGS_BESIDE = 50;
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
  // The value may end a sentence, and another follow.
  const unit =
    own.replace(/\.( .*)?$/, "") ||
    labelOf(name).unit ||
    (timeScale(after) || /Hz$/.test(after) ? after : "");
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

const rateOf = (key: Key, value: number | undefined): number | undefined => {
  const rate = value && (key === "step" ? rateOfStep(value) : value);
  return rate && rate > 0 && Number.isFinite(rate) ? rate : undefined;
};

const asUnit = (text = ""): string | undefined =>
  /^[\p{L}%°][\p{L}%°/^\d]{0,11}$/u.test(text) ? unitSymbol(text) : undefined;

/** Audacity and others say these things in sentences. */
function readSentences(preamble: readonly string[]): Pick<Settings, "unit" | "name" | "interleaved"> {
  const text = preamble.map((line) => line.slice(0, MAX_CELL).replace(/[^\S\t]/g, " ")).join("\n");
  const count = Number(/\b(\d{1,3}) channels\b/i.exec(text)?.[1] ?? 2);
  return {
    interleaved: /\bon alternate lines\b/i.test(text) ? count : undefined,
    unit: /\bon dB scale\b/i.test(text) ? "dB" : undefined,
    name: /^"?(?:source|channel ?name|trace ?name)"?[,;:\t] *"?([\p{L}][\p{L}\d _-]{0,39})"?(?:[,;\t]|$)/imu.exec(
      text,
    )?.[1],
  };
}

export function readSettings({ lines, top, layout }: Body): Settings {
  const near = lines.slice(Math.max(0, top - SETTINGS_ABOVE), top + SETTINGS_BESIDE);
  const grid = near.map((line) => {
    // After a colon, 44,100 is one number where commas cannot be decimal marks, and 1,000,000 is anywhere.
    const text = line
      .replace(COMMENT_MARK, "")
      .replace(/(?<=[:=] ?)\d{1,3}(,\d{3})+(?![\d,]*\d)/g, (number) =>
        layout.separator === "," || /,.*,/.test(number) ? number.replaceAll(",", "") : number,
      );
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
  const units = new Map<number, string>();
  const rates = new Map<number, number>();
  grid.forEach((cells, row) => {
    const lineKey = row < Math.min(top, SETTINGS_ABOVE) ? keyOf(cells[0]) : undefined;
    for (const { position } of lineKey ? layout.columns : []) {
      const cell = (position > 0 && cells[position]) || "";
      const unit = lineKey === "unit" && asUnit(cell);
      const rate =
        (lineKey === "rate" || lineKey === "step") &&
        rateOf(lineKey, quantityOf(lineKey, cells[0], cell, ""));
      if (unit) units.set(position, unit);
      if (rate) rates.set(position, rate);
    }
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
            ? cells.slice(1, (!layout.indented && layout.columns[0].position) || undefined)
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
  const said = readSentences(near);
  return {
    ...said,
    rate: numbers.step ? rateOf("step", numbers.step) : rateOf("rate", numbers.rate),
    start: numbers.start,
    timeUnit: texts.timeUnit,
    unit: asUnit(texts.unit) ?? said.unit,
    units,
    rates: new Set(rates.values()).size > 1 ? rates : new Map(),
  };
}
