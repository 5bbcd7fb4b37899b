// Numbers as SPICE writes them: `4.7k`, `4k7`, `10nF`, `1Meg`. Letters after the scale are a unit, and mean nothing.
import { refuse } from "./lines.ts";

const POWERS: Readonly<Record<string, number | undefined>> = {
  t: 12,
  g: 9,
  meg: 6,
  k: 3,
  r: 0,
  m: -3,
  u: -6,
  µ: -6,
  μ: -6,
  n: -9,
  p: -12,
  f: -15,
};
const MIL = 25.4e-6;
const UNIT = /^(|Ω|ohms?|[fhvas]|hz|sec)$/iu;

/** `spice` ignores case, so M is milli and F is femto. `plain` is as elsewhere in Splinewire, and also takes `Meg`. */
export type Notation = "spice" | "plain";

const DIGITS = String.raw`(\d+\.?\d*|\.\d+)(?:e([+-]?\d+))?`;
// Before another operand, % is the remainder.
const LETTERS = String.raw`(\p{L}+|%(?![\d(\p{L}]))(\d*)\p{L}*`;
const NUMBER: Readonly<Record<Notation, RegExp>> = {
  spice: new RegExp(`${DIGITS}(?:${LETTERS})?`, "iuy"),
  plain: new RegExp(`${DIGITS}(?: *${LETTERS})?`, "iuy"),
};

export interface Numeral {
  readonly value: number;
  readonly length: number;
  /** Present if its writer may well have meant something else. */
  readonly doubt?: string;
}

/** The number that starts at this place, if one does. */
export function numeralAt(text: string, at: number, notation: Notation): Numeral | undefined {
  NUMBER[notation].lastIndex = at;
  const [all, mantissa, exponent, letters = "", decimals = ""] = NUMBER[notation].exec(text) ?? [];
  if (!all) return undefined;
  const scale = /^(meg|mil|.|)/.exec(letters.toLowerCase())?.[0] as string;
  const isPlain = notation === "plain";
  const power =
    isPlain && scale === "m" && letters[0] === "M"
      ? 6
      : isPlain && letters === "F"
        ? 0
        : scale === "%"
          ? -2
          : POWERS[scale];
  // Digits after the scale are decimals, as on a resistor's label, and so cannot follow others.
  if (
    decimals &&
    (power === undefined || exponent || mantissa.includes(".") || letters.length > scale.length)
  )
    return undefined;
  if (isPlain && !UNIT.test(power === undefined && scale !== "mil" ? letters : letters.slice(scale.length)))
    refuse(`"${letters}" is not a unit of a part's value. Give a gain as a ratio, and write * to multiply.`);
  const value = Number(`${mantissa}${decimals && `.${decimals}`}e${Number(exponent ?? 0) + (power ?? 0)}`);
  const doubt = /^M(ohms?|Ω|Hz)?$/.test(letters)
    ? `SPICE reads the M of ${all} as milli. For mega, write Meg`
    : letters === "F"
      ? `SPICE reads the F of ${all} as femto. For farads, leave it out`
      : undefined;
  return {
    value: scale === "mil" ? value * MIL : value,
    length: all.length,
    doubt: isPlain ? undefined : doubt,
  };
}

export function isNumeral(text: string): boolean {
  const digits = text.replace(/^[+-]/, "");
  return numeralAt(digits, 0, "spice")?.length === digits.length;
}
