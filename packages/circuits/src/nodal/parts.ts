// A circuit with its subcircuits expanded. Nodes and parts are named in lower case, as SPICE ignores case.

export const GROUND = "0";

/** An unknown of the circuit's equations: a node's voltage, or the current through a part. */
export type Unknown = `v:${string}` | `i:${string}`;

export const voltageAt = (node: string): Unknown => `v:${node}`;
export const currentIn = (part: string): Unknown => `i:${part.toLowerCase()}`;

/** A weighted sum of unknowns. */
export type Combination = readonly (readonly [unknown: Unknown, gain: number])[];

interface Placed {
  /** As it was written, after the names of the subcircuits that it is in, as in `X1.R2`. */
  readonly name: string;
  /** Such as `line 12`. */
  readonly place?: string;
  /** The nodes at which it takes current. */
  readonly nodes: readonly string[];
  /** Warnings that count only if it is on the signal's path. */
  readonly doubts?: readonly string[];
}

export interface Passive extends Placed {
  readonly kind: "R" | "L" | "C";
  readonly value: number;
}

/** Mutual inductance. `value` is the coefficient k. */
export interface Coupling extends Placed {
  readonly kind: "K";
  readonly inductors: readonly string[];
  readonly value: number;
}

/** A voltage or current source. With no controls it is independent, and is zero unless it is the input. */
export interface Source extends Placed {
  readonly kind: "V" | "I";
  readonly controls: Combination;
  /** How likely an independent source is to be the input: 0 for a supply, and more for a signal. */
  readonly rank?: number;
}

/** A one-pole op-amp. Its only node is its output. */
export interface OpAmp extends Placed {
  readonly kind: "opAmp";
  readonly inputs: readonly [plus: string, minus: string];
  readonly gain: number;
  /** In hertz. It may be infinite. */
  readonly gainBandwidth: number;
  readonly outputResistance: number;
}

/** A part that cannot be analysed. It is refused only if it is on the signal's path. */
export interface Opaque extends Placed {
  readonly kind: "opaque";
  readonly senses: readonly Unknown[];
  /** A sentence that names it, and says why. */
  readonly reason: string;
  /** Its SPICE letter, if it is a sound part of a kind that is not linear or not known. */
  readonly device?: string;
}

export type Part = Passive | Coupling | Source | OpAmp | Opaque;

export const isPassive = (part: Part): part is Passive =>
  part.kind === "R" || part.kind === "L" || part.kind === "C";

export const isIndependent = (part: Part): part is Source =>
  (part.kind === "V" || part.kind === "I") && part.rank !== undefined;

export const nameAndPlace = ({ name, place }: Pick<Part, "name" | "place">): string =>
  place ? `${name} (${place})` : name;

/** What a part responds to, beside its own nodes. */
export function sensedBy(part: Part): readonly Unknown[] {
  if (part.kind === "opaque") return part.senses;
  if (part.kind === "opAmp") return part.inputs.map(voltageAt);
  if (part.kind === "K") return part.inductors.map(currentIn);
  return isPassive(part) ? [] : part.controls.map(([unknown]) => unknown);
}
