// Puts a one-pole amplifier in the place of an op-amp's model that is absent, or that is not linear.
import { checkPositive, concerning, formatQuantity, SplinewireError } from "@splinewire/signal";
import { someOf } from "@splinewire/signal/internal";
import type { OpAmp, Part } from "../nodal/parts.ts";
import type { PinOrder } from "./pin-orders.ts";
import type { Scope } from "./scope.ts";

/** Ideal to ten digits, yet finite, so that an amplifier with no feedback is not singular. */
const IDEAL_GAIN = 1e10;

/** The figures of the amplifiers that replace op-amp models. By default each is the model's own parameter, or else ideal. */
export interface OpAmpOptions {
  /** The open-loop gain at 0 Hz, as a ratio. */
  readonly openLoopGain?: number;
  /** The gain-bandwidth product, in hertz. */
  readonly gainBandwidth?: number;
  /** The open-loop output resistance, in ohms. */
  readonly outputResistance?: number;
}

/** A use of a subcircuit that was replaced by one-pole amplifiers. */
export interface ReplacedOpAmp {
  /** Such as `XU1`. */
  readonly part: string;
  /** The subcircuit's name. */
  readonly model: string;
  /** Why it was replaced. */
  readonly reason: "absent" | "nonlinear" | "named";
  /** The order in which its pins were taken, such as `in+ in- v+ v- out`. */
  readonly pins: string;
  /** As a ratio. */
  readonly openLoopGain: number;
  /** In hertz. Absent for no limit. */
  readonly gainBandwidth?: number;
  /** In ohms. */
  readonly outputResistance: number;
}

export type Replacement = OpAmp & { readonly replaced: ReplacedOpAmp };

export const isReplacement = (part: Part): part is Replacement => "replaced" in part;

/** What models call each figure. The user's values go by the first name, or by any other. */
const NAMES = {
  openLoopGain: ["gain", "aol", "avol", "a0"],
  gainBandwidth: ["gbw", "gbp", "gbwp", "ugf"],
  outputResistance: ["rout", "ro"],
};

export function replaceOpAmp(
  scope: Scope,
  {
    place,
    nodes,
    order,
    reason,
  }: { place: string; nodes: readonly string[]; order: PinOrder; reason: ReplacedOpAmp["reason"] },
  options: OpAmpOptions,
): Replacement[] {
  const part = scope.prefix.slice(0, -1);
  const model = scope.block.name;
  function figure(which: keyof OpAmpOptions): number | undefined {
    const given = [part, model].flatMap((owner) =>
      NAMES[which].flatMap(
        (name) => scope.reading.overrides.parameter(`${owner}.${name}`.toLowerCase()) ?? [],
      ),
    );
    return given[0] ?? options[which] ?? NAMES[which].map(scope.own).find((value) => value !== undefined);
  }
  return concerning(`${part} (${place})`, () => {
    scope.reading.doubts = [];
    const openLoopGain = figure("openLoopGain") ?? IDEAL_GAIN;
    // KiCad's own model gives its pole instead.
    const pole = scope.own("pole");
    const gainBandwidth =
      figure("gainBandwidth") ?? (pole && openLoopGain < IDEAL_GAIN ? pole * openLoopGain : undefined);
    const outputResistance = figure("outputResistance") ?? 0;
    checkPositive("The open-loop gain", openLoopGain);
    checkPositive("The gain-bandwidth", gainBandwidth ?? 1);
    if (!(outputResistance >= 0 && outputResistance < Infinity))
      throw new SplinewireError(
        "invalid-argument",
        `The output resistance must be 0 or more, not ${outputResistance}.`,
      );
    const replaced = { part, model, reason, pins: order.text, openLoopGain, gainBandwidth, outputResistance };
    return order.units.map(({ plus, minus, out }, k) => ({
      kind: "opAmp",
      name: order.units.length > 1 ? `${part}.${"ABCDEFGH"[k] ?? k}` : part,
      place,
      nodes: [nodes[out]],
      inputs: [nodes[plus], nodes[minus]],
      gain: openLoopGain,
      gainBandwidth: gainBandwidth ?? Infinity,
      outputResistance,
      doubts: scope.reading.doubts.map((doubt) => `${part} (${place}): ${doubt}.`),
      replaced,
    }));
  });
}

const CAUSES = { absent: "is not defined", nonlinear: "is not linear", named: "has a pin order of yours" };

/** One sentence for each model, and for each set of figures that it has. */
export function describeReplaced(all: readonly ReplacedOpAmp[]): string[] {
  const groups = new Map<string, string[]>();
  for (const { part, model, reason, pins, openLoopGain, gainBandwidth, outputResistance } of all) {
    const figures = [
      `a gain of ${formatQuantity(openLoopGain, "", 4)}`,
      gainBandwidth ? `a gain-bandwidth of ${formatQuantity(gainBandwidth, "Hz", 4)}` : "unlimited bandwidth",
      `${formatQuantity(outputResistance, "Ω", 4)} of output resistance`,
    ];
    const rest = `${model} ${CAUSES[reason]}, and is replaced by an op-amp with ${figures.join(", ")}, and the pins ${pins}.`;
    groups.set(rest, [...(groups.get(rest) ?? []), part]);
  }
  return [...groups].map(([rest, parts]) => `${someOf(parts)}: ${rest}`);
}
