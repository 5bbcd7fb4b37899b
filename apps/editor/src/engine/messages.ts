import type { Failed, Figure, GraphDocument, NodeDescription } from "@splinewire/graph";
import type { PluginSource } from "@splinewire/host/protocol";
import type { Reading, Size, Viewport } from "@splinewire/plot";
import type { Plot, PlotView } from "@splinewire/signal";
import type { FilterText, Preview } from "@splinewire/views";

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

/** What the worker offers the page. A `source` is a node's path, or `path.output` for what is on a wire. */
export interface EngineService {
  /** The worker holds `lock` for as long as it lives. */
  start(
    setup: Setup,
    lock: string,
    onProgress: (path: string, fraction: number) => void,
  ): Promise<{ types: NodeDescription[]; plugins: LoadedPlugin[] }>;
  /** Gives nothing if it is cancelled. */
  run(job: Job, isEdit: boolean): Promise<Map<string, NodeStatus> | undefined>;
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
