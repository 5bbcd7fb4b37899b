import { type GainCurve, gainCurve, gainPlot, mapCurve } from "@splinewire/core-filters/internal";
import { definePortKind, type Figure, type PlotSource } from "@splinewire/graph";
import { formatQuantity, type Plot, type PlotView, type RateChain, toDecibels } from "@splinewire/signal";
import { clockedStages, interpolates, ratioOf } from "../chain/chain.ts";
import { type ChainCost, stageName, withCosts } from "../chain/cost.ts";
import { responseFir, worstAlias } from "../chain/response.ts";
import { CHAIN_KIND } from "./internal.ts";

const stageTitle = (chain: RateChain, k: number): string =>
  `${k + 1}: ${interpolates(chain) ? "↑" : "↓"}${chain.stages[k].factor} ${stageName(chain.stages[k])}`;

const costText = ({ multiplications, groupDelay }: ChainCost): string =>
  `${formatQuantity(multiplications / 1e6, "M mult/s", 3)}, ${formatQuantity(groupDelay, "s", 3)}`;

export function costFigures(chain: RateChain): Record<string, Figure> {
  const { stages, multiplications, groupDelay } = withCosts(chain);
  return {
    multiplications: { title: "Cost", value: multiplications, unit: "mult/s" },
    groupDelay: { title: "Group delay", value: groupDelay, unit: "s" },
    ...Object.fromEntries(
      stages.map((stage, k) => [`stage${k + 1}`, { title: stageTitle(chain, k), value: costText(stage) }]),
    ),
  };
}

/** Where nothing else sets it, a plot shows this many decibels. */
const DEPTH = 160;

const withDepth = (plot: Plot): Plot => ({ ...plot, y: { ...plot.y, range: [-DEPTH, 10] } });

/** Each stage's own response, which repeats at its rate. */
export function stagesPlot(chain: RateChain): PlotSource {
  const curves = clockedStages(chain).map(({ taps, factor, clock }, k) => ({
    label: stageTitle(chain, k),
    curve: mapCurve(gainCurve({ taps, delay: 0, rate: clock }), (gain) =>
      interpolates(chain) ? gain / factor : gain,
    ),
  }));
  const top = Math.min(Math.max(chain.rate, chain.to) / 2, 6 * Math.min(chain.rate, chain.to));
  return { title: "Stages", draw: (view) => withDepth(gainPlot(curves, view, [0, top])) };
}

/** A tone's own gain, and that of its worst alias or image, against the frequency that both have at the lower rate. */
export function foldedPlot(chain: RateChain, curve: GainCurve): PlotSource {
  const worst = worstAlias(chain);
  const [title, label] = interpolates(chain) ? ["Images", "Worst image"] : ["Aliases", "Worst alias"];
  return {
    title,
    draw(view) {
      const plot = gainPlot([{ label: "Wanted", curve }], view, [0, Math.min(chain.rate, chain.to) / 2]);
      const [{ x }] = plot.series;
      const y = x.map((frequency) => toDecibels(worst(frequency)));
      return withDepth({ ...plot, series: [...plot.series, { label, style: "line", x, y }] });
    },
  };
}

/** Past this ratio, a linear axis would squeeze the passband into a few pixels. */
const MAX_LINEAR_RATIO = 8;

/** The gain at every frequency of the higher rate. */
export function wholePlot(chain: RateChain, curve: GainCurve, view: PlotView): Plot {
  const isLinear = ratioOf(chain) <= MAX_LINEAR_RATIO;
  const low = isLinear ? 0 : Math.min(chain.rate, chain.to) / 50;
  return withDepth(gainPlot([{ label: "", curve }], view, [low, curve.nyquist], isLinear ? "linear" : "log"));
}

/** The kind of port that carries a chain. List it in the `portKinds` of a plugin that uses it. */
export const chainKind = definePortKind<RateChain>({
  ...CHAIN_KIND,
  caption: ({ rate, to }) => (to > rate ? `↑${Math.round(to / rate)}` : `↓${Math.round(rate / to)}`),
  inspect(chain) {
    const curve = gainCurve(responseFir(chain));
    return {
      figures: {
        rate: { title: "Input rate", value: chain.rate, unit: "Hz" },
        to: { title: "Output rate", value: chain.to, unit: "Hz" },
        ...costFigures(chain),
      },
      plots: {
        response: { title: "Response", draw: (view) => wholePlot(chain, curve, view) },
        folded: foldedPlot(chain, curve),
        stages: stagesPlot(chain),
      },
    };
  },
});
