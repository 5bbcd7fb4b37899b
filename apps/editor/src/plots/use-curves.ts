import type { Plot, PlotView } from "@splinewire/signal";
import { useEffect, useRef } from "react";
import { keyOfPlot, type ShownPlot } from "../engine/messages.ts";
import { shownPlots, useDrawnPlots } from "../engine/updates.ts";
import { useLatest } from "./use-latest.ts";

export interface CurveSource {
  readonly revision: number;
  /** Whether an edit has outdated that revision. */
  readonly stale?: boolean;
  /** Where the engine has it. A plot that is not the engine's has none. */
  readonly origin?: Pick<ShownPlot, "source" | "plot" | "ofDesigns">;
  draw(view: PlotView): Promise<Plot | undefined>;
}

export interface Curves {
  readonly answer?: Plot;
  readonly error?: string;
  readonly pending: boolean;
  /** Present unless they are those of the document as it stands, over whole signals. */
  readonly state?: "stale" | "provisional";
}

/** The best curves for a view: those that the worker drew unasked, its answer when asked, or else the last there were. */
export function useCurves(
  { revision, stale, origin, draw }: CurveSource,
  view: PlotView | undefined,
): Curves {
  const key = origin && view && keyOfPlot({ ...origin, view });
  const drawn = useDrawnPlots(({ byKey }) => (key ? byKey.get(key) : undefined));
  const given = drawn?.revision === (stale ? undefined : revision) ? drawn?.plot : undefined;
  const wanted = view && !given && !stale ? JSON.stringify([revision, view]) : undefined;
  const asked = useLatest(wanted, () => draw(view as PlotView));
  const isAnswered = wanted !== undefined && !asked.pending;

  const last = useRef<{ answer?: Plot; asked?: Plot }>({});
  // During a quick zoom each answer is for an earlier view, and is still better than the one before.
  const isNew = asked.answer !== last.current.asked;
  const answer =
    given ??
    (isAnswered && asked.error
      ? undefined
      : ((isNew || isAnswered ? asked.answer : undefined) ?? last.current.answer));
  last.current = { answer, asked: asked.answer };

  useEffect(() => {
    if (!origin || !view) return undefined;
    const times =
      answer?.x.unit === "s" ? (typeof view.range === "object" ? view.range : answer.x.range) : undefined;
    shownPlots.set(last, { ...origin, view, times });
    return () => void shownPlots.delete(last);
  });

  return {
    answer,
    error: given ? undefined : asked.error,
    pending: !given && !stale && asked.pending,
    state: stale ? (given ? "provisional" : "stale") : undefined,
  };
}
