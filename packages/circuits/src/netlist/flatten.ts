// Expands a deck's subcircuits into one list of parts.
import { concerning } from "@splinewire/signal";
import { capitalized, quoted } from "@splinewire/signal-io/internal";
import { GROUND, nameAndPlace, type Part } from "../nodal/parts.ts";
import { type Block, blockOf, definitionIn, MAX_NESTING } from "./deck.ts";
import { partsOf } from "./elements.ts";
import { numberOf } from "./expression.ts";
import { fieldsOf } from "./fields.ts";
import { refuse, refuseSize, type Statement } from "./lines.ts";
import { type OpAmpOptions, replaceOpAmp } from "./op-amps.ts";
import { likelyOrders, type PinOrder, type PinOrders } from "./pin-orders.ts";
import { type Reading, type Scope, scopeOf } from "./scope.ts";

const MAX_PARTS = 20_000;

/** The statements that `.if` lets through. */
function chosenIn(scope: Scope): Statement[] {
  const branches: { isOn: boolean; wasOn: boolean }[] = [];
  const chosen = scope.block.statements.filter(({ text, place }) => {
    const [, command, test] = /^\.(if|elseif|else|endif)\b(.*)/i.exec(text.toLowerCase()) ?? [];
    if (!command) return branches.at(-1)?.isOn ?? true;
    const old =
      command === "if"
        ? undefined
        : (branches.pop() ?? refuse(`${capitalized(place)} has .${command}, with no .if before it.`));
    if (command === "endif") return false;
    const isOpen = (branches.at(-1)?.isOn ?? true) && !old?.wasOn;
    const isOn =
      isOpen &&
      (command === "else" || concerning(capitalized(place), () => numberOf(test.trim(), scope)) !== 0);
    branches.push({ isOn, wasOn: isOn || !isOpen });
    return false;
  });
  return branches.length > 0 ? refuse("An .if has no .endif.") : chosen;
}

/** An op-amp has gain. One of transistors also has supplies, so with three pins it is a transistor's own model. */
function mayBeOpAmp(parts: readonly Part[], pins: number): boolean {
  const devices = parts.flatMap((part) => (part.kind === "opaque" ? (part.device ?? []) : []));
  const hasTransistor = devices.some((letter) => /[qjmz]/.test(letter));
  const hasGain =
    devices.some((letter) => /[abefgh]/.test(letter)) ||
    parts.some((part) => "controls" in part && part.controls.length > 0);
  return hasTransistor ? pins > 3 : hasGain;
}

/** A library's subcircuit stands alone if nothing else calls it, as in an exported filter. */
function loneSubcircuit({ statements, subcircuits }: Block): Block | undefined {
  const all = [...subcircuits.values()];
  const called = new Set(
    all.flatMap((each) => each.statements.map(({ text }) => fieldsOf(text).words.at(-1)?.toLowerCase())),
  );
  const lone = all.filter(({ name }) => !called.has(name.toLowerCase()));
  return statements.length === 0 && lone.length === 1 ? lone[0] : undefined;
}

/** The nodes that a voltage source holds against ground. */
function suppliesIn({ block, node }: Scope): Set<string> {
  const pairs = block.statements
    .filter(({ text }) => /^v/i.test(text))
    .map(({ text }) =>
      text
        .split(/[\s,]+/)
        .slice(1, 3)
        .map(node),
    );
  return new Set(
    pairs.flatMap((ends) => (ends.includes(GROUND) ? ends.filter((end) => end !== GROUND) : [])),
  );
}

export interface Flattened {
  readonly parts: readonly Part[];
  /** The first pin, if the netlist is only a subcircuit. */
  readonly inputPin?: string;
}

export function flatten(reading: Reading, orders: PinOrders, options: OpAmpOptions): Flattened {
  const { top } = reading.deck;
  const usedOrders = new Set<PinOrder | undefined>();
  const outer = scopeOf(reading, top);
  const supplies = suppliesIn(outer);
  let count = 0;

  function instance({ text, place }: Statement, caller: Scope, trail: readonly Block[]): Part[] {
    const { words, named } = fieldsOf(text);
    if (words.length < 3)
      refuse(`${quoted(text)} on ${place} needs nodes, and then the name of a subcircuit.`);
    const [name, model] = [caller.prefix + words[0], words.at(-1) as string];
    const subject = nameAndPlace({ name, place });
    const nodes = words
      .slice(1, -1)
      .flatMap((word) => word.match(/[^\s(),]+/g) ?? [])
      .map(caller.node);
    const block = definitionIn(caller.block, ({ subcircuits }) => subcircuits.get(model.toLowerCase()));
    const opaque = (cause: string, device?: string): Part[] => [
      {
        kind: "opaque",
        name,
        place,
        nodes: [...nodes, GROUND],
        senses: [],
        reason: `${subject} ${cause}.`,
        device,
      },
    ];
    if (block && trail.includes(block)) refuse(`${subject} calls ${model} from inside itself.`);
    if (trail.length >= MAX_NESTING) refuseSize(`Subcircuits nest more than ${MAX_NESTING} deep.`);
    if (block && block.pins.length !== nodes.length)
      return opaque(`has ${nodes.length} nodes, and ${model} has ${block.pins.length} pins`);
    if (block && named.has("m") && !block.parameters.has("m"))
      return opaque("has a multiplier, m. Write out its copies");
    const scope = scopeOf(reading, block ?? blockOf(model, place), { caller, name, nodes, values: named });
    const replace = (order: PinOrder, reason: "absent" | "nonlinear" | "named"): Part[] => {
      usedOrders.add(order);
      if (order.count !== nodes.length)
        refuse(`${subject} has ${nodes.length} pins, and the order given for it has ${order.count}.`);
      return replaceOpAmp(scope, { place, nodes, order, reason }, options);
    };
    const own = orders.get(name.toLowerCase()) ?? orders.get(model.toLowerCase());
    if (own) return replace(own, block ? "named" : "absent");
    // A two-port's third pin is often ground. An op-amp's output is never that, nor a supply.
    const order =
      orders.get(nodes.length) ??
      likelyOrders(model, block?.pins ?? [], nodes.length).find(
        ({ units }) =>
          units.some(({ out }) => nodes[out] !== GROUND) &&
          !units.some(({ out }) => supplies.has(nodes[out])),
      );
    if (!block)
      return order
        ? replace(order, "absent")
        : opaque(
            `calls ${model}, which is not defined. Include its library, or if it is an op-amp, give the order of its ${nodes.length} pins`,
            "x",
          );
    const parts = expand(scope, [...trail, block]);
    const isNonlinear = parts.some(
      (part) =>
        part.kind === "opaque" &&
        part.device &&
        !part.nodes.every((node) => node === GROUND || supplies.has(node)),
    );
    if (order && isNonlinear && mayBeOpAmp(parts, nodes.length)) return replace(order, "nonlinear");
    if ((nodes[block.pins.indexOf("gnd")] ?? GROUND) === GROUND) return parts;
    const doubt = `${subject}: the pin named gnd goes to what it is wired to, as written. In ngspice it would be ground.`;
    return parts.map((part) => ({ ...part, doubts: [...(part.doubts ?? []), doubt] }));
  }

  function expand(scope: Scope, trail: readonly Block[]): Part[] {
    const places = new Map<string, string>();
    return chosenIn(scope).flatMap((statement) => {
      if (++count > MAX_PARTS)
        refuseSize(`With its subcircuits expanded, the netlist has more than ${MAX_PARTS} parts.`);
      const [written] = statement.text.split(/[\s,]/, 1);
      const name = (scope.prefix + written).toLowerCase();
      const { open, value, tolerance } = reading.overrides.part(name) ?? {};
      const hasValue = /^[rlckefghb]/i.test(written);
      if (value !== undefined && !hasValue) refuse(`${written} has no value to set. It can only be "open".`);
      if (tolerance && !/^[rlcx]/i.test(written))
        refuse(`${written} cannot have a tolerance. Only R, L, C and subcircuits can.`);
      const parts = open
        ? []
        : /^x/i.test(written)
          ? instance(statement, scope, trail)
          : partsOf(statement, scope, value);
      if (places.has(name))
        refuse(`Two parts are named ${written}, on ${places.get(name)} and ${statement.place}. Rename one.`);
      places.set(name, statement.place);
      return parts;
    });
  }

  const lone = loneSubcircuit(top);
  const parts = expand(
    lone
      ? scopeOf(reading, { ...lone, parameters: new Map([...top.parameters, ...lone.parameters]) })
      : outer,
    [],
  );
  for (const [key, order] of orders)
    if (!usedOrders.has(order))
      refuse(
        typeof key === "number"
          ? `A pin order has ${key} pins, and no op-amp that is replaced has as many.`
          : `A pin order names ${quoted(key)}, which the netlist does not call.`,
      );
  return { parts, inputPin: lone?.pins[0] };
}
