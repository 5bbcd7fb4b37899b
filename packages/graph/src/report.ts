import type { Pane, Plot, PlotView } from "@splinewire/signal";

/** A measured or derived value. */
export interface Figure {
  readonly title: string;
  readonly value: number | boolean | string;
  /** With no prefix, such as `Hz` or `dB`. */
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
  /**
   * The name of a parameter that holds a quadrilateral's corners, in fractions of the picture. The user can
   * drag them.
   */
  readonly corners?: string;
}

/** What a node reports beside its outputs. Keys are stable names. */
export interface Report {
  readonly figures?: Readonly<Record<string, Figure>>;
  readonly plots?: Readonly<Record<string, PlotSource>>;
  readonly pictures?: Readonly<Record<string, Picture>>;
  /** Contents by file name. The command line writes them, and the editor offers to. */
  readonly files?: Readonly<Record<string, Uint8Array>>;
  /** For some of `files`, their bytes a part at a time, each valid until the next. @internal */
  readonly fileParts?: Readonly<Record<string, () => Iterable<Uint8Array>>>;
  readonly warnings?: readonly string[];
}
