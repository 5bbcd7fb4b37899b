import { frequencyResponse } from "@splinewire/core-filters";
import { complex, type Plot, type PlotView, type Range, type Series, toDecibels } from "@splinewire/signal";
import type { ModulatorCoefficients } from "./coefficients.ts";
import type { Loop } from "./loop.ts";
import { recordLength, type Sweep } from "./snr.ts";
import { stabilityWarnings, structureWarnings } from "./warnings.ts";

/** The share of the axis that is left empty above full scale, for the markers' labels. */
const LABEL_ROOM = 0.15;

const upright = (x: number, [low, high]: Range): Series => ({
  label: "",
  style: "guide",
  x: Float64Array.of(x, x),
  y: Float64Array.of(low, high),
});

export function ntfPlot({ specification, filters, meanSquare }: Loop, view: PlotView): Plot {
  const { rate, center, band, outOfBandGain } = specification;
  const [low, high] = band.map((angle) => (angle * rate) / (2 * Math.PI));
  const scale = center > 0 ? "linear" : "log";
  const range: Range = typeof view.range === "object" ? view.range : [center > 0 ? 0 : high / 30, rate / 2];
  const [from, to] = range;
  const count = 2 * view.columns;
  const across = Array.from({ length: count + 1 }, (_, k) =>
    scale === "log" && from > 0 ? from * (to / from) ** (k / count) : from + ((to - from) * k) / count,
  );
  // A band may be narrower than a pixel.
  const inBand = Array.from({ length: 65 }, (_, k) => low + ((high - low) * k) / 64);
  const x = Float64Array.from([...across, ...inBand.filter((at) => at > from && at < to)]).sort();
  const meanDb = toDecibels(Math.sqrt(meanSquare));
  const floor = view.cursor === undefined ? meanDb - 40 : -Infinity;
  const y = Float64Array.from(frequencyResponse(filters.ntf, x), (gain) =>
    Math.max(floor, toDecibels(complex.abs(gain))),
  );
  const edges = [low, high].filter((edge) => edge > from && edge < to);
  return {
    x: { label: "Frequency", unit: "Hz", scale, range },
    y: { label: "Gain", unit: "dB" },
    series: [
      { label: "NTF", style: "line", x, y },
      ...edges.map((edge) => upright(edge, [meanDb - 40, toDecibels(outOfBandGain)])),
    ],
  };
}

export function snrPlot(
  { specification }: Loop,
  { snr, peakSnrDb, stableLimit }: Sweep,
  view: PlotView,
): Plot {
  const limitDb = toDecibels(stableLimit);
  const x = Float64Array.from(snr, ({ inputDb }) => inputDb);
  const y = Float64Array.from(snr, ({ snrDb }) => snrDb);
  const lowest = Math.min(-20, x[0] ?? -120);
  const peak = snr.find(({ snrDb }) => snrDb === peakSnrDb);
  return {
    x: {
      label: "Input level",
      unit: "dBFS",
      range: typeof view.range === "object" ? view.range : [lowest, -LABEL_ROOM * lowest],
    },
    y: { label: "SNR", unit: "dB" },
    series: [
      { label: "SNR", style: "line", x, y },
      ...(peak ? [upright(limitDb, [0, 1.1 * peakSnrDb])] : []),
    ],
    markers: peak && [
      { label: `peak ${peakSnrDb.toFixed(1)} dB`, x: peak.inputDb, y: peakSnrDb },
      { label: "stable limit", x: limitDb, y: 0 },
    ],
    notes: [
      `A sine in the band, simulated for ${recordLength(specification)} clocks at each level. Distortion counts as noise.`,
      ...(stableLimit > 0
        ? [`Stable up to ${limitDb.toFixed(1)} dBFS, or ${stableLimit.toPrecision(2)} of full scale.`]
        : []),
      ...stabilityWarnings(stableLimit),
    ],
  };
}

export function coefficientPlot(loop: Loop, coefficients: ModulatorCoefficients, stableLimit: number): Plot {
  const { structure, inputLimit } = coefficients;
  const names = (["a", "g", "b", "c"] as const).filter((name) => coefficients[name].length > 0);
  const scaling =
    inputLimit > 0 ? `scaled for sines up to ${inputLimit.toPrecision(3)} of full scale` : "not scaled";
  const labels = names.flatMap((name) => coefficients[name].map((_, k) => `${name}${k + 1}`));
  return {
    x: { label: "Coefficient", labels, range: [-0.5, labels.length - 0.5] },
    y: { label: "Gain" },
    series: names.map((name) => ({
      label: name,
      style: "stems",
      x: Float64Array.from(coefficients[name], (_, k) => labels.indexOf(`${name}${k + 1}`)),
      y: Float64Array.from(coefficients[name]),
    })),
    notes: [
      `${structure.toUpperCase()}, ${scaling}.`,
      ...names.map(
        (name) => `${name} = ${coefficients[name].map((gain) => Number(gain.toPrecision(6))).join(", ")}`,
      ),
      ...structureWarnings(loop, coefficients, stableLimit),
    ],
  };
}
