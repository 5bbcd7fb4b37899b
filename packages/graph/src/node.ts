import type { LoopBlock } from "@splinewire/signal";
import type { LoopSolver } from "./loop-solver.ts";
import type { Parameter, ParameterValue } from "./parameters.ts";
import type { PortKindDefinition } from "./port-kinds/declaration.ts";
import type { InputPort, InputValue, OutputPort, PortValues } from "./ports.ts";
import type { Report } from "./report.ts";

/** @inline */
type Inputs = Readonly<Record<string, InputPort>>;
/** @inline */
type Outputs = Readonly<Record<string, OutputPort>>;
/** @inline */
type Parameters = Readonly<Record<string, Parameter>>;

/** What a node's `run` is given. */
export interface RunContext<I extends Inputs, P extends Parameters> {
  /** The value at each input. Other nodes share it, so it must not be changed. */
  readonly inputs: { readonly [Name in keyof I]: InputValue<I[Name]> };
  /** Checked values. Numbers are in their `unit`. */
  readonly parameters: { readonly [Name in keyof P]: ParameterValue<P[Name]> };
  /** The titles of the nodes wired to each input, for legends and messages. */
  readonly sources: { readonly [Name in keyof I]: readonly string[] };
  /** This node's, as the user sees it. */
  readonly title: string;
  /** Aborted when the result is no longer wanted. */
  readonly signal: AbortSignal;
  /** Long work says how far it is, from 0 to 1, and now and then awaits a timer so that it can be cancelled. */
  progress(fraction: number): void;
  /** Whether it runs on an excerpt, when only its outputs and plots are used. @internal */
  readonly onExcerpt?: boolean;
}

/** What a node's `inLoop` is given. The signals do not exist yet, so its `inputs` are only the designs. */
export interface LoopContext<I extends Inputs, P extends Parameters>
  extends Pick<RunContext<I, P>, "parameters" | "sources"> {
  /** The value at each input that does not take a signal. */
  readonly inputs: {
    readonly [Name in keyof I as I[Name]["kind"] extends "analog" | "sampled" ? never : Name]: InputValue<
      I[Name]
    >;
  };
}

/** What a node's `run` returns. */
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
  /** A sentence or two, for the inspector. */
  readonly help: string;
  /** What it computes, in TeX. */
  readonly equation?: string;
  readonly inputs: I;
  readonly outputs: O;
  readonly parameters: P;
  /** Lets digital inputs differ in rate, which the engine otherwise refuses. */
  readonly mixedRates?: boolean;
  /** The editor offers to insert it where a wire's two kinds differ and it converts between them. */
  readonly bridge?: boolean;
  /** Present if it can stand in a feedback loop. Text says that it cannot, and what to use there. */
  readonly inLoop?: unknown;
  /**
   * Those kinds of its ports that are not built in. The registry fills it in, so that they go wherever the node does.
   * @internal
   */
  readonly portKinds?: readonly PortKindDefinition[];
}

/** A node type: its description, and the function that computes it. */
export interface NodeDefinition<
  I extends Inputs = Inputs,
  O extends Outputs = Outputs,
  P extends Parameters = Parameters,
> extends NodeDescription<I, O, P> {
  /** Must be pure, since results are cached by inputs and parameters. What it throws is shown on the node. */
  run(context: RunContext<I, P>): RunResult<O> | Promise<RunResult<O>>;
  /**
   * Lets it stand in a feedback loop, where this is called in place of `run` to say what kind of block it is. The
   * block takes its signal inputs in order, and gives its one output. For a node that cannot, text says what to use.
   */
  readonly inLoop?: string | ((context: LoopContext<I, P>) => LoopBlock);
  /**
   * Its plugin's. The registry fills it in, so that an engine has it wherever that plugin is registered.
   * @internal
   */
  readonly loopSolver?: LoopSolver;
}

/**
 * Declares a node. The types that `run` sees follow from the ports and parameters.
 * @example
 * ```js
 * import { createRegistry, defineNode, definePlugin } from "@splinewire/graph";
 *
 * const nyquist = defineNode({
 *   id: "mine.nyquist",
 *   title: "Nyquist frequency",
 *   category: "Instruments",
 *   help: "Half of the sample rate.",
 *   inputs: { in: { title: "in", kind: "sampled" } },
 *   outputs: {},
 *   parameters: {},
 *   run: ({ inputs }) => ({ figures: { f: { title: "Nyquist", value: inputs.in.rate / 2, unit: "Hz" } } }),
 * });
 * const plugin = definePlugin({ id: "mine", title: "My nodes", nodes: [nyquist] });
 * console.log(createRegistry([plugin]).has("mine.nyquist")); // true
 * ```
 */
export function defineNode<const I extends Inputs, const O extends Outputs, const P extends Parameters>(
  definition: NodeDefinition<I, O, P>,
): NodeDefinition {
  return definition as unknown as NodeDefinition;
}

/** A set of node types. */
export interface Plugin {
  /** The prefix of its nodes' ids: a name other than `graph` or `subsystem`. */
  readonly id: string;
  readonly title: string;
  readonly nodes: readonly NodeDefinition[];
  /** Kinds of port beyond the built-in ones. To use another plugin's kind, list it here too. */
  readonly portKinds?: readonly PortKindDefinition[];
  /**
   * A plugin that some of its nodes have moved from, keeping their ids.
   * @internal
   */
  readonly inheritsIdsFrom?: string;
  /** @internal */
  readonly loopSolver?: LoopSolver;
}

/** Declares a plugin. Its module exports the result as `plugin`, or by default. `createRegistry` checks it. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
