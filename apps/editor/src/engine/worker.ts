import { describeNodes, emptyDocument } from "@splinewire/graph";
import { readCursor, renderPane } from "@splinewire/plot";
import { audioOf, filterText, type Preview, previewOf, reportHtml } from "@splinewire/views";
import { expose, transfer } from "comlink";
import type { EngineService, NodeStatus } from "./messages.ts";
import { Results } from "./results.ts";
import { createRuntime, type Runtime } from "./runtime.ts";

const PREVIEW_SLICE_MS = 8;

let runtime: Runtime;
let onProgress: (path: string, fraction: number) => void;
let results = new Results(emptyDocument(), new Map(), new Map());
let controller = new AbortController();

function previewAt(path: string): Preview | undefined {
  try {
    return previewOf(
      results.reportOf(path) ?? {},
      results.outputsOf(path).values().next().value,
      results.kinds,
    );
  } catch {
    // Clicking the wire shows why it cannot be drawn.
    return undefined;
  }
}

expose({
  async start(setup, lock, listener) {
    onProgress = listener;
    await new Promise<void>((granted) => navigator.locks.request(lock, () => new Promise(() => granted())));
    runtime = await createRuntime(setup);
    return { types: describeNodes(runtime.registry), plugins: runtime.plugins };
  },
  async run({ document, path }, isEdit) {
    controller = new AbortController();
    const { signal } = controller;
    try {
      results = new Results(
        document,
        runtime.registry,
        await runtime.engineFor(path, isEdit).run(document, { signal, onProgress }),
      );
      return new Map(
        [...results.outcomes.keys()].map((node) => [node, results.statusOf(node) as NodeStatus]),
      );
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    }
  },
  loopFaults: async ({ document, path }) =>
    (await runtime.engineFor(path, true).loopFaults?.(document)) ?? [],
  cancel: () => controller.abort(),
  inspect: (source) => results.statusOf(source),
  draw: (source, plot, view) => results.reportOf(source)?.plots?.[plot]?.draw(view),
  read(source, name, x) {
    const plot = results.reportOf(source)?.plots?.[name];
    return plot && readCursor((view) => plot.draw(view), x);
  },
  render(source, picture, index, view) {
    const pane = results.reportOf(source)?.pictures?.[picture]?.panes[index];
    const bytes = pane && renderPane(pane, view);
    return bytes && transfer(new ImageData(bytes, view.width), [bytes.buffer]);
  },
  pixel(source, picture, index, [x, y]) {
    const image = results.reportOf(source)?.pictures?.[picture]?.panes[index]?.image;
    return image?.channels.map((plane) => plane[y * image.width + x] ?? Number.NaN);
  },
  file: (source, name) => results.reportOf(source)?.files?.[name],
  previews(paths) {
    const previews: (Preview | undefined)[] = [];
    const end = performance.now() + PREVIEW_SLICE_MS;
    do previews.push(previewAt(paths[previews.length]));
    while (previews.length < paths.length && performance.now() < end);
    return previews;
  },
  filter(source) {
    const wire = results.valueAt(source);
    const isFilter = wire?.kind === "analogFilter" || wire?.kind === "digitalFilter";
    return isFilter ? filterText(wire.value) : undefined;
  },
  audio(source, rate) {
    const wire = results.valueAt(source);
    const channels =
      wire?.kind === "analog" || wire?.kind === "sampled" ? audioOf(wire.value, rate) : undefined;
    return (
      channels &&
      transfer(
        channels,
        channels.map(({ buffer }) => buffer),
      )
    );
  },
  report: () => reportHtml(results.document, runtime.registry, results.outcomes),
} satisfies EngineService);
