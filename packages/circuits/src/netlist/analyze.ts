import { frequencyResponse } from "@splinewire/core-filters";
import { type AnalogFilter, complex, formatComplex, SplinewireError } from "@splinewire/signal";
import { someOf } from "@splinewire/signal/internal";
import { isPassive, nameAndPlace, type Part, voltageAt } from "../nodal/parts.ts";
import { type Network, networkOf, type Path } from "../nodal/path.ts";
import { type PartSensitivity, rankParts } from "../nodal/sensitivity.ts";
import { BOARD_OPTIONS } from "../option-table.ts";
import { type Deck, readDeck } from "./deck.ts";
import { flatten } from "./flatten.ts";
import { refuse } from "./lines.ts";
import { describeReplaced, isReplacement, type OpAmpOptions, type ReplacedOpAmp } from "./op-amps.ts";
import { overridesOf } from "./overrides.ts";
import { parsePinOrders } from "./pin-orders.ts";
import { balancedInput, checkReferences, likelyInput, looseEnds, namedInput, outputOf } from "./ports.ts";
import type { Reading } from "./scope.ts";
import { randomnessOf, type ToleranceOptions, tolerancesOf, varyParts } from "./tolerances.ts";

/** What to measure in a netlist, and what to change in it. */
export interface NetlistOptions extends OpAmpOptions, ToleranceOptions {
  /** A node, `V(a,b)` or `I(part)`. Without it, the refusal lists the nodes. */
  readonly output?: string;
  /** A source, a node to drive, or `V(a,b)` for a balanced drive. By default port 1, or else the source that has an AC value or a waveform. */
  readonly input?: string;
  /**
   * In place of the netlist's, by the name of a part or a parameter, such as `R1`, `X1.C2` or `XU1.gbw`. Text may be
   * arithmetic, may end in a tolerance as `4.7k ± 1%` does, or may be `open`. In it M is mega.
   */
  readonly values?: Readonly<Record<string, number | string>>;
  /**
   * The order of a replaced op-amp's pins, such as `in- in+ out`. It serves every model with that many. After a name and a
   * colon it serves that model or part, which is then replaced even if it is linear. Semicolons part several.
   */
  readonly pins?: string;
  /**
   * Gives the bytes of a file that the netlist includes. The path is absolute, or from the netlist's folder. For a file that is
   * not there it gives `undefined`, or throws a `SplinewireError` that says why. By default none is there.
   */
  readonly include?: (path: string) => Uint8Array | undefined;
}

/** A circuit's transfer function, with how it was found. */
export interface CircuitFilter extends AnalogFilter {
  /** The source. The transfer function is for one volt or ampere of it, whatever its AC value. */
  readonly input: string;
  /** The op-amps on the signal's path that were replaced. */
  readonly replaced: readonly ReplacedOpAmp[];
  /** The resistors, inductors, capacitors and couplings on the path, most sensitive first. */
  readonly sensitivities: readonly PartSensitivity[];
  /** What was assumed or left out, and what looks like a mistake. */
  readonly warnings: readonly string[];
}

const PROBES = 24;

/** Frequencies at which the gain is within 6 dB of its peak: every resonance, and a spread of others. */
function passbandOf(filter: AnalogFilter): number[] {
  const corners = filter.poles.map((pole) => complex.abs(pole) / (2 * Math.PI)).filter(Boolean);
  const [low, high] = corners.length > 0 ? [Math.min(...corners) / 10, Math.max(...corners) * 10] : [1, 1];
  // A lossless resonance has no finite peak, so it is passed at a distance.
  const resonances = filter.poles.flatMap(([re, im]) =>
    im > 0
      ? [-1, 0, 1]
          .map((side) => Math.abs(im + side * (re || im / 100)) / (2 * Math.PI))
          .filter((_, k) => re || k !== 1)
      : [],
  );
  const all = [...Array.from({ length: 200 }, (_, k) => low * (high / low) ** (k / 199)), ...resonances].sort(
    (a, b) => a - b,
  );
  const gains = frequencyResponse(filter, all).map(complex.abs);
  const peak = Math.max(...gains.filter(Number.isFinite));
  const band = all.filter((_, k) => gains[k] >= peak / 2 && gains[k] <= peak);
  const count = Math.min(PROBES, band.length);
  return Array.from(
    { length: count },
    (_, k) => band[Math.round((k * (band.length - 1)) / Math.max(1, count - 1))],
  );
}

/** With its pins in the wrong order, a replaced op-amp would give a huge gain and no other sign. */
function checkFeedback({ parts }: Path, network: Network): void {
  for (const amplifier of parts.filter(isReplacement)) {
    const { model, pins } = amplifier.replaced;
    if (!amplifier.inputs.some((node) => network.dependsOn(voltageAt(node), voltageAt(amplifier.nodes[0]))))
      refuse(
        `${nameAndPlace(amplifier)} is taken for an op-amp with the pins ${pins}, but then has no feedback. Give its pin order, or a linear model of ${model}.`,
      );
  }
}

function stabilityWarnings({ zeros, poles }: AnalogFilter, hasReplaced: boolean): string[] {
  const growing = poles.find(([re]) => re > 0);
  const cure = hasReplaced ? "Check the order of the op-amps' pins." : "Look for positive feedback.";
  return [
    ...(growing
      ? [`The circuit is unstable: it has a pole at ${formatComplex(growing, 6)} rad/s. ${cure}`]
      : []),
    ...(zeros.length > poles.length
      ? [
          "The gain grows without bound at high frequencies. Add the resistance or capacitance that limits it.",
        ]
      : []),
  ];
}

const describeLoose = (loose: readonly (readonly [string, Part])[]): string =>
  loose.length > 0
    ? ` Only one part touches ${someOf(loose.map(([node, part]) => `node ${node}, which is ${nameAndPlace(part)}`))}.`
    : "";

function guessedPins(parts: readonly Part[]): string {
  const guessed = parts.filter(isReplacement).find(({ replaced }) => replaced.reason !== "named")?.replaced;
  return guessed
    ? ` ${guessed.part} is taken for an op-amp with the pins ${guessed.pins}. If that is wrong, give its pin order.`
    : "";
}

export interface Analysis extends Omit<CircuitFilter, "sensitivities"> {
  /** Whether a seed would change it. */
  readonly hasSpread: boolean;
  rank(): PartSensitivity[];
}

/** With no seed, every part has its marked value. */
export function analyzeDeck(deck: Deck, options: NetlistOptions, seed?: number): Analysis {
  const overrides = overridesOf(options.values ?? {});
  const random = seed === undefined ? undefined : randomnessOf(seed);
  const reading: Reading = {
    deck,
    overrides,
    random,
    effort: { depth: 0, steps: 0 },
    isRandom: false,
    doubts: [],
  };
  const flat = flatten(reading, parsePinOrders(options.pins ?? ""), options);
  if (flat.parts.length === 0) refuse(["The netlist has no parts.", ...deck.warnings].join(" "));
  overrides.checkUsed([
    ...deck.top.parameters.keys(),
    ...flat.parts.filter(isPassive).map(({ name }) => name),
  ]);
  checkReferences(flat.parts);
  const output = outputOf(options.output, flat.parts);
  const inputName = options.input?.trim() || flat.inputPin;
  const balanced = balancedInput(inputName ?? "", flat.parts);
  const named = balanced?.source ?? (inputName === undefined ? undefined : namedInput(inputName, flat.parts));
  const marked =
    balanced?.parts ?? (!named || flat.parts.includes(named) ? flat.parts : [...flat.parts, named]);
  const parts = random ? varyParts(marked, options, overrides, random) : marked;
  const network = networkOf(parts);
  const source = named ?? likelyInput(parts, network, output);
  const path = network.pathBetween(source, output);
  checkFeedback(path, network);
  const filter = path.transfer();
  const loose = [...looseEnds(parts, output)];
  if (filter.gain === 0)
    throw new SplinewireError(
      "singular",
      `No signal from ${source.name} reaches ${options.output}.${describeLoose(loose)}${guessedPins(parts)}`,
    );
  const onPath = new Set(path.parts);
  const replaced = [...new Set(path.parts.filter(isReplacement).map((part) => part.replaced))];
  const dangling = loose.filter(
    ([, part]) => isPassive(part) && part.nodes.some((node) => path.unknowns.includes(voltageAt(node))),
  );
  return {
    ...filter,
    input: source.name,
    replaced,
    warnings: [
      ...deck.warnings,
      // Whoever gives a gain-bandwidth knows that op-amps are replaced.
      ...(options.gainBandwidth === undefined ? describeReplaced(replaced) : []),
      ...(replaced.length === 0 &&
      (options.gainBandwidth ?? options.openLoopGain ?? options.outputResistance) !== undefined
        ? [
            "No op-amp is replaced, so the figures given for op-amps change nothing. To replace a linear model, give its name and pin order.",
          ]
        : []),
      ...new Set([...onPath].flatMap(({ doubts = [] }) => doubts)),
      ...(dangling.length > 0
        ? [`A part is left floating, and has no effect.${describeLoose(dangling)}`]
        : []),
      ...stabilityWarnings(filter, replaced.length > 0),
    ],
    hasSpread:
      reading.isRandom || overrides.hasTolerance || Object.values(tolerancesOf(options)).some(Boolean),
    rank: () => rankParts(path, passbandOf(filter)),
  };
}

/**
 * The zeros, poles and gain of a SPICE netlist, in the dialects of ngspice, LTspice and KiCad. They are found in exact
 * arithmetic, so their number is the true one. An op-amp whose model is absent or not linear is replaced by a one-pole amplifier.
 * Refuses any other nonlinear part on the signal's path, a floating node, a singular circuit and more than 64 poles.
 *
 * @example
 * ```js
 * import { analyzeNetlist } from "@splinewire/circuits";
 *
 * const netlist = ["RC low-pass", "V1 in 0 AC 1", "R1 in out 1k", "C1 out 0 1uF"].join("\n");
 * console.log(analyzeNetlist(netlist, { output: "out" }).poles.join()); // -1000,0
 * console.log(analyzeNetlist(netlist, { output: "out", values: { R1: "2k" } }).poles.join()); // -500,0
 * ```
 */
export function analyzeNetlist(netlist: string | Uint8Array, options: NetlistOptions = {}): CircuitFilter {
  const isBoard =
    overridesOf(options.values ?? {}).hasTolerance || Object.values(tolerancesOf(options)).some(Boolean);
  const seed = options.seed ?? (isBoard ? BOARD_OPTIONS.seed.default : undefined);
  const {
    rank,
    hasSpread: _,
    warnings,
    ...filter
  } = analyzeDeck(readDeck(netlist, options.include), options, seed);
  return { ...filter, sensitivities: rank(), warnings };
}
