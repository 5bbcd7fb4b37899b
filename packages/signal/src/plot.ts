export type Range = readonly [low: number, high: number];

export interface Axis {
  readonly label: string;
  readonly unit?: string;
  readonly scale?: "linear" | "log";
  /** Fitted to the data when absent. */
  readonly range?: Range;
  /** Names for the positions 0, 1, 2…, shown in place of numbers. */
  readonly labels?: readonly string[];
}

/** Levels from 0 to 1, in one row for each of the y axis's labels. */
export interface Heatmap {
  /** The x range that each row covers, in equal cells. */
  readonly range: Range;
  readonly rows: readonly Float64Array[];
}

export interface Series {
  /** Shown in the legend, unless empty. */
  readonly label: string;
  /** `guide` is a faint line that is not data, such as the unit circle. */
  readonly style: "line" | "stems" | "crosses" | "circles" | "guide";
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** A point that is singled out, such as a harmonic. */
export interface Marker {
  readonly label: string;
  readonly x: number;
  readonly y: number;
}

/** A plot as data, for the editor or the command line to draw. */
export interface Plot {
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  readonly heatmap?: Heatmap;
  readonly markers?: readonly Marker[];
  /** Printed with the plot: how it was measured, and what it leaves out. */
  readonly notes?: readonly string[];
  /** Gives both axes one scale, as the complex plane needs. */
  readonly equalAxes?: boolean;
}

/** What a viewer wants to see, so that a curve can be evaluated afresh for it. */
export interface PlotView {
  /** The x range; `"all"` for everything; absent for the plot's own choice. */
  readonly range?: Range | "all";
  /** The width in pixels. */
  readonly columns: number;
  /** Set when only the values at this x are wanted. Each curve may then be one point: there, or at its nearest sample. */
  readonly cursor?: number;
}
