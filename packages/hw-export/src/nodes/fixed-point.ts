import { frequencyResponse, type Mask } from "@splinewire/core-filters";
import { gainCurve, mapCurve } from "@splinewire/core-filters/internal";
import { checkAgainst, type MaskCheck, maskPort } from "@splinewire/core-filters/nodes/internal";
import { defineNode, type Figure, type PlotSource } from "@splinewire/graph";
import {
  type Complex,
  complex,
  type DiscreteFilter,
  type Range,
  type SampledSignal,
  type Series,
  SplinewireError,
  toDecibels,
} from "@splinewire/signal";
import { reportFigures } from "../figures.ts";
import { findLimitCycle, simulateFixedPoint } from "../fixed/model.ts";
import { polesOf, responseOf } from "../fixed/quantized-filter.ts";
import { type Realization, realize } from "../fixed/realize.ts";
import { ARITHMETIC_OPTIONS, STRUCTURE_OPTIONS } from "../option-table.ts";
import { type Design, isFilter } from "../structure/build.ts";
import { simulate } from "../structure/simulate.ts";
import { OUTPUT } from "../structure/structure.ts";
import { reportWarnings } from "../warnings.ts";
import { designPort } from "./parameters.ts";

const FLOOR_DB = -180;

function builtResponse(
  { rate }: DiscreteFilter,
  { rounded, report }: Realization,
  frequency: number,
): Complex {
  const angle = (2 * Math.PI * frequency) / rate;
  return complex.mul(
    responseOf(rounded, angle),
    complex.polar(2 ** report.headroomBits, angle * report.latency),
  );
}

/** Holds the response with its coefficients rounded against a mask. */
const checkRounded = (design: Design, realization: Realization, mask: Mask | undefined): MaskCheck =>
  checkAgainst(mask, () => {
    if (!isFilter(design))
      throw new SplinewireError(
        "invalid-argument",
        "A mask is for a filter, and this design has no one response. Remove its wire.",
      );
    const curve = mapCurve(gainCurve(design), (_, frequency) =>
      complex.abs(builtResponse(design, realization, frequency)),
    );
    return [{ label: "Quantised", curve }];
  });

function responsePlot(design: DiscreteFilter, realization: Realization, { overlay }: MaskCheck): PlotSource {
  return {
    title: "Response",
    draw(view) {
      const range: Range = typeof view.range === "object" ? view.range : [0, design.rate / 2];
      const x = Float64Array.from(
        { length: view.columns + 1 },
        (_, k) => range[0] + ((range[1] - range[0]) * k) / view.columns,
      );
      const ideal = frequencyResponse(design, x);
      const built = Array.from(x, (frequency) => builtResponse(design, realization, frequency));
      const curve = (label: string, values: readonly Complex[]): Series => ({
        label,
        style: "line",
        x,
        y: Float64Array.from(values, (value) =>
          Math.max(view.cursor === undefined ? FLOOR_DB : -Infinity, toDecibels(complex.abs(value))),
        ),
      });
      return overlay({
        x: { label: "Frequency", unit: "Hz", range },
        y: { label: "Gain", unit: "dB" },
        series: [
          curve("Ideal", ideal),
          curve("Quantised", built),
          curve(
            "Difference",
            built.map((value, k) => complex.sub(value, ideal[k])),
          ),
        ],
      });
    },
  };
}

function polePlot(ideal: readonly Complex[], moved: readonly Complex[]): PlotSource {
  const points = (label: string, style: Series["style"], roots: readonly Complex[]): Series => ({
    label,
    style,
    x: Float64Array.from(roots, ([re]) => re),
    y: Float64Array.from(roots, ([, im]) => im),
  });
  const circle = Array.from({ length: 361 }, (_, k) => complex.polar(1, (k * Math.PI) / 180));
  return {
    title: "Poles",
    draw: ({ range }) => ({
      x: { label: "Real", range: typeof range === "object" ? range : undefined },
      y: { label: "Imaginary" },
      equalAxes: true,
      series: [
        points("", "guide", circle),
        points("Ideal", "circles", ideal),
        points("Quantised", "crosses", moved),
      ],
    }),
  };
}

/** The same structure with nothing rounded, on the model's scale and timing. */
function idealOutput(
  { structure, report }: Realization,
  signal: SampledSignal,
  delay: number,
): SampledSignal {
  const latency = structure.period === 1 ? report.latency : 0;
  const channels = signal.channels.map((samples) => {
    const input = new Float64Array(samples.length + latency);
    input.set(samples);
    const output = simulate(structure.steps, input, { delays: input.map(() => delay) }).get(OUTPUT) ?? input;
    return output.slice(latency).map((value) => value * 2 ** report.headroomBits);
  });
  return { ...signal, channels };
}

function rmsDifference(a: SampledSignal, b: SampledSignal): number {
  const powers = a.channels.map(
    (values, c) => values.reduce((sum, value, n) => sum + (value - b.channels[c][n]) ** 2, 0) / values.length,
  );
  return Math.sqrt(powers.reduce((x, y) => x + y) / powers.length);
}

export const fixedPointNode = defineNode({
  id: "hardware.fixedPoint",
  title: "Fixed-point model",
  category: "Hardware",
  help: "The design in whole numbers, bit for bit as it is exported, beside the ideal. Full scale is ±1. The outputs have the headroom put back and the look-ahead taken out.",
  equation: String.raw`\hat v=2^{-F}\operatorname{round}(2^F v)`,
  inputs: {
    design: designPort,
    in: { title: "in", kind: "sampled", optional: true },
    mask: { ...maskPort, optional: true },
  },
  outputs: { out: { title: "bit-true", kind: "sampled" }, ideal: { title: "ideal", kind: "sampled" } },
  parameters: {
    ...ARITHMETIC_OPTIONS,
    ...STRUCTURE_OPTIONS,
    delay: {
      type: "number",
      title: "Delay of a Farrow design",
      unit: "samples",
      default: 0.25,
      min: -0.5,
      max: 0.5,
      slider: [-0.5, 0.5],
    },
  },
  run({ inputs: { design, in: signal, mask }, parameters }) {
    const realization = realize(design, {
      ...parameters,
      sections: parameters.sections === "state-space" ? "state-space" : "direct",
    });
    const { report, structure, rounded } = realization;
    const poles = polesOf(structure.steps);
    const moved = polesOf(rounded);
    const movement = Math.max(
      0,
      ...moved.map((pole) => Math.min(...poles.map((other) => complex.distance(pole, other)))),
    );
    const cycle = findLimitCycle(realization);
    const verdict = checkRounded(design, realization, mask);
    const figures: Record<string, Figure> = {
      ...reportFigures(report),
      ...verdict.figures,
      poleMovement: { title: "Pole movement", value: movement },
      limitCycle: {
        title: "Limit cycle, output",
        value: cycle?.amplitude ?? "too slow to test",
        unit: "LSB",
      },
      ...(cycle && { innerCycle: { title: "Limit cycle inside", value: cycle.inside } }),
    };
    const plots = {
      ...(isFilter(design) && { response: responsePlot(design, realization, verdict) }),
      ...(poles.length > 0 && { poles: polePlot(poles, moved) }),
    };
    const warnings = [...reportWarnings(report), ...(verdict.warnings ?? [])];
    if (!signal) return { figures, plots, warnings };

    const { output, overflows, clipped } = simulateFixedPoint(realization, signal, parameters.delay);
    const ideal = idealOutput(realization, signal, parameters.delay);
    figures.noise = {
      title: "RMS error",
      value: rmsDifference(output, ideal) * 2 ** (report.bits - 1 - report.headroomBits),
      unit: "LSB",
    };
    figures.overflows = { title: "Overflows", value: overflows };
    if (overflows > 0)
      warnings.push(`${overflows} values overflowed. Lower the input, or allow headroom for any input.`);
    if (clipped > 0) warnings.push(`${clipped} input samples were beyond ±1, and were clipped.`);
    return { outputs: { out: output, ideal }, figures, plots, warnings };
  },
});
