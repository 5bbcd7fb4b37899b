import type { Failed, Figure, GraphDocument, NodeDescription } from "@splinewire/graph";
import type { PluginSource } from "@splinewire/host/protocol";
import type { Reading, Size, Viewport } from "@splinewire/plot";
import type { Plot, PlotView } from "@splinewire/signal";
import type { FilterText, Preview } from "@splinewire/views";
import type { PlotInView } from "@splinewire/views/internal";

export interface PictureSummary {
  readonly name: string;
  readonly title: string;
  readonly corners?: string;
  readonly panes: readonly (Size & { readonly label: string })[];
}

/** What the page needs of a node's outcome, or of a wire's value. Signals stay in the worker. */
export interface NodeStatus {
  /** Changes whenever the node has been computed again. */
  readonly revision: number;
  /** Whether an edit has outdated it. The page sets this. */
  readonly stale?: boolean;
  readonly failure?: Failed;
  readonly blockedBy?: string;
  readonly warnings: readonly string[];
  readonly figures: readonly Figure[];
  readonly plots: readonly { readonly name: string; readonly title: string }[];
  readonly pictures: readonly PictureSummary[];
  readonly files: readonly string[];
  /** For each output that has a value: its rate or size, if it has one. */
  readonly outputs: Readonly<Record<string, string | undefined>>;
  /** The sample rate of each output that has one, or that was made from a record that had. */
  readonly rates: Readonly<Record<string, number>>;
}

export interface LoadedPlugin extends PluginSource {
  readonly id?: string;
  readonly error?: string;
}

/** What a worker needs to build an engine. */
export interface Setup {
  readonly pageAddress: string;
  readonly plugins: readonly PluginSource[];
}

export interface Job {
  readonly document: GraphDocument;
  readonly path: string | null;
}

/** A plot on the screen. The worker draws it as soon as its node has run, without being asked. */
export interface ShownPlot extends PlotInView {
  readonly plot: string;
  readonly view: PlotView;
  /** Whether no signal leads into it. */
  readonly ofDesigns: boolean;
}

export const keyOfPlot = ({ source, plot, view }: Pick<ShownPlot, "source" | "plot" | "view">): string =>
  JSON.stringify([source, plot, view]);

export interface DrawnPlot {
  readonly plot: Plot;
  /** That of its node. A plot that was drawn from an excerpt has none. */
  readonly revision?: number;
}

export interface RunRequest extends Job {
  /** Numbers the runs, so that late news of an earlier one can be told apart. */
  readonly serial: number;
  readonly isEdit: boolean;
  readonly mayDraft: boolean;
  readonly shown: readonly ShownPlot[];
}

/** What a run has found so far. */
export interface Update {
  /** Long signals are about to be made again, so the page should free what it can. */
  readonly needsRoom?: boolean;
  readonly statuses: ReadonlyMap<string, NodeStatus>;
  /** If given, every other node is stale. */
  readonly current?: readonly string[];
  /** By `keyOfPlot`. */
  readonly plots: ReadonlyMap<string, DrawnPlot>;
}

export interface RunReply extends Update {
  /** Marks a draft: how many milliseconds the editing should rest before the whole run starts. */
  readonly rest?: number;
}

export interface Listeners {
  onProgress(path: string, fraction: number): void;
  onUpdate(serial: number, update: Update): void;
}

/** What the worker offers the page. A `source` is a node's path, or `path.output` for what is on a wire. */
export interface EngineService {
  /** The worker holds `lock` for as long as it lives. */
  start(
    setup: Setup,
    lock: string,
    listeners: Listeners,
  ): Promise<{ types: NodeDescription[]; plugins: LoadedPlugin[] }>;
  /** Gives nothing if it is cancelled. */
  run(request: RunRequest): Promise<RunReply | undefined>;
  cancel(): void;
  /** Why the loops of a document cannot run, without running it. */
  loopFaults(job: Job): Promise<string[]>;
  inspect(source: string): NodeStatus | undefined;
  draw(source: string, plot: string, view: PlotView): Plot | undefined;
  read(source: string, plot: string, x: number): (Reading | undefined)[] | undefined;
  render(source: string, picture: string, pane: number, view: Viewport): ImageData | undefined;
  /** Each channel's value. */
  pixel(
    source: string,
    picture: string,
    pane: number,
    at: readonly [x: number, y: number],
  ): number[] | undefined;
  file(source: string, name: string): Uint8Array | undefined;
  /** The previews of the first few paths: as many as fit in one time slice. */
  previews(paths: readonly string[]): (Preview | undefined)[];
  filter(source: string): FilterText | undefined;
  audio(source: string, rate: number): Float32Array<ArrayBuffer>[] | undefined;
  report(): Promise<string>;
}
