import { defineNode, type Figure } from "@splinewire/graph";
import { type DigitalFilter, SplinewireError } from "@splinewire/signal";
import { analyzeLoop } from "../analysis/analyze.ts";
import { gainPlot, phasePlot, polePlot, transferPlot } from "./plots.ts";
import { origins } from "./solver.ts";

const margin = (title: string, value: number, unit: string): Figure =>
  Number.isFinite(value) ? { title, value, unit } : { title, value: "no limit" };

export const analyzerNode = defineNode({
  id: "loops.analyzer",
  title: "Loop analyser",
  category: "Instruments",
  help: "The loop gain, margins, poles, and noise and signal transfer functions of the loop that a wire is in. Wire it to a modulator's quantiser, or to a control loop's sampler.",
  equation: String.raw`\mathrm{NTF}(z)=\frac1{1+L(z)}`,
  inputs: { in: { title: "loop wire", kind: ["analog", "sampled"] } },
  outputs: {
    loopGain: { title: "loop gain", kind: "digitalFilter" },
    ntf: { title: "NTF", kind: "digitalFilter" },
  },
  parameters: {
    quantizerGain: {
      type: "number",
      title: "Quantiser gain",
      help: "The gain that stands for each quantiser.",
      default: 1,
      slider: [0.1, 10],
      scale: "log",
    },
  },
  run({ inputs, sources, parameters }) {
    const origin = origins.get(inputs.in);
    if (!origin)
      throw new SplinewireError(
        "invalid-argument",
        `${sources.in[0]} is not in a feedback loop. Wire this to the output of a node that is.`,
      );
    const { loop, name } = origin;
    const analysis = analyzeLoop(loop, { at: name, ...parameters });
    const { at, loopGain, noiseTransfer, stable, lowerGainMargin, crossover } = analysis;
    const drives = Object.entries(loop).flatMap(([key, part]) =>
      part.kind === "input"
        ? [{ name: key, title: part.title ?? key, isAnalog: part.signal.kind === "analog" }]
        : [],
    );
    return {
      outputs: "rate" in loopGain ? { loopGain, ntf: noiseTransfer as DigitalFilter | undefined } : {},
      figures: {
        phaseMargin: margin("Phase margin", analysis.phaseMargin, "°"),
        gainMargin:
          stable || Number.isFinite(analysis.gainMargin)
            ? margin("Gain margin", analysis.gainMargin, "dB")
            : { title: "Gain margin", value: "none" },
        ...(lowerGainMargin > -Infinity && {
          lowerGainMargin: margin("Lower gain margin", lowerGainMargin, "dB"),
        }),
        delayMargin: margin("Delay margin", analysis.delayMargin, "s"),
        ...(crossover !== undefined && { crossover: { title: "Crossover", value: crossover, unit: "Hz" } }),
        stable: { title: "Stable", value: stable },
        at: { title: "Cut after", value: loop[at].title ?? at },
      },
      plots: {
        gain: { title: "Loop gain", draw: (view) => gainPlot(analysis, view) },
        phase: { title: "Loop phase", draw: (view) => phasePlot(analysis, view) },
        transfer: {
          title: "Noise and signal transfer",
          draw: (view) => transferPlot(analysis, drives, view),
        },
        ...(analysis.poles && { poles: { title: "Closed-loop poles", draw: () => polePlot(analysis) } }),
      },
      warnings: analysis.warnings,
    };
  },
});
