// The part of a circuit that matters: the unknowns that depend on the input, and on which the output depends.
import { type AnalogFilter, SplinewireError } from "@splinewire/signal";
import { once, someOf } from "@splinewire/signal/internal";
import { driveOf, equationsOf, type Stamp, stampsOf } from "./equations.ts";
import { matchEquations, reachable } from "./matching.ts";
import {
  type Combination,
  currentIn,
  GROUND,
  isIndependent,
  nameAndPlace,
  type Part,
  type Source,
  sensedBy,
  type Unknown,
  voltageAt,
} from "./parts.ts";
import { type System, transferOf } from "./transfer.ts";

const MAX_UNKNOWNS = 1000;

export interface Path extends System {
  /** The parts that have a say in the transfer function. */
  readonly parts: readonly Part[];
  /** Refuses a circuit that is singular. */
  transfer(): AnalogFilter;
}

export interface Network {
  /** Whether the first unknown depends on the second. */
  dependsOn(one: Unknown, other: Unknown): boolean;
  reaches(source: Source, output: Combination): boolean;
  /** Refuses a part on it that cannot be analysed, and a floating node. */
  pathBetween(source: Source, output: Combination): Path;
}

function refuse(message: string): never {
  throw new SplinewireError("singular", message);
}

function listsBy<Key, Value>(pairs: Iterable<readonly [Key, Value]>): (key: Key) => Value[] {
  const lists = new Map<Key, Value[]>();
  for (const [key, value] of pairs) lists.get(key)?.push(value) ?? lists.set(key, [value]);
  return (key) => lists.get(key) ?? [];
}

/** The nodes from which current has a way to ground. */
function groundedNodes(parts: readonly Part[]): Set<string> {
  const links = parts.flatMap((part) => {
    if (part.kind === "I" && isIndependent(part)) return [];
    const [first, ...others] = part.kind === "opAmp" ? [GROUND, ...part.nodes] : part.nodes;
    return others.flatMap((node) => [[first, node] as const, [node, first] as const]);
  });
  return reachable([GROUND], listsBy(links));
}

export function networkOf(parts: readonly Part[]): Network {
  const stamps = stampsOf(parts);
  const equations = equationsOf(stamps);
  const equationFor = matchEquations(equations);
  const unknownOf = new Map([...equationFor].map(([unknown, equation]) => [equation, unknown]));
  const needsOf = (unknown: Unknown): Unknown[] => [
    ...(equations.get(equationFor.get(unknown) as Unknown)?.keys() ?? []),
  ];
  const usersOf = listsBy(
    [...equationFor.keys()].flatMap((user) => needsOf(user).map((need) => [need, user] as const)),
  );
  const drivenBy = (source: Source): Set<Unknown> =>
    reachable(
      driveOf(source).flatMap(([equation]) => unknownOf.get(equation) ?? []),
      usersOf,
    );
  const neededFor = (output: Combination): Set<Unknown> =>
    reachable(
      output.flatMap(([unknown]) => (unknown === voltageAt(GROUND) ? [] : unknown)),
      needsOf,
    );
  const partsAt = once(() =>
    listsBy(
      parts.flatMap((part) =>
        [...new Set([currentIn(part.name), ...part.nodes.map(voltageAt), ...sensedBy(part)])].map(
          (unknown) => [unknown, part] as const,
        ),
      ),
    ),
  );
  const namesAt = (unknowns: readonly Unknown[]): string =>
    someOf([...new Set(unknowns.flatMap(partsAt()))].map(nameAndPlace), 6);

  function refuseFloating(unknowns: readonly Unknown[]): never {
    const nodes = someOf(unknowns.map((unknown) => unknown.slice(2)));
    return refuse(
      `${unknowns.length > 1 ? `Nodes ${nodes} are` : `Node ${nodes} is`} floating, with no path to ground. Look at ${namesAt(unknowns)}.`,
    );
  }

  function refuseSingular(unknowns: readonly Unknown[]): never {
    return refuse(
      `The circuit is singular: its equations have no single solution around ${namesAt(unknowns)}. ` +
        (unknowns.flatMap(partsAt()).some(({ kind }) => kind === "opAmp")
          ? "Check the order of the op-amp's pins, and that nothing else drives its output."
          : "Look for a loop of voltage sources, an output that is shorted, or controlled sources that cancel."),
    );
  }

  function pathBetween(source: Source, output: Combination): Path {
    const [driven, needed] = [drivenBy(source), neededFor(output)];
    const unknowns = [...needed].filter((unknown) => driven.has(unknown));
    // Each equation is renamed for the unknown that it settles.
    const inside = new Set(unknowns);
    const renamed = (equation: Unknown): Unknown[] =>
      [unknownOf.get(equation) as Unknown].filter((own) => inside.has(own));
    const own = stamps.flatMap((stamp): Stamp[] =>
      inside.has(stamp.unknown) ? renamed(stamp.equation).map((equation) => ({ ...stamp, equation })) : [],
    );
    const involved = [...new Set(own.map(({ part }) => part))];
    const opaque = involved.filter((part) => part.kind === "opaque");
    if (opaque.length > 0)
      throw new SplinewireError(
        "invalid-file",
        opaque[0].reason +
          (opaque.length > 1 ? ` Nor can ${someOf(opaque.slice(1).map(nameAndPlace))} be analysed.` : ""),
      );
    const grounded = groundedNodes(parts);
    const floating = [...needed].filter(
      (unknown) => unknown.startsWith("v:") && !grounded.has(unknown.slice(2)),
    );
    if (floating.length > 0) refuseFloating(floating);
    const unsettled = [...needed].filter((unknown) => !equationFor.has(unknown));
    if (unsettled.length > 0) refuseSingular(unsettled);
    // An equation that is left over contradicts the others as soon as the signal reaches it.
    for (const [equation, row] of equations) {
      const isReached =
        driveOf(source).some(([each]) => each === equation) ||
        [...row.keys()].some((each) => driven.has(each));
      if (isReached && !unknownOf.has(equation)) refuseSingular([equation, ...row.keys()]);
    }
    if (unknowns.length > MAX_UNKNOWNS)
      throw new SplinewireError(
        "limit-exceeded",
        `The signal's path has ${unknowns.length} voltages and currents, and the limit is ${MAX_UNKNOWNS}. Analyse it in sections.`,
      );
    const system: System = {
      unknowns,
      stamps: own,
      input: driveOf(source).flatMap(([equation, gain]) =>
        renamed(equation).map((each) => [each, gain] as const),
      ),
      output: output.filter(([unknown]) => inside.has(unknown)),
    };
    return { ...system, parts: involved, transfer: () => transferOf(system, refuseSingular) };
  }

  return {
    dependsOn: (one, other) => neededFor([[one, 1]]).has(other),
    reaches(source, output) {
      const needed = neededFor(output);
      return [...drivenBy(source)].some((unknown) => needed.has(unknown));
    },
    pathBetween,
  };
}
