/** What stands in for missing samples. `linear` joins their neighbours, and repeats the edge at either end. */
export const GAP_FILLS = ["nan", "zero", "linear"] as const;
export type GapFill = (typeof GAP_FILLS)[number];

export const TIME_UNITS = ["s", "ms", "us", "ns", "ps", "min", "h"] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

export const DECIMAL_MARKS = ["point", "comma"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export type BetweenRows = "linear" | "hold";

/** These settle what a table leaves open. Those about time also serve SPICE and MATLAB files. */
export interface TableOptions {
  /** An index from 0 among the columns of numbers and time stamps, a name, or `"none"`. */
  readonly timeColumn?: number | string;
  readonly timeUnit?: TimeUnit;
  /** Resamples at this rate, in hertz. */
  readonly evenRate?: number;
  /** What `evenRate` takes between rows. By default a straight line, but a logic analyser's levels are held. */
  readonly between?: BetweenRows;
  readonly decimal?: DecimalMark;
  /** The data begin no earlier than this line, counted from 1. */
  readonly firstLine?: number;
  /** Skips every line that has text where a number belongs, with a warning. */
  readonly skipText?: boolean;
  /** So many channels take turns, row by row. By default the file says, or shows it. */
  readonly interleaved?: number;
  /** Which run of a stepped simulation, from 0. By default the first, with a warning. */
  readonly run?: number;
}

/**
 * Gives a file that lies beside the one being read. It is asked for plain names only, never for a path.
 * For a file that is not there it gives `undefined`, or throws a `SplinewireError` that says why.
 */
export type Companions = (name: string) => Uint8Array | undefined;

export interface ReadOptions extends TableOptions {
  /** In hertz, for a file that states none. */
  readonly rate?: number;
  /** Used where neither the file nor `rate` gives one, for work that does not depend on it. */
  readonly fallbackRate?: number;
  /** Reads only these channels: an index from 0, a name, or several with commas between them. */
  readonly channel?: number | string;
  readonly gaps?: GapFill;
  /** Reads what there is of a recording that is cut short, with a warning, instead of refusing it. */
  readonly partial?: boolean;
  /** The file's own name, with no folder. It leads from a WFDB signal file to its header. */
  readonly name?: string;
  readonly companions?: Companions;
  /** Hears of what was assumed, and of what the samples alone do not show. */
  readonly onWarning?: (message: string) => void;
}
