// What names mean inside the netlist's top level, or inside one use of a subcircuit.
import { concerning } from "@splinewire/signal";
import { quoted } from "@splinewire/signal-io/internal";
import { across } from "../nodal/equations.ts";
import { currentIn, GROUND } from "../nodal/parts.ts";
import { type Block, type Deck, definitionIn } from "./deck.ts";
import { type Context, constantOf, evaluate, type Linear, numberOf } from "./expression.ts";
import { refuse } from "./lines.ts";
import type { Overrides } from "./overrides.ts";

export interface Randomness {
  /** From −1 to 1. */
  uniform(): number;
  gaussian(): number;
}

/** What all the scopes of one reading share. */
export interface Reading {
  readonly deck: Deck;
  readonly overrides: Overrides;
  readonly effort: Context["effort"];
  /** Without it, `mc` and its like give their nominal values. */
  readonly random?: Randomness;
  /** Whether any of those has been called. */
  isRandom: boolean;
  /** Those of the statement that is being read. */
  doubts: string[];
}

export interface Scope extends Context {
  readonly reading: Reading;
  readonly block: Block;
  /** Such as `X1.X2.`, as written. */
  readonly prefix: string;
  /** The node's name in the whole circuit. */
  node(name: string): string;
  /** A parameter of this subcircuit itself. */
  own(name: string): number | undefined;
}

export interface Call {
  readonly caller: Scope;
  readonly name: string;
  readonly nodes: readonly string[];
  readonly values: ReadonlyMap<string, string>;
}

/** The random functions of ngspice and LTspice, by name and number of arguments. */
const DRAWS: Readonly<Record<string, (random: Randomness, ...values: number[]) => number>> = {
  "mc 2": ({ uniform }, nominal, spread) => nominal * (1 + spread * uniform()),
  "unif 2": ({ uniform }, nominal, spread) => nominal * (1 + spread * uniform()),
  "aunif 2": ({ uniform }, nominal, spread) => nominal + spread * uniform(),
  "limit 2": ({ uniform }, nominal, spread) => nominal + spread * Math.sign(uniform()),
  "flat 1": ({ uniform }, spread) => spread * uniform(),
  "gauss 1": ({ gaussian }, deviation) => deviation * gaussian(),
  "gauss 3": ({ gaussian }, nominal, spread, sigmas) => nominal * (1 + (spread / sigmas) * gaussian()),
  "agauss 3": ({ gaussian }, nominal, spread, sigmas) => nominal + (spread / sigmas) * gaussian(),
};
const NOMINAL: Randomness = { uniform: () => 0, gaussian: () => 0 };

export function scopeOf(reading: Reading, block: Block, call?: Call): Scope {
  const { deck, overrides, effort } = reading;
  const prefix = call ? `${call.name}.` : "";
  const known = new Map<string, { value?: number; doubts: string[] }>();
  /** For this use of the subcircuit, or else for all of them. */
  function given(name: string): number | undefined {
    const [own, common] = [prefix, call ? `${block.name}.` : ""].map((each) =>
      overrides.parameter(each.toLowerCase() + name),
    );
    return own ?? common;
  }
  for (const name of [...block.parameters.keys(), ...(call?.values.keys() ?? [])]) given(name);

  function own(name: string): number | undefined {
    const passed = call?.values.get(name);
    const text = passed ?? block.parameters.get(name);
    if (text === undefined) return undefined;
    const old = known.get(name);
    if (old) {
      reading.doubts.push(...old.doubts);
      return old.value ?? refuse(`The parameter ${quoted(name)} depends on itself.`);
    }
    const first = reading.doubts.length;
    known.set(name, { doubts: [] });
    try {
      const context = passed === undefined || !call ? scope : call.caller;
      const value = given(name) ?? concerning(`Parameter ${name}`, () => numberOf(text, context));
      if (!call && deck.steps.has(name) && given(name) === undefined)
        reading.doubts.push(`${name} is stepped, and is taken as ${value}. Set it to choose another step`);
      known.set(name, { value, doubts: [...new Set(reading.doubts.slice(first))] });
      return value;
    } catch (error) {
      known.delete(name);
      throw error;
    }
  }

  function callFunction(name: string, values: readonly Linear[]): Linear | undefined {
    const defined = definitionIn(block, ({ functions }) => functions.get(name));
    if (defined) {
      const { names, body } = defined;
      if (names.length !== values.length)
        refuse(`The function ${name} takes ${names.length} values, not ${values.length}.`);
      return evaluate(body, {
        ...scope,
        valueOf: (each) => values[names.indexOf(each)] ?? scope.valueOf(each),
      });
    }
    const draw = DRAWS[`${name} ${values.length}`];
    if (!draw) return undefined;
    reading.isRandom = true;
    return constantOf(draw(reading.random ?? NOMINAL, ...values.map(({ constant }) => constant)));
  }

  const scope: Scope = {
    reading,
    block,
    prefix,
    effort,
    own,
    call: callFunction,
    doubt: (sentence) => void reading.doubts.push(sentence),
    valueOf(name) {
      const value = own(name);
      if (value !== undefined) return constantOf(value);
      return call ? call.caller.valueOf(name) : name === "temper" ? constantOf(deck.temperature) : undefined;
    },
    node(written) {
      const name = written.toLowerCase().replace(/^"(.*)"$/, "$1");
      const pin = call?.nodes[block.pins.indexOf(name)];
      if (name === GROUND || pin !== undefined) return pin ?? GROUND;
      if (/^\/?gnd!?$/.test(name)) return GROUND;
      return deck.globals.has(name) || name.startsWith("$g_") ? name : prefix.toLowerCase() + name;
    },
    probe: (letter, names) =>
      letter === "v" ? across(names.map(scope.node)) : [[currentIn(prefix + names[0]), 1]],
  };
  return scope;
}
