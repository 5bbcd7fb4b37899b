// The data, the fit and what lies between them.
import { frequencyResponse } from "@splinewire/core-filters";
import { type Complex, complex, type Plot, type PlotView, type Series, toDecibels } from "@splinewire/signal";
import type { Compared, FittedFilter } from "./fit.ts";

/** More points than this are drawn as a line. */
const MOST_CIRCLES = 60;

const decibels = (value: Complex): number => toDecibels(complex.abs(value));

/** A value's phase in degrees, on the same turn as the filter's, which runs on from within ±180° at `start`. */
function degreesNear(
  { zeros, poles, gain }: FittedFilter,
  start: number,
): (value: Complex, frequency: number) => number {
  const turnOf = (roots: readonly Complex[], frequency: number): number =>
    roots.reduce(
      (sum, [re, im]) => sum + (re > 0 ? Math.PI : 0) + Math.atan((2 * Math.PI * frequency - im) / (0 - re)),
      0,
    );
  const phaseAt = (frequency: number): number =>
    (gain < 0 ? Math.PI : 0) + turnOf(zeros, frequency) - turnOf(poles, frequency);
  const turns = (angle: number): number => Math.round(angle / (2 * Math.PI));
  return (value, frequency) =>
    (180 / Math.PI) * complex.arg(value) +
    360 * (turns(phaseAt(frequency) - complex.arg(value)) - turns(phaseAt(start)));
}

const seriesOf = (
  label: string,
  style: Series["style"],
  x: readonly number[],
  y: readonly number[],
): Series[] => (x.length > 0 ? [{ label, style, x: Float64Array.from(x), y: Float64Array.from(y) }] : []);

export function fitPlots(
  filter: FittedFilter,
  compared: readonly Compared[],
  hasPhase: boolean,
): Record<string, { title: string; draw(view: PlotView): Plot }> {
  const [low, high] = [compared[0].frequency, compared[compared.length - 1].frequency];
  const x = { label: "Frequency", unit: "Hz", scale: high > 4 * low ? "log" : "linear" } as const;
  // The dead time is taken out of the data, or their phase would only spin.
  const points = compared.map((point) => ({
    ...point,
    data: complex.mul(point.data, complex.polar(1, 2 * Math.PI * point.frequency * filter.deadTime)),
  }));
  const [used, unused] = [true, false].map((wanted) =>
    points.filter(({ use }) => (use === "used") === wanted),
  );
  const frequenciesOf = (list: readonly Compared[]): number[] => list.map(({ frequency }) => frequency);
  const style = points.length > MOST_CIRCLES ? "line" : "circles";

  function overlay(
    y: Plot["y"],
    measure: (value: Complex, frequency: number) => number,
    hasData: boolean,
    notes: string[],
  ): (view: PlotView) => Plot {
    return ({ range, columns }) => {
      const [first, last] = Array.isArray(range) && range[0] > 0 ? range : [low, high];
      const grid = Array.from({ length: columns + 1 }, (_, k) =>
        x.scale === "log" ? first * (last / first) ** (k / columns) : first + ((last - first) * k) / columns,
      );
      const measured = (label: string, own: Series["style"], list: readonly Compared[]): Series[] =>
        hasData
          ? seriesOf(
              label,
              own,
              frequenciesOf(list),
              list.map(({ data, frequency }) => measure(data, frequency)),
            )
          : [];
      return {
        x: { ...x, range: [first, last] },
        y,
        series: [
          ...measured("Data", style, used),
          ...seriesOf(
            "Fit",
            "line",
            grid,
            frequencyResponse(filter, grid).map((value, k) => measure(value, grid[k])),
          ),
          ...measured("Left out", "crosses", unused),
        ],
        notes,
      };
    };
  }

  function residual(): Plot {
    const ratios = frequencyResponse(filter, frequenciesOf(used)).map((value, k) =>
      complex.div(used[k].data, value),
    );
    const gain = seriesOf(
      "Gain",
      "line",
      frequenciesOf(used),
      ratios.map((ratio) => 100 * (complex.abs(ratio) - 1)),
    );
    const phase = seriesOf(
      "Phase",
      "line",
      frequenciesOf(used),
      ratios.map((ratio) => 100 * complex.arg(ratio)),
    );
    return {
      x: { ...x, range: [low, high] },
      y: { label: "Data less fit", unit: "%" },
      series: hasPhase ? [...gain, ...phase] : gain,
      notes: [`1% is 0.086 dB${hasPhase ? ", or 0.57°" : ""}`],
    };
  }

  const phaseNotes = hasPhase
    ? filter.deadTime
      ? ["Without the dead time"]
      : []
    : ["Minimum phase, since none was measured"];
  return {
    gain: { title: "Gain", draw: overlay({ label: "Gain", unit: "dB" }, decibels, true, []) },
    phase: {
      title: "Phase",
      draw: overlay({ label: "Phase", unit: "°" }, degreesNear(filter, low), hasPhase, phaseNotes),
    },
    residual: { title: "Residual", draw: residual },
  };
}
