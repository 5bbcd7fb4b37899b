// One statement of a netlist, as the parts that the solver takes.

import { SplinewireError } from "@splinewire/signal";
import { quoted } from "@splinewire/signal-io/internal";
import { GROUND, nameAndPlace, type Part } from "../nodal/parts.ts";
import { controlsOf, sensedIn } from "./controlled-sources.ts";
import { definitionIn, ROOM_TEMPERATURE } from "./deck.ts";
import { type Element, HARMLESS, numberNamed, Unsupported } from "./element.ts";
import { numberOf } from "./expression.ts";
import { fieldsOf, splitOutside } from "./fields.ts";
import { refuse, type Statement } from "./lines.ts";
import { isNumeral } from "./numbers.ts";
import type { Scope } from "./scope.ts";

/** What each is called, and how many nodes it has. */
const DEVICES: Readonly<Record<string, readonly [what: string, nodes: number] | undefined>> = {
  d: ["a diode", 2],
  q: ["a transistor", 3],
  j: ["a transistor", 3],
  m: ["a transistor", 4],
  z: ["a transistor", 3],
  s: ["a switch", 4],
  w: ["a switch", 2],
  t: ["a transmission line", 4],
  o: ["a transmission line", 4],
  y: ["a transmission line", 4],
  u: ["a distributed line or a logic gate", 3],
  p: ["a coupled line", Infinity],
  a: ["a behavioural device", Infinity],
  n: ["a compiled device", Infinity],
};

const PARASITICS: Readonly<Record<string, readonly string[]>> = {
  R: ["r", "resistance", "ac", "m", "scale"],
  C: ["c", "capacitance", "m", "scale", "rser", "lser", "rpar", "cpar"],
  L: ["l", "inductance", "m", "scale", "rser", "rpar", "cpar"],
};
const WAVEFORM = /\s(sine?|pulse|pwl|exp|sffm|am|trnoise|trrandom|wavefile)\b/i;

/** Puts LTspice's series and parallel parasitics, or a port's impedance, around a part. */
function withParasitics(
  part: Part,
  element: Element,
  series: readonly (readonly [string, number | undefined])[],
): Part[] {
  const { name, place, nodes } = element;
  const extra = (key: string, value: number, ends: readonly string[]): Part => ({
    kind: ({ l: "L", c: "C" } as const)[key[0].toLowerCase()] ?? "R",
    name: `${name}.${key}`,
    place,
    nodes: ends,
    value,
  });
  const present = series.filter(([, value]) => value);
  const chain = [nodes[0], ...present.map(([key]) => `${name}#${key}`.toLowerCase())];
  const inner = [chain.at(-1) as string, nodes[1]];
  const parallel = ["Rpar", "Cpar"].flatMap((key) => {
    const value = numberNamed(element, key.toLowerCase());
    // A capacitor's leakage is across the capacitance alone.
    return value ? extra(key, value, part.kind === "C" && key === "Rpar" ? inner : nodes) : [];
  });
  return [
    { ...part, nodes: inner },
    ...present.map(([key, value], k) => extra(key, value as number, chain.slice(k, k + 2))),
    ...parallel,
  ];
}

function passive(kind: "R" | "L" | "C", element: Element): Part[] {
  const { name, place, nodes, named, scope } = element;
  const modelOf = (word: string): string | undefined =>
    definitionIn(scope.block, ({ models }) => models.get(word.toLowerCase()));
  const words = element.words.slice(3).filter((word) => !HARMLESS.test(word.toLowerCase()));
  const [short, long] = PARASITICS[kind];
  const stray = [...named.keys()].find((key) => !PARASITICS[kind].includes(key) && !HARMLESS.test(key));
  if (
    stray ||
    words.some((word) => /[\s(,](r|c|l|res|cap|ind|rsh|cj|[vi][cl]1)\s*=/i.test(modelOf(word) ?? ""))
  )
    throw new Unsupported(`has a value that depends on ${stray ? quoted(stray) : "its model"}`);
  const written = [
    ...words.filter((word) => !modelOf(word)),
    ...[short, long].flatMap((key) => named.get(key) ?? []),
  ];
  if (written.length !== 1 && element.value === undefined)
    refuse(
      written.length === 0
        ? "It has no value."
        : `${quoted(written.join(" "))} is not one value. Use a decimal point, and no spaces.`,
    );
  if (/\b[vi]\s*\(|\btime\b/i.test(written[0] ?? "") && element.value === undefined)
    throw new Unsupported("has a value that varies");
  const isWarm =
    scope.reading.deck.temperature !== ROOM_TEMPERATURE || named.has("temp") || named.has("dtemp");
  if (isWarm && [element.text, ...words.map(modelOf)].some((text = "") => /[\s(,]tc[12e]?\s*=/i.test(text)))
    scope.doubt("its temperature coefficient is not applied");
  const copies = numberNamed(element, "m") ?? 1;
  const value =
    element.value ??
    (numberNamed(element, "ac") ?? numberOf(written[0], scope)) *
      (numberNamed(element, "scale") ?? 1) *
      (kind === "C" ? copies : 1 / copies);
  if (!Number.isFinite(value)) refuse(`Its value comes to ${value}.`);
  if (copies !== 1 && ["rser", "lser", "rpar", "cpar"].some((key) => named.has(key)))
    throw new Unsupported("has both parasitics and a multiplier");
  const series = ["Rser", "Lser"].map((key) => [key, numberNamed(element, key.toLowerCase())] as const);
  return withParasitics({ kind, name, place, nodes, value }, element, series);
}

function independent(kind: "V" | "I", element: Element): Part[] {
  const { name, place, nodes, scope } = element;
  const words = [
    ...element.words.slice(3),
    ...[...element.named].flatMap(([key, value]) => [key, ...splitOutside(value, /\s/)]),
  ];
  const after = (key: string): string | undefined => {
    const at = words.findIndex((word) => word.toLowerCase() === key);
    return at < 0 ? undefined : (words[at + 1] ?? "");
  };
  const [ac, port, impedance] = ["ac", "portnum", "z0"].map(after);
  const hasAc = ac !== undefined && !((isNumeral(ac) || /^[{']/.test(ac)) && numberOf(ac, scope) === 0);
  const rank = port === "1" ? 4 : hasAc ? 3 : WAVEFORM.test(` ${words.join(" ")}`) ? 2 : port ? 1 : 0;
  const z0 = port === undefined ? undefined : numberOf(impedance ?? "50", scope);
  const series =
    kind === "V"
      ? ([
          ["z0", z0],
          ["Rser", numberNamed(element, "rser")],
        ] as const)
      : [];
  return withParasitics({ kind, name, place, nodes, controls: [], rank }, element, series);
}

function partsOfElement(letter: string, element: Element): Part[] {
  const { name, place, nodes, words, scope } = element;
  const kind = letter.toUpperCase();
  if (kind === "R" || kind === "L" || kind === "C") return passive(kind, element);
  if (kind === "V" || kind === "I") return independent(kind, element);
  if (kind === "K") {
    const value = element.value ?? numberOf(words.at(-1) as string, scope);
    if (words.length < 4 || !(Math.abs(value) <= 1))
      refuse("It needs two inductors or more, and a coefficient from -1 to 1.");
    return [
      {
        kind,
        name,
        place,
        nodes: [],
        inductors: words.slice(1, -1).map((each) => scope.prefix + each),
        value,
      },
    ];
  }
  const device = DEVICES[letter];
  if (device) throw new Unsupported(`is ${device[0]}`);
  const controls = controlsOf(letter, element);
  if (!controls.every(([, gain]) => Number.isFinite(gain))) refuse("Its gain is not a finite number.");
  const isVoltage = letter === "b" ? element.named.has("v") : /[eh]/.test(letter);
  return [{ kind: isVoltage ? "V" : "I", name, place, nodes, controls }];
}

/** A part that cannot be read becomes opaque, since it may be nowhere near the signal. */
export function partsOf(statement: Statement, scope: Scope, value?: number): Part[] {
  const { text, place } = statement;
  const letter = text[0].toLowerCase();
  // Controlling nodes may stand in parentheses, and XSPICE gives each port a type.
  const plain =
    letter === "a"
      ? text.replace(/%\w+|[[\]()~]/g, " ")
      : text.replace(/(?<=\s)\(([^\s(),]+)[\s,]+([^\s(),]+)\s*\)/g, "$1 $2");
  const fields = fieldsOf(plain);
  const { words } = fields;
  const count = DEVICES[letter]?.[1] ?? (letter === "k" ? 0 : 2);
  if (!/[a-z]/.test(letter) || words.length <= Math.min(count, 3))
    refuse(`${quoted(text)} on ${place} is not a part. A comment begins with * or ;.`);
  const name = scope.prefix + words[0];
  const nodes = words.slice(1, count === Infinity ? -1 : 1 + count).map(scope.node);
  const element = { ...statement, ...fields, name, nodes, scope, value };
  scope.reading.doubts = [];
  try {
    const [part, ...others] = partsOfElement(letter, element);
    const doubts = [...new Set(scope.reading.doubts)].map((doubt) => `${nameAndPlace(element)}: ${doubt}.`);
    return [{ ...part, doubts }, ...others];
  } catch (error) {
    const isUnsupported = error instanceof Unsupported;
    if (
      !isUnsupported &&
      !(error instanceof SplinewireError && error.code !== "limit-exceeded" && letter !== "k")
    )
      throw error instanceof SplinewireError
        ? new SplinewireError(error.code, `${nameAndPlace(element)}: ${error.message}`)
        : error;
    const reason = isUnsupported
      ? `${nameAndPlace(element)} ${error.message}, and is on the signal's path. Put a linear model in its place, or take it out by giving it the value "open".`
      : `${nameAndPlace(element)}: ${error.message}`;
    // A code model's ports may be to ground.
    const ends = count === Infinity ? [...nodes, GROUND] : nodes;
    return [
      {
        kind: "opaque",
        name,
        place,
        nodes: ends,
        senses: sensedIn(letter, element),
        reason,
        device: isUnsupported ? letter : undefined,
      },
    ];
  }
}
