import type {
  AnalogFilter,
  AnalogSignal,
  DiscreteFilter,
  Farrow,
  Image,
  SampledSignal,
  SplineBasis,
  Wavelet,
} from "@splinewire/signal";

/** What travels on each kind of wire. A plugin with a kind of its own adds to this by module augmentation. */
export interface PortValues {
  analog: AnalogSignal;
  sampled: SampledSignal;
  analogFilter: AnalogFilter;
  digitalFilter: DiscreteFilter;
  basis: SplineBasis;
  image: Image;
  wavelet: Wavelet;
  farrow: Farrow;
}

/** The id of a kind of wire. */
export type PortKind = keyof PortValues;

/** The declaration of a node's output. */
export interface OutputPort {
  readonly title: string;
  readonly kind: PortKind;
}

/** The declaration of a node's input. */
export interface InputPort {
  readonly title: string;
  /** One kind, or all that it accepts. */
  readonly kind: PortKind | readonly PortKind[];
  /** Lets it be left unwired. `run` then gets `undefined`, or an empty list. */
  readonly optional?: boolean;
  /** Takes several wires, and gives `run` a list. */
  readonly multiple?: boolean;
}

/** @internal */
export const kindsOf = (port: InputPort): PortKind[] => [port.kind].flat();

export const isSignalKind = (kind: PortKind): boolean => kind === "analog" || kind === "sampled";

type ValueOf<Kind> = Kind extends readonly PortKind[]
  ? PortValues[Kind[number]]
  : PortValues[Kind & PortKind];

/** @internal */
export type InputValue<Port extends InputPort> = Port extends { multiple: true }
  ? readonly ValueOf<Port["kind"]>[]
  : Port extends { optional: true }
    ? ValueOf<Port["kind"]> | undefined
    : ValueOf<Port["kind"]>;
