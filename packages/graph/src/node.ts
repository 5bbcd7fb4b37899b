import type { Pane, Plot, PlotView } from "@splinewire/signal";
import type { Parameter, ParameterValue } from "./parameters.ts";
import type { InputPort, InputValue, OutputPort, PortValues } from "./ports.ts";

type Inputs = Readonly<Record<string, InputPort>>;
type Outputs = Readonly<Record<string, OutputPort>>;
type Parameters = Readonly<Record<string, Parameter>>;

/** A measured or derived value. */
export interface Figure {
  readonly title: string;
  readonly value: number | boolean | string;
  readonly unit?: string;
}

/** A plot that is computed when it is looked at, and again for each zoom. */
export interface PlotSource {
  readonly title: string;
  draw(view: PlotView): Plot;
}

/** Images side by side, which share one zoom. */
export interface Picture {
  readonly title: string;
  readonly panes: readonly Pane[];
  /** A parameter that holds a convex quadrilateral's corners, in fractions of the picture, to be dragged on it. */
  readonly corners?: string;
}

/** What a node reports beside its outputs. Keys are stable names. */
export interface Report {
  readonly figures?: Readonly<Record<string, Figure>>;
  readonly plots?: Readonly<Record<string, PlotSource>>;
  readonly pictures?: Readonly<Record<string, Picture>>;
  /** Contents by file name. The command line writes them, and the editor offers to. */
  readonly files?: Readonly<Record<string, Uint8Array>>;
  readonly warnings?: readonly string[];
}

export interface RunContext<I extends Inputs, P extends Parameters> {
  readonly inputs: { readonly [Name in keyof I]: InputValue<I[Name]> };
  readonly parameters: { readonly [Name in keyof P]: ParameterValue<P[Name]> };
  /** The titles of the nodes wired to each input, for legends and messages. */
  readonly sources: { readonly [Name in keyof I]: readonly string[] };
  readonly title: string;
  /** Aborted when the result is no longer wanted. */
  readonly signal: AbortSignal;
  /** Long work says how far it is, from 0 to 1, and now and then awaits a timer so that it can be cancelled. */
  progress(fraction: number): void;
}

export interface RunResult<O extends Outputs> extends Report {
  /** An output may be left out when the optional input that it comes from is not wired. */
  readonly outputs?: { readonly [Name in keyof O]?: PortValues[O[Name]["kind"]] };
}

/** Everything about a node but its behaviour, as plain data. */
export interface NodeDescription<I = Inputs, O = Outputs, P = Parameters> {
  /** `plugin.name`. Documents store it, so it never changes. */
  readonly id: string;
  readonly title: string;
  /** The palette's heading for it. */
  readonly category: string;
  readonly help: string;
  /** What it computes, in TeX. */
  readonly equation?: string;
  readonly inputs: I;
  readonly outputs: O;
  readonly parameters: P;
  /** Lets digital inputs differ in rate, which the engine otherwise refuses. */
  readonly mixedRates?: boolean;
  /** Offers it as the mend for a wire between its input's kind and its output's. */
  readonly bridge?: boolean;
}

export interface NodeDefinition<
  I extends Inputs = Inputs,
  O extends Outputs = Outputs,
  P extends Parameters = Parameters,
> extends NodeDescription<I, O, P> {
  /** Must be pure: results are cached by inputs and parameters. */
  run(context: RunContext<I, P>): RunResult<O> | Promise<RunResult<O>>;
}

/** Declares a node. The types that `run` sees follow from the ports and parameters. */
export function defineNode<const I extends Inputs, const O extends Outputs, const P extends Parameters>(
  definition: NodeDefinition<I, O, P>,
): NodeDefinition {
  return definition as unknown as NodeDefinition;
}

export interface Plugin {
  /** The prefix of its nodes' ids. */
  readonly id: string;
  readonly title: string;
  readonly nodes: readonly NodeDefinition[];
}

export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
