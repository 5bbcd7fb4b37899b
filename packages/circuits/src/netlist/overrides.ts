// The values and tolerances that the user gives in place of the netlist's.
import { concerning, SplinewireError } from "@splinewire/signal";
import { someOf } from "@splinewire/signal/internal";
import { quoted } from "@splinewire/signal-io/internal";
import { type Context, numberOf } from "./expression.ts";
import { splitOutside } from "./fields.ts";

interface Override {
  readonly value?: number;
  readonly tolerance?: number;
  /** The part is taken out. */
  readonly open?: boolean;
}

export interface Overrides {
  readonly hasTolerance: boolean;
  /** For a parameter. Its value then goes to no part of the same name. */
  parameter(name: string): number | undefined;
  part(name: string): Override | undefined;
  /** A part's own, or else that of the nearest subcircuit around it that has one. */
  toleranceOf(name: string): number | undefined;
  /** Refuses any that nothing has asked for. */
  checkUsed(known: readonly string[]): void;
}

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

/** Reads `R1 = 4.7k`, several of which stand on lines or between semicolons or commas. */
export function parseAssignments(text: string): Record<string, string> {
  const pairs = splitOutside(text.replace(/,(?=\s*[^\s=,()]+\s*=[^=])/g, ";"), /[\n;]/).map((item) => {
    const [, name, value] =
      /^([^\s=]+)\s*=\s*(\S.*)$/.exec(item) ??
      refuse(`${quoted(item)} is not NAME = VALUE, such as R1 = 4.7k.`);
    return [name, value];
  });
  return Object.fromEntries(pairs);
}

function overrideOf(given: number | string): Override {
  const context: Context = {
    notation: "plain",
    effort: { depth: 0, steps: 0 },
    valueOf: () => undefined,
    call: () => undefined,
    probe: () => refuse("A value cannot name a voltage or a current."),
    doubt() {},
  };
  const [value, tolerance] = String(given)
    .split(/±|\+\/-/, 2)
    .map((part) => part.trim());
  if (/^open$/i.test(value)) return { open: true };
  const spread = tolerance === undefined ? undefined : numberOf(tolerance, context);
  if (spread !== undefined && !(spread >= 0 && spread < 1))
    refuse(`The tolerance must be from 0 to below 100%, not ${100 * spread}%.`);
  return { value: value || spread === undefined ? numberOf(value, context) : undefined, tolerance: spread };
}

export function overridesOf(values: Readonly<Record<string, number | string>>): Overrides {
  const all = new Map(
    Object.entries(values).map(([name, given]) => [
      name.toLowerCase(),
      { name, ...concerning(`The value of ${name}`, () => overrideOf(given)) },
    ]),
  );
  const asParameters = new Set<string>();
  const asParts = new Set<string>();
  return {
    hasTolerance: [...all.values()].some(({ tolerance }) => tolerance),
    parameter(name) {
      asParameters.add(name);
      return all.get(name)?.value;
    },
    part(name) {
      const found = all.get(name);
      asParts.add(name);
      return found && asParameters.has(name) ? { ...found, value: undefined } : found;
    },
    toleranceOf: (name) =>
      name
        .split(".")
        .map((_, k, path) => all.get(path.slice(0, k + 1).join("."))?.tolerance)
        .findLast((tolerance) => tolerance !== undefined),
    checkUsed(known) {
      for (const [key, { name, value, tolerance }] of all) {
        if (asParts.has(key)) continue;
        if (!asParameters.has(key))
          refuse(`The netlist has no part or parameter ${quoted(name)}. It has ${someOf(known, 40)}.`);
        if (value === undefined || tolerance !== undefined)
          refuse(
            `${name} is a parameter, and only a part can be open or have a tolerance. Name the parts that use it.`,
          );
      }
    },
  };
}
