// The worker's runs: a quick draft while a long record is being edited, and whole runs that report as they go.

import { type Engine, emptyDocument, type Outcome } from "@splinewire/graph";
import { Drafter, longestSignal, pathOf, topNodeOf } from "@splinewire/views/internal";
import { collectGarbage } from "./garbage.ts";
import {
  type DrawnPlot,
  keyOfPlot,
  type Listeners,
  type NodeStatus,
  type RunReply,
  type RunRequest,
  type ShownPlot,
} from "./messages.ts";
import { Results } from "./results.ts";
import type { Runtime } from "./runtime.ts";

/** A whole run that takes no longer keeps up with a drag, figures and all. */
const QUICK_MS = 20;
/** In samples. An excerpt of a shorter signal would save little. */
const LONG_SIGNAL = 2 ** 15;
/** With a signal this long, a whole run is never quick, and what is stale is not worth its memory. */
const HUGE_SIGNAL = 2 ** 19;
/** The pause in the editing before a whole run. A slow run waits longest, since it cannot stop inside a node. */
const REST_MS = { least: 60, most: 400 };

function drawShown(
  results: Results,
  shown: readonly ShownPlot[],
  isExact: (source: string) => boolean,
): [string, DrawnPlot][] {
  return shown.flatMap((each) => {
    const { source, view, times } = each;
    try {
      const exact = isExact(source);
      // An excerpt is not centred as the whole is, so its view is given outright.
      const plot = results
        .reportOf(source)
        ?.plots?.[each.plot]?.draw(exact || each.ofDesigns ? view : { ...view, range: times });
      return plot
        ? [[keyOfPlot(each), { plot, revision: exact ? results.statusOf(source)?.revision : undefined }]]
        : [];
    } catch {
      // The plot will ask for itself, and show why it cannot be drawn.
      return [];
    }
  });
}

export class Runner {
  results = new Results(emptyDocument(), new Map(), []);
  readonly #runtime: Runtime;
  readonly #listeners: Listeners;
  readonly #drafter = new Drafter();
  #controller = new AbortController();
  /** What the last whole run showed. */
  #cost = { milliseconds: 0, samples: 0 };

  constructor(runtime: Runtime, listeners: Listeners) {
    this.#runtime = runtime;
    this.#listeners = listeners;
  }

  cancel(): void {
    this.#controller.abort();
  }

  async run(request: RunRequest): Promise<RunReply | undefined> {
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    const engine = this.#runtime.engineFor(request.path, request.isEdit);
    const { milliseconds, samples } = this.#cost;
    const isSlow = samples >= HUGE_SIGNAL || (samples >= LONG_SIGNAL && milliseconds > QUICK_MS);
    try {
      return await (request.mayDraft && isSlow
        ? this.#draft(engine, request, signal)
        : this.#whole(engine, request, signal));
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    }
  }

  #statusesOf(paths: Iterable<string>): Map<string, NodeStatus> {
    return new Map([...paths].map((path) => [path, this.results.statusOf(path) as NodeStatus]));
  }

  async #draft(engine: Engine, { document, shown }: RunRequest, signal: AbortSignal): Promise<RunReply> {
    const { registry } = this.#runtime;
    const { exact, provisional, drawable } = await this.#drafter.draft(engine, document, shown, {
      signal,
      ofDesigns: ({ ofDesigns }) => ofDesigns,
    });
    const fresh = [...exact.keys()].filter((path) => exact.get(path) !== this.results.outcomes.get(path));
    this.results = new Results(document, registry, [...this.results.outcomes, ...exact]);
    const changed = drawable.filter(
      ({ source }) => provisional.has(pathOf(source)) || fresh.includes(pathOf(source)),
    );
    const drafted = new Results(document, registry, [...exact, ...provisional]);
    const { milliseconds, samples } = this.#cost;
    return {
      statuses: this.#statusesOf(fresh),
      current: [...exact.keys()],
      plots: new Map(drawShown(drafted, changed, (source) => exact.has(pathOf(source)))),
      rest:
        samples >= HUGE_SIGNAL ? REST_MS.most : Math.max(REST_MS.least, Math.min(REST_MS.most, milliseconds)),
    };
  }

  /** Finds what is still current, and lets go of the rest if it is large. Says whether it did. */
  async #outdate(engine: Engine, { document, serial }: RunRequest, signal: AbortSignal): Promise<boolean> {
    const { exact = new Map() } =
      (await engine.draft?.(document, { signal, excerptOf: (value) => value })) ?? {};
    const kept = [...this.results.outcomes].filter(([path, outcome]) => exact.get(path) === outcome);
    const drops = this.#cost.samples >= HUGE_SIGNAL && kept.length < this.results.outcomes.size;
    this.results = new Results(document, this.#runtime.registry, drops ? kept : this.results.outcomes);
    this.#listeners.onUpdate(serial, {
      statuses: new Map(),
      current: kept.map(([path]) => path),
      plots: new Map(),
      needsRoom: drops,
    });
    return drops;
  }

  async #whole(engine: Engine, request: RunRequest, signal: AbortSignal): Promise<RunReply> {
    const { document, shown, serial } = request;
    const start = performance.now();
    if (await this.#outdate(engine, request, signal)) collectGarbage();
    const plots = new Map<string, DrawnPlot>();
    const unsent = { paths: [] as string[], plots: [] as [string, DrawnPlot][] };
    // A run that is over quickly is reported once, at its end.
    const isLengthy = (): boolean =>
      this.#cost.milliseconds > QUICK_MS || performance.now() - start > QUICK_MS;
    const onOutcome = (path: string, outcome: Outcome): void => {
      if (this.results.outcomes.get(path) === outcome) return;
      this.results.outcomes.set(path, outcome);
      const drawn = drawShown(
        this.results,
        shown.filter(({ source }) => source === path),
        () => true,
      );
      for (const [key, plot] of drawn) plots.set(key, plot);
      unsent.paths.push(path);
      unsent.plots.push(...drawn);
      if (isLengthy())
        this.#listeners.onUpdate(serial, {
          statuses: this.#statusesOf(unsent.paths.splice(0)),
          plots: new Map(unsent.plots.splice(0)),
        });
    };
    // Designs are the quickest to plot.
    const first = shown
      .toSorted((a, b) => Number(b.ofDesigns) - Number(a.ofDesigns))
      .map(({ source }) => topNodeOf(source));
    try {
      const outcomes = await engine.run(document, {
        signal,
        first,
        onOutcome,
        onProgress: (path, fraction) => void this.#listeners.onProgress(path, fraction),
      });
      this.results = new Results(document, this.#runtime.registry, outcomes);
      this.#drafter.learn(outcomes.values());
      this.#cost = { milliseconds: 0, samples: 0 };
      return { statuses: this.#statusesOf(outcomes.keys()), plots };
    } finally {
      // A run that was cut short shows only a lower bound.
      this.#cost = {
        milliseconds: Math.max(this.#cost.milliseconds, performance.now() - start),
        samples: Math.max(this.#cost.samples, longestSignal(this.results.outcomes.values())),
      };
    }
  }
}
