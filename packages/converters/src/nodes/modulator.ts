import { defineNode, frequencyParameter } from "@splinewire/graph";
import { toDecibels } from "@splinewire/signal";
import { once } from "@splinewire/signal/internal";
import { toNumber } from "../modulator/big-polynomial.ts";
import { scaledCoefficients } from "../modulator/coefficients.ts";
import { designLoop } from "../modulator/loop.ts";
import { specify } from "../modulator/options.ts";
import { coefficientPlot, ntfPlot, snrPlot } from "../modulator/plots.ts";
import { isStableWhenQuiet, sweepLevels } from "../modulator/snr.ts";
import { linearSnrDb, noiseWarnings, stabilityWarnings } from "../modulator/warnings.ts";
import { MODULATOR_OPTIONS } from "../option-table.ts";

const { order, osr, ...otherOptions } = MODULATOR_OPTIONS;

export const modulatorNode = defineNode({
  id: "converters.modulator",
  title: "Modulator design",
  category: "Filter design",
  help: "The loop filter of a delta-sigma modulator, digital or analog. It filters the input less the feedback, and drives the quantiser.",
  equation: String.raw`\mathrm{NTF}(z)=\frac1{1+L(z)}`,
  inputs: {},
  outputs: {
    ntf: { title: "NTF", kind: "digitalFilter" },
    loopFilter: { title: "loop filter", kind: "digitalFilter" },
    analogLoopFilter: { title: "analog loop filter", kind: "analogFilter" },
    compensation: { title: "compensation", kind: "digitalFilter" },
    modulator: { title: "for export", kind: "converters.modulator" },
  },
  parameters: {
    order,
    osr,
    rate: frequencyParameter("Clock rate", 1e6, { slider: [1e4, 1e8], role: "sampleRate" }),
    ...otherOptions,
  },
  run({ parameters: { structure, ...options } }) {
    const loop = designLoop(specify({ ...options, structure: structure === "auto" ? undefined : structure }));
    // The simulations are too slow to follow a slider, so they wait until their plots are looked at.
    const sweep = once(() => sweepLevels(loop));
    const coefficients = once(() => scaledCoefficients(loop, sweep().stableLimit));
    return {
      outputs: {
        ...loop.filters,
        modulator: {
          ntf: loop.filters.ntf,
          levels: options.levels,
          osr: options.osr,
          center: options.center ?? 0,
        },
      },
      warnings: [...(isStableWhenQuiet(loop) ? [] : stabilityWarnings(0)), ...noiseWarnings(loop)],
      figures: {
        bandwidth: { title: "Bandwidth", value: options.rate / (2 * options.osr), unit: "Hz" },
        inBandGain: {
          title: "NTF in the band, RMS",
          value: toDecibels(Math.sqrt(loop.meanSquare)),
          unit: "dB",
        },
        linearSnr: { title: "Full-scale SNR, linear model", value: linearSnrDb(loop), unit: "dB" },
        quantizerRange: { title: "Quantiser range", value: options.levels / (options.levels - 1) },
        ...(options.continuous && {
          k0: { title: "Direct term", value: toNumber(loop.analog.direct) },
          analogFullScale: { title: "Full-scale input", value: loop.analogFullScale },
          needsCompensation: { title: "Needs the compensation", value: loop.analog.shortfall.length > 0 },
        }),
      },
      plots: {
        ntf: { title: "Noise transfer function", draw: (view) => ntfPlot(loop, view) },
        snr: { title: "SNR against level", draw: (view) => snrPlot(loop, sweep(), view) },
        coefficients: {
          title: "Coefficients",
          draw: () => coefficientPlot(loop, coefficients(), sweep().stableLimit),
        },
      },
    };
  },
});
