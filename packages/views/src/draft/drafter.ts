// While a slider moves over a long record, the plots in view are drawn from an excerpt of it.
import {
  type Done,
  type Engine,
  type GraphDocument,
  type Outcome,
  type RunOptions,
  splitEnd,
} from "@splinewire/graph";
import type { Range, TimeSpan } from "@splinewire/signal";
import { excerptOf, extentsOf, isSignal, ratesOf, spanOfSignal } from "./excerpt.ts";
import { type Needs, needsOf } from "./run-in.ts";

/** The most samples in an excerpt. With more, a draft would not keep up with a drag. */
const MOST_SAMPLES = 2 ** 16;
/** An excerpt is chosen from the last run's filters, and chosen again if those of the draft need another. */
const ATTEMPTS = 3;

/** A plot that is on the screen. */
export interface PlotInView {
  /** A node's path, or `path.output` for what is on a wire. */
  readonly source: string;
  /** The times that it shows, if it is against time. */
  readonly times?: Range;
}

export interface DraftResult<Shown extends PlotInView> {
  /** Cached, or computed from whole signals. */
  readonly exact: ReadonlyMap<string, Done>;
  readonly provisional: ReadonlyMap<string, Done>;
  /** The plots that can be drawn from those. */
  readonly drawable: readonly Shown[];
}

const valuesOf = (outcomes: Iterable<Outcome>): object[] =>
  [...outcomes]
    .flatMap((outcome) => (outcome.status === "done" ? Object.values(outcome.outputs) : []))
    .filter((value) => typeof value === "object" && value !== null);

/** How many samples or knots the longest signal has. */
export const longestSignal = (outcomes: Iterable<Outcome>): number =>
  valuesOf(outcomes)
    .filter(isSignal)
    .reduce(
      (most, signal) => Math.max(most, spanOfSignal(signal).duration * Math.max(0, ...ratesOf(signal))),
      0,
    );

export const pathOf = (source: string): string => (source.includes(".") ? splitEnd(source)[0] : source);
export const topNodeOf = (source: string): string => pathOf(source).split("/")[0];

/** The stretch that takes in as many of the views as it can, narrowest first, with their run-in. */
function stretchFor(views: readonly Range[], { before, after, period, rate }: Needs): Range | undefined {
  let stretch: Range | undefined;
  for (const [low, high] of views.toSorted((a, b) => a[1] - a[0] - (b[1] - b[0]))) {
    const wider: Range = [
      Math.min(low - before, stretch?.[0] ?? Infinity),
      Math.max(high + after, stretch?.[1] ?? -Infinity),
    ];
    if ((wider[1] - wider[0] + period) * rate <= MOST_SAMPLES) stretch = wider;
  }
  return stretch;
}

const covers = (stretch: Range | undefined, [low, high]: Range, { before, after }: Needs): boolean =>
  stretch !== undefined && stretch[0] <= low - before && stretch[1] >= high + after;

/** A delay moves an excerpt out of the view, so it needs as much more of what comes before. */
function withShifts(needs: Needs, cut: readonly TimeSpan[], made: readonly TimeSpan[]): Needs {
  if (cut.length === 0) return needs;
  const latestStart = (spans: readonly TimeSpan[]): number => Math.max(...spans.map(({ start }) => start));
  const earliestEnd = (spans: readonly TimeSpan[]): number =>
    Math.min(...spans.map(({ start, duration }) => start + duration));
  return {
    ...needs,
    before: needs.before + Math.max(0, latestStart(made) - latestStart(cut)),
    after: needs.after + Math.max(0, earliestEnd(cut) - earliestEnd(made)),
  };
}

/** Drafts one document after another, and keeps the excerpts while the view stays, so that the engine's cache holds. */
export class Drafter {
  #needs: Needs = needsOf([]);
  #excerpts = { key: "", byValue: new WeakMap<object, object>(), spans: [] as TimeSpan[] };

  /** Takes note of a whole run. */
  learn(outcomes: Iterable<Outcome>): void {
    this.#needs = needsOf(valuesOf(outcomes));
  }

  #cutter(stretch: Range): (value: object) => object {
    const { period } = this.#needs;
    const key = [...stretch, period].join();
    if (key !== this.#excerpts.key) this.#excerpts = { key, byValue: new WeakMap(), spans: [] };
    const { byValue, spans } = this.#excerpts;
    return (value) => {
      if (!isSignal(value)) return value;
      if (!byValue.has(value)) {
        const excerpt = excerptOf(value, stretch, period);
        byValue.set(value, excerpt);
        if (excerpt !== value) spans.push(spanOfSignal(excerpt));
      }
      return byValue.get(value) as object;
    };
  }

  /**
   * `ofDesigns` says whether a plot is of designs alone, as a Bode plot is. Those are drafted, and so are those against
   * time whose views are short. A spectrum of an excerpt would be another plot altogether.
   */
  async draft<Shown extends PlotInView>(
    engine: Engine,
    document: GraphDocument,
    plots: readonly Shown[],
    {
      ofDesigns,
      ...options
    }: Pick<RunOptions, "signal" | "onProgress"> & { ofDesigns(plot: Shown): boolean },
  ): Promise<DraftResult<Shown>> {
    const designs = plots.filter(ofDesigns);
    const traces = plots.flatMap((plot) =>
      plot.times && !designs.includes(plot) ? [{ plot, times: plot.times }] : [],
    );
    for (let attempt = 1; ; attempt++) {
      const assumed = this.#needs;
      // Some room to spare saves a second attempt, and new excerpts, at every small change of a filter.
      const rounded = (time: number): number => 2 ** Math.ceil(Math.log2(1.1 * time));
      const ample = { ...assumed, before: rounded(assumed.before), after: rounded(assumed.after) };
      const stretch = stretchFor(
        traces.map(({ times }) => times),
        ample,
      );
      const within = (needs: Needs): Shown[] =>
        traces.filter(({ times }) => covers(stretch, times, needs)).map(({ plot }) => plot);
      const first = [...designs, ...within(assumed)].map(({ source }) => topNodeOf(source));
      // Designs may come of nodes that also filter a signal, for which any short stretch will do.
      const excerptOf = this.#cutter(stretch ?? [0, 1024 / (assumed.rate || 1024)]);
      const found = await engine.draft?.(document, { ...options, first, excerptOf });
      const { exact = new Map(), provisional = new Map() } = found ?? {};
      const needs = withShifts(
        needsOf(valuesOf([...exact.values(), ...provisional.values()])),
        this.#excerpts.spans,
        valuesOf(provisional.values()).filter(isSignal).flatMap(extentsOf),
      );
      const keepsTime =
        needs.period === 0 ||
        (assumed.period > 0 &&
          Math.abs(assumed.period / needs.period - Math.round(assumed.period / needs.period)) < 1e-6);
      const isAmple = keepsTime && within(needs).length === within(assumed).length;
      // Clocks that the draft did not get to still count.
      this.#needs = keepsTime
        ? { ...needs, period: assumed.period, rate: needs.rate || assumed.rate }
        : needs;
      if (isAmple || attempt === ATTEMPTS)
        return {
          exact,
          provisional,
          drawable: [...designs, ...within(needs).filter((plot) => within(assumed).includes(plot))],
        };
    }
  }
}
