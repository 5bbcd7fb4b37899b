// The arithmetic of `.param` and of braces. A behavioural source may also name voltages and currents, linearly.
import { CONSTANTS, FUNCTIONS } from "@splinewire/signal/internal";
import { quoted } from "@splinewire/signal-io/internal";
import type { Combination } from "../nodal/parts.ts";
import { refuse, refuseSize } from "./lines.ts";
import { type Notation, numeralAt } from "./numbers.ts";

const MAX_DEPTH = 200;
const MAX_STEPS = 2e6;

/** `constant + Σ gain · unknown`. Once it is not linear, the gains mean nothing. */
export interface Linear {
  readonly constant: number;
  readonly terms: Combination;
  readonly nonlinear?: boolean;
}

export interface Context {
  readonly notation?: Notation;
  /** What all of a netlist's expressions have used so far, since functions can call one another without end. */
  readonly effort: { depth: number; steps: number };
  valueOf(name: string): Linear | undefined;
  /** The result of a function that the netlist defines, or of a random one. */
  call(name: string, values: readonly Linear[]): Linear | undefined;
  /** `V(a)`, `V(a,b)` or `I(part)`. */
  probe(letter: "v" | "i", names: readonly string[]): Combination;
  doubt(sentence: string): void;
}

export const constantOf = (constant: number): Linear => ({ constant, terms: [] });

const choose = (test: number, yes: number, no: number): number => (test ? yes : no);
const SPICE_FUNCTIONS: Readonly<Record<string, (...values: number[]) => number>> = {
  ...FUNCTIONS,
  ...Object.fromEntries(
    (
      ["asin", "acos", "atan2", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "hypot", "pow"] as const
    ).map((name) => [name, Math[name]]),
  ),
  arctan: Math.atan,
  int: Math.trunc,
  nint: Math.round,
  sgn: Math.sign,
  sqr: (x) => x * x,
  pwr: (x, y) => Math.abs(x) ** y,
  limit: (x, a, b) => [x, a, b].sort((p, q) => p - q)[1],
};

/** Each with its precedence. Powers go from left to right, as in ngspice. */
const OPERATORS: Readonly<Record<string, readonly [number, (a: number, b: number) => number | boolean]>> = {
  "||": [1, (a, b) => a !== 0 || b !== 0],
  "&&": [2, (a, b) => a !== 0 && b !== 0],
  "==": [3, (a, b) => a === b],
  "!=": [3, (a, b) => a !== b],
  "<=": [4, (a, b) => a <= b],
  ">=": [4, (a, b) => a >= b],
  "<": [4, (a, b) => a < b],
  ">": [4, (a, b) => a > b],
  "+": [5, (a, b) => a + b],
  "-": [5, (a, b) => a - b],
  "**": [8, (a, b) => a ** b],
  "^": [8, (a, b) => a ** b],
  "*": [6, (a, b) => a * b],
  "/": [6, (a, b) => a / b],
  "%": [6, (a, b) => a % b],
};
const SIGN_PRECEDENCE = 7;

const varies = ({ terms, nonlinear }: Linear): boolean => terms.length > 0 || nonlinear === true;
const scaled = ({ terms }: Linear, factor: number): Combination =>
  terms.map(([unknown, gain]) => [unknown, gain * factor]);

function applied(action: (...values: number[]) => number | boolean, values: readonly Linear[]): Linear {
  return {
    constant: Number(action(...values.map(({ constant }) => constant))),
    terms: [...new Map(values.flatMap(({ terms }) => terms))],
    nonlinear: values.some(varies),
  };
}

/** A constant test keeps its branch linear. */
const chosen = (values: readonly Linear[]): Linear =>
  varies(values[0]) || values.length !== 3 ? applied(choose, values) : values[values[0].constant ? 1 : 2];

function operate(operator: string, a: Linear, b: Linear): Linear {
  const result = applied(OPERATORS[operator][1], [a, b]);
  if (!result.nonlinear || a.nonlinear || b.nonlinear) return result;
  const { constant } = result;
  if (operator === "+" || operator === "-") {
    const sums = new Map<Combination[number][0], number>();
    for (const [unknown, gain] of [...a.terms, ...scaled(b, operator === "+" ? 1 : -1)])
      sums.set(unknown, (sums.get(unknown) ?? 0) + gain);
    return { constant, terms: [...sums] };
  }
  if (operator === "*" && !(varies(a) && varies(b)))
    return { constant, terms: [...scaled(a, b.constant), ...scaled(b, a.constant)] };
  return operator === "/" && !varies(b) ? { constant, terms: scaled(a, 1 / b.constant) } : result;
}

export function evaluate(text: string, context: Context): Linear {
  const { effort, notation = "spice" } = context;
  let at = 0;
  const fail = (): never =>
    refuse(
      `${quoted(text)} is not a number or an expression${at > 0 && at < text.length ? `, from ${quoted(text.slice(at))} on` : ""}.`,
    );
  function take(pattern: RegExp): string | undefined {
    while (text[at] === " ") at++;
    const [found] = pattern.exec(text.slice(at, at + 256)) ?? [];
    at += found?.length ?? 0;
    return found;
  }

  function called(name: string): Linear {
    if (name === "v" || name === "i") {
      const names = (take(/^[^()]+\)/) ?? fail()).slice(0, -1).split(",");
      return {
        constant: 0,
        terms: context.probe(
          name,
          names.map((each) => each.trim()),
        ),
      };
    }
    const values = [conditional()];
    while (take(/^,/)) values.push(conditional());
    take(/^\)/) ?? fail();
    const own = context.call(name, values);
    if (own) return own;
    if (name === "if" || name === "ternary_fcn") return chosen(values);
    if (Object.hasOwn(SPICE_FUNCTIONS, name)) return applied(SPICE_FUNCTIONS[name], values);
    // Of a signal, any unknown function is simply not linear.
    return values.some(varies)
      ? applied(() => 0, values)
      : refuse(`The function ${quoted(name)} is not known.`);
  }

  function operand(): Linear {
    const sign = take(/^[-+!]/);
    if (sign) return operate(sign === "!" ? "==" : sign, constantOf(0), binary(SIGN_PRECEDENCE));
    const opener = take(/^[({']/);
    if (opener) {
      const inner = conditional();
      return take(/^[)}']/) ? inner : fail();
    }
    const numeral = numeralAt(text, at, notation);
    if (numeral) {
      at += numeral.length;
      if (numeral.doubt) context.doubt(numeral.doubt);
      return constantOf(numeral.value);
    }
    const name = (take(/^[\p{L}_][\p{L}\d_]*/u) ?? fail()).toLowerCase();
    if (take(/^\(/)) return called(name);
    if (name === "time") return context.valueOf(name) ?? { ...constantOf(0), nonlinear: true };
    return (
      context.valueOf(name) ??
      constantOf(
        Object.hasOwn(CONSTANTS, name)
          ? CONSTANTS[name]
          : refuse(`The parameter ${quoted(name)} is not defined.`),
      )
    );
  }

  function nested(read: () => Linear): Linear {
    if (++effort.steps > MAX_STEPS)
      refuseSize(`The netlist's expressions take over ${MAX_STEPS} steps to work out.`);
    if (effort.depth >= MAX_DEPTH)
      refuseSize(`Expressions and their parameters nest more than ${MAX_DEPTH} deep.`);
    effort.depth++;
    try {
      return read();
    } finally {
      effort.depth--;
    }
  }

  function binary(least: number): Linear {
    let value = nested(operand);
    for (;;) {
      take(/^/);
      const operator = Object.keys(OPERATORS).find((each) => text.startsWith(each, at));
      if (!operator || OPERATORS[operator][0] < least) return value;
      at += operator.length;
      value = operate(operator, value, binary(OPERATORS[operator][0] + 1));
    }
  }

  function conditional(): Linear {
    const test = binary(0);
    if (!take(/^\?/)) return test;
    const yes = nested(conditional);
    take(/^:/) ?? fail();
    return chosen([test, yes, nested(conditional)]);
  }

  const value = conditional();
  return at < text.length ? fail() : value;
}

/** Refuses an expression that is not a finite constant. */
export function numberOf(text: string, context: Context): number {
  const value = evaluate(text, context);
  if (varies(value)) refuse(`${quoted(text)} depends on time or on the signal, and only a constant will do.`);
  return Number.isFinite(value.constant)
    ? value.constant
    : refuse(`${quoted(text)} comes to ${value.constant}.`);
}
