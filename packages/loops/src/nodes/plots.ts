import { frequencyResponse, phaseResponse } from "@splinewire/core-filters";
import {
  type Complex,
  complex,
  type Plot,
  type PlotView,
  type Range,
  type Series,
  toDecibels,
} from "@splinewire/signal";
import type { LoopAnalysis } from "../analysis/analyze.ts";

const FLOOR_DB = -300;
/** Each point of a signal transfer function solves the loop once. */
const MAX_SIGNAL_POINTS = 240;

const rateOf = ({ loopGain }: LoopAnalysis): number | undefined =>
  "rate" in loopGain ? loopGain.rate : undefined;

/** From well below the loop's slowest feature to half its rate, or to well above its fastest. */
function usualRange(analysis: LoopAnalysis): Range {
  const { loopGain, poles = [], crossover } = analysis;
  const rate = rateOf(analysis);
  const corners = [...poles, ...loopGain.poles, ...loopGain.zeros]
    .map((root) => (rate ? rate * complex.abs(complex.log(root)) : complex.abs(root)) / (2 * Math.PI))
    .concat(crossover ?? [])
    .filter((frequency) => frequency > 1e-9 * (rate ?? 0) && frequency < Infinity);
  if (rate) return [Math.min(rate / 100, ...corners) / 10, rate / 2];
  return corners.length > 0 ? [Math.min(...corners) / 30, Math.max(...corners) * 30] : [1, 1e6];
}

function gridOf(view: PlotView, usual: Range, count = 2 * view.columns): { range: Range; x: Float64Array } {
  const range = typeof view.range === "object" ? view.range : usual;
  const low = Math.max(range[0], 1e-12 * range[1]);
  const x = Float64Array.from(
    { length: count },
    (_, k) => low * (range[1] / low) ** (k / Math.max(1, count - 1)),
  );
  return { range, x };
}

const decibels = (label: string, x: Float64Array, values: readonly Complex[]): Series => ({
  label,
  style: "line",
  x,
  y: Float64Array.from(values, (value) =>
    Math.max(FLOOR_DB, Math.min(-FLOOR_DB, toDecibels(complex.abs(value)))),
  ),
});

const guide = (range: Range, level: number): Series => ({
  label: "",
  style: "guide",
  x: Float64Array.from(range),
  y: Float64Array.of(level, level),
});

const frequencyAxis = (range: Range): Plot["x"] => ({ label: "Frequency", unit: "Hz", scale: "log", range });

export function gainPlot(analysis: LoopAnalysis, view: PlotView): Plot {
  const { loopGain, crossover } = analysis;
  const { range, x } = gridOf(view, usualRange(analysis));
  return {
    x: frequencyAxis(range),
    y: { label: "Gain", unit: "dB" },
    series: [decibels("", x, frequencyResponse(loopGain, x)), guide(range, 0)],
    markers: crossover === undefined ? [] : [{ label: "Crossover", x: crossover, y: 0 }],
  };
}

/** In degrees, turned by whole turns so that it is nearest to −180° at `anchor`, whatever the view. */
function phaseOf(loopGain: LoopAnalysis["loopGain"], x: Float64Array, anchor: number): Float64Array {
  const frequencies = [...Array.from({ length: 512 }, (_, k) => anchor * (x[0] / anchor) ** (k / 512)), ...x];
  // A long dead time turns the phase too fast to unwrap, so it is put in afterwards.
  const deadTime = "rate" in loopGain ? loopGain.delay / loopGain.rate : 0;
  const phases = phaseResponse("rate" in loopGain ? { ...loopGain, delay: 0 } : loopGain, frequencies).map(
    (phase, k) => (180 * phase) / Math.PI - 360 * deadTime * frequencies[k],
  );
  const turns = Math.ceil(phases[0] / 360);
  return phases.subarray(-x.length).map((phase) => phase - 360 * turns);
}

export function phasePlot(analysis: LoopAnalysis, view: PlotView): Plot {
  const { loopGain, crossover, phaseMargin } = analysis;
  const usual = usualRange(analysis);
  const { range, x } = gridOf(view, usual);
  return {
    x: frequencyAxis(range),
    y: { label: "Phase", unit: "°" },
    series: [
      { label: "", style: "line", x, y: phaseOf(loopGain, x, crossover ?? usual[0]) },
      guide(range, -180),
    ],
    markers: crossover === undefined ? [] : [{ label: "Crossover", x: crossover, y: phaseMargin - 180 }],
  };
}

/** An analog input's curve goes on past the sample rate, where its nulls are the loop's own anti-aliasing. */
export function transferPlot(
  analysis: LoopAnalysis,
  inputs: readonly { name: string; title: string; isAnalog: boolean }[],
  view: PlotView,
): Plot {
  const rate = rateOf(analysis);
  const [low, high] = usualRange(analysis);
  const usual: Range = [low, rate && inputs.some(({ isAnalog }) => isAnalog) ? 2.5 * rate : high];
  const baseband = (x: Float64Array): Float64Array =>
    x.filter((frequency) => frequency <= (rate ?? Infinity) / 2);
  const fine = gridOf(view, usual);
  const coarse =
    view.cursor === undefined ? gridOf(view, usual, MAX_SIGNAL_POINTS / 2).x : Float64Array.of(view.cursor);
  const [from, to] = fine.range;
  const nulls = [1, 2].flatMap((multiple) =>
    Array.from(
      { length: MAX_SIGNAL_POINTS / 4 + 1 },
      (_, k) => (rate ?? 0) * (multiple + ((k - MAX_SIGNAL_POINTS / 8) / MAX_SIGNAL_POINTS) * 4),
    ),
  );
  const wide = Float64Array.from([
    ...coarse,
    ...(view.cursor === undefined ? nulls.filter((f) => f > from && f < to) : []),
  ]).sort();
  const gains = frequencyResponse(analysis.loopGain, baseband(fine.x));
  const noise = decibels(
    "NTF",
    baseband(fine.x),
    gains.map((gain) => complex.inverse(complex.add(complex.ONE, gain))),
  );
  const signals = inputs.map(({ name, title, isAnalog }) => {
    const x = isAnalog ? wide : baseband(coarse);
    return decibels(inputs.length > 1 ? `STF from ${title}` : "STF", x, analysis.signalTransfer(x, name));
  });
  const all = [noise, ...signals].flatMap(({ y }) => [...y]);
  const top = Math.max(0, ...all) + 5;
  return {
    x: frequencyAxis(fine.range),
    y: { label: "Gain", unit: "dB", ...(Math.min(...all) < top - 160 && { range: [top - 160, top] }) },
    series: [noise, ...signals],
  };
}

export function polePlot(analysis: LoopAnalysis): Plot {
  const { poles = [] } = analysis;
  const unit = rateOf(analysis) ? undefined : "rad/s";
  const extent = Math.max(...poles.map(complex.abs), unit ? 0 : 1) || 1;
  const edge: Complex[] = unit
    ? [
        [0, -extent],
        [0, extent],
      ]
    : Array.from({ length: 129 }, (_, k) => complex.polar(1, (Math.PI * k) / 64));
  const points = (style: Series["style"], roots: readonly Complex[]): Series => ({
    label: "",
    style,
    x: Float64Array.from(roots, ([re]) => re),
    y: Float64Array.from(roots, ([, im]) => im),
  });
  return {
    x: { label: "Real part", unit },
    y: { label: "Imaginary part", unit },
    series: [points("crosses", poles), points("guide", edge)],
    equalAxes: true,
  };
}
