// Which of a subcircuit's pins are the inputs and outputs of its op-amps.
import { SplinewireError } from "@splinewire/signal";
import { quoted } from "@splinewire/signal-io/internal";

export interface PinOrder {
  /** The pins' names, with spaces between them. */
  readonly text: string;
  readonly count: number;
  /** For each amplifier, its pins' places. */
  readonly units: readonly { readonly plus: number; readonly minus: number; readonly out: number }[];
}

/** SPICE's convention for one amplifier, and the packages' own order for two and for four. */
const USUAL: Readonly<Record<number, string | undefined>> = {
  3: "in+ in- out",
  5: "in+ in- v+ v- out",
  8: "out1 in1- in1+ v- in2+ in2- out2 v+",
  14: "out1 in1- in1+ v+ in2+ in2- out2 out3 in3- in3+ v- in4+ in4- out4",
};
/** LTspice's own three-pin `opamp` has its inverting input first. */
const LTSPICE = "in- in+ out";

const ROLES = {
  plus: /^(v?in?(\+|p|pos|plus)|(\+|p)v?in|\+|p|pos|plus|non?inv\w*|ni)$/,
  minus: /^(v?in?(-|n|m|neg|minus)|(-|n|m)v?in|-|n|m|neg|minus|inv\w*)$/,
  out: /^v?o(ut(put)?)?$/,
};

/** Nothing, unless each amplifier has all three of its pins, once. */
function orderOfNames(names: readonly string[]): PinOrder | undefined {
  const units = new Map<string, Partial<Record<keyof typeof ROLES, number[]>>>();
  for (const [place, written] of names.entries()) {
    const name = written.toLowerCase().replaceAll("_", "").replace("−", "-");
    const [unit = ""] = /\d|(?<=in[-+pnm]?|out)[a-d](?=[-+]?$)/.exec(name) ?? [];
    // With no supplies among the pins, V+ and V− are the inputs.
    const bare = name.replace(unit, "").replace(names.length === 3 ? /^v(?=[-+pnm]$)/ : /^$/, "");
    for (const role of ["plus", "minus", "out"] as const)
      if (ROLES[role].test(bare))
        units.set(unit, { ...units.get(unit), [role]: [...(units.get(unit)?.[role] ?? []), place] });
  }
  const whole = [...units.values()].flatMap(({ plus = [], minus = [], out = [] }) =>
    [plus, minus, out].every(({ length }) => length === 1)
      ? { plus: plus[0], minus: minus[0], out: out[0] }
      : [],
  );
  return whole.length > 0 && whole.length === units.size
    ? { text: names.join(" "), count: names.length, units: whole }
    : undefined;
}

/** The user's orders, by the name of a model or of one use of it, or else by the number of pins. */
export type PinOrders = ReadonlyMap<string | number, PinOrder>;

/** Reads `in- in+ out; TL072: out1 in1- in1+ …`. */
export function parsePinOrders(text: string): PinOrders {
  const orders = text
    .split(/[;\n]/)
    .filter((item) => item.trim())
    .map((item) => {
      const [list, name] = item.split(":").reverse();
      const order = orderOfNames(list.split(/[\s,]+/).filter(Boolean));
      if (order) return [name?.trim().toLowerCase() ?? order.count, order] as const;
      throw new SplinewireError(
        "invalid-argument",
        `The pin order ${quoted(item)} must have in+, in- and out once for each amplifier, as in "${USUAL[5]}" or "${USUAL[8]}".`,
      );
    });
  return new Map(orders);
}

/** One amplifier in the usual package of eight pins. */
const SINGLE = "nc in- in+ v- nc out v+ nc";

/** By its pins' names if they tell, or else by their number, the likelier first. `names` is empty for a model that is absent. */
export function likelyOrders(model: string, names: readonly string[], count: number): PinOrder[] {
  const named = orderOfNames(names);
  if (named) return [named];
  if (names.some((name) => /^(v?in(put)?|adj|drain|gate|base|anode)$/.test(name))) return [];
  const usual = count === 3 && model.toLowerCase() === "opamp" && names.length === 0 ? LTSPICE : USUAL[count];
  return [usual, ...(count === 8 ? [SINGLE] : [])].flatMap(
    (text = "") => orderOfNames(text.split(" ")) ?? [],
  );
}
