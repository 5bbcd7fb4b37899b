import type { TimeUnit } from "../options.ts";

/** As a ratio, since dividing by 1000 is exact where multiplying by 0.001 is not. */
export type Scale = readonly [seconds: number, units: number];

const TIME_SPELLINGS: readonly (readonly [RegExp, Scale])[] = [
  [/^(s|secs?|seconds?|sekunden?|secondes?|segundos?)$/i, [1, 1]],
  [/^(ms|msecs?|millis|millisec(ond)?s?)$/i, [1, 1e3]],
  [/^([uµμ]s|[uµμ]secs?|micros|microsec(ond)?s?)$/i, [1, 1e6]],
  [/^(ns|nsecs?|nanos|nanosec(ond)?s?)$/i, [1, 1e9]],
  [/^(ps|picosec(ond)?s?)$/i, [1, 1e12]],
  [/^(mins?|minutes?)$/i, [60, 1]],
  [/^(h|hrs?|hours?)$/i, [3600, 1]],
  [/^(days?)$/i, [86400, 1]],
];

export const timeScale = (unit: TimeUnit | string): Scale | undefined =>
  TIME_SPELLINGS.find(([pattern]) => pattern.test(unit))?.[1];

const OTHER_UNITS =
  /^([pnuµμmkM]?(V|A|W|Pa|Hz|g)|[Vv]olts?|[Aa]mp(ere)?s?|dB\w*|%|°[CF]?|deg[CF]?|mmHg|m\/s\S*|a\.u\.|[Ss]equence|[hms]+(:[ms]+)+\S*)$/;

export const isUnit = (text: string): boolean => OTHER_UNITS.test(text) || timeScale(text) !== undefined;

export const unitSymbol = (unit: string): string =>
  unit.replace(/^volts?$/i, "V").replace(/^amp(ere)?s?$/i, "A");

export interface Label {
  readonly name: string;
  readonly unit: string;
}

/** Parts `Time (ms)`, `U [V]`, `t/s` or `time_us`. In SPICE's `V(out)` the brackets hold no unit. */
export function splitLabel(text: string): Label {
  // A name in quotes, then perhaps a symbol and a unit: `"Spannung" U_1 / V`.
  const [, inQuotes, itsUnit = ""] = /^(?:\w+=)?"([^"]+)" ?(?:[^\s/]+)?(?: ?\/ ?(\S+))?$/.exec(text) ?? [];
  if (inQuotes) return { name: inQuotes, unit: itsUnit };
  if (/^in /i.test(text) && isUnit(text.slice(3))) return { name: "", unit: text.slice(3) };
  const [, before, space, inside] = /^(.*?)( ?)[([]([^()[\]]*)[)\]]$/.exec(text) ?? [];
  if (inside !== undefined && (space || !before || (isUnit(inside) && !/^[vi]$/i.test(before))))
    return { name: before, unit: inside.trim().replace(/^in /, "") };
  const [, name, unit] =
    /^(.+?)(?: (?:in|IN) | ?\/ ?|, ?|[_ ])([^_ /]+)$/.exec(text) ??
    /^(time(?:stamp)?)(\w+)$/i.exec(text) ??
    [];
  // In `Channel A` and `lead_V` the last letter is more likely a name.
  const isName = /[_ ][AVWgh]$/.test(text) && !/( in|[/,]) .$/i.test(text);
  return unit && isUnit(unit) && !isName ? { name, unit } : { name: text, unit: "" };
}
