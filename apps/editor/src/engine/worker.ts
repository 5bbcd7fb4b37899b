import { describeNodes } from "@splinewire/graph";
import { readCursor, renderPane } from "@splinewire/plot";
import { audioOf, filterText, type Preview, previewOf, reportHtml } from "@splinewire/views";
import { expose, transfer } from "comlink";
import type { EngineService } from "./messages.ts";
import { Runner } from "./runner.ts";
import { createRuntime, type Runtime } from "./runtime.ts";

const PREVIEW_SLICE_MS = 8;

let runtime: Runtime;
let runner: Runner;

function previewAt(path: string): Preview | undefined {
  try {
    return previewOf(
      runner.results.reportOf(path) ?? {},
      runner.results.outputsOf(path).values().next().value,
      runner.results.kinds,
    );
  } catch {
    // Clicking the wire shows why it cannot be drawn.
    return undefined;
  }
}

expose({
  async start(setup, lock, listeners) {
    await new Promise<void>((granted) => navigator.locks.request(lock, () => new Promise(() => granted())));
    runtime = await createRuntime(setup);
    runner = new Runner(runtime, listeners);
    return { types: describeNodes(runtime.registry), plugins: runtime.plugins };
  },
  run: (request) => runner.run(request),
  loopFaults: async ({ document, path }) =>
    (await runtime.engineFor(path, true).loopFaults?.(document)) ?? [],
  cancel: () => runner.cancel(),
  inspect: (source) => runner.results.statusOf(source),
  draw: (source, plot, view) => runner.results.reportOf(source)?.plots?.[plot]?.draw(view),
  read(source, name, x) {
    const plot = runner.results.reportOf(source)?.plots?.[name];
    return plot && readCursor((view) => plot.draw(view), x);
  },
  render(source, picture, index, view) {
    const pane = runner.results.reportOf(source)?.pictures?.[picture]?.panes[index];
    const bytes = pane && renderPane(pane, view);
    return bytes && transfer(new ImageData(bytes, view.width), [bytes.buffer]);
  },
  pixel(source, picture, index, [x, y]) {
    const image = runner.results.reportOf(source)?.pictures?.[picture]?.panes[index]?.image;
    return image?.channels.map((plane) => plane[y * image.width + x] ?? Number.NaN);
  },
  file: (source, name) => runner.results.reportOf(source)?.files?.[name],
  previews(paths) {
    const previews: (Preview | undefined)[] = [];
    const end = performance.now() + PREVIEW_SLICE_MS;
    do previews.push(previewAt(paths[previews.length]));
    while (previews.length < paths.length && performance.now() < end);
    return previews;
  },
  filter(source) {
    const wire = runner.results.valueAt(source);
    const isFilter = wire?.kind === "analogFilter" || wire?.kind === "digitalFilter";
    return isFilter ? filterText(wire.value) : undefined;
  },
  audio(source, rate) {
    const wire = runner.results.valueAt(source);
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
  report: () => reportHtml(runner.results.document, runtime.registry, runner.results.outcomes),
} satisfies EngineService);
