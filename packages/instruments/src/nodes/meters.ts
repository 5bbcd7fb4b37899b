import { subtract } from "@splinewire/esplines";
import { defineNode, frequencyParameter } from "@splinewire/graph";
import { measureError } from "../error.ts";
import { measureTone } from "../tone/measure.ts";
import { responseMeter } from "./converter-response.ts";
import { decibels } from "./parameters.ts";

const kind = ["analog", "sampled"] as const;

const trim = {
  type: "number",
  title: "Trim ends",
  help: "The share left out at each end, where a record starts and stops abruptly.",
  unit: "%",
  default: 0,
  min: 0,
  max: 49,
  slider: [0, 25],
} as const;

const toneMeter = defineNode({
  id: "instruments.tone",
  title: "Tone meter",
  category: "Instruments",
  help: "SNR, SINAD, THD, SFDR and ENOB of one tone, from a least-squares fit, so it need not fill a whole number of periods. ENOB = (SINAD − 1.76) / 6.02.",
  equation: String.raw`\mathrm{SINAD}=10\log_{10}\frac{P_\text{tone}}{P_\text{noise}+P_\text{harmonics}}`,
  inputs: { in: { title: "in", kind: "sampled" } },
  outputs: {},
  parameters: {
    frequency: frequencyParameter("Tone", null, {
      help: "The frequency to measure at, to within 2%. Empty for the strongest line.",
    }),
    trim,
    harmonics: {
      type: "number",
      title: "Highest harmonic",
      default: 6,
      integer: true,
      min: 1,
      max: 50,
      slider: [2, 20],
    },
    band: frequencyParameter("Band", null, {
      help: "Only what is below it counts. Empty for half the rate.",
    }),
    fullScale: {
      type: "number",
      title: "Full scale",
      help: "Refers ENOB to a tone of this amplitude. Empty for the tone's own.",
      default: null,
      min: 1e-300,
    },
    channel: { type: "text", title: "Channel", default: "0", help: "An index from 0, or a name." },
  },
  run({ inputs, parameters }) {
    const tone = measureTone(inputs.in, { ...parameters, trim: parameters.trim / 100 });
    return {
      figures: {
        sinad: decibels("SINAD", tone.sinad),
        snr: decibels("SNR", tone.snr),
        thd: decibels("THD", tone.thd),
        sfdr: decibels("SFDR", tone.sfdr),
        enob: { title: "ENOB", value: tone.enob, unit: "bits" },
        frequency: { title: "Frequency", value: tone.frequency, unit: "Hz" },
        amplitude: { title: "Amplitude", value: tone.amplitude, unit: inputs.in.unit },
      },
      warnings: tone.warnings,
    };
  },
});

const errorMeter = defineNode({
  id: "instruments.error",
  title: "Error meter",
  category: "Instruments",
  help: "Compares two analog or two digital signals as they stand, or after taking out a delay and a gain. For analog ones it also gives the difference.",
  equation: String.raw`20\log_{10}\frac{\operatorname{rms}(r)}{\operatorname{rms}(x-r)}`,
  inputs: { in: { title: "signal", kind }, reference: { title: "reference", kind } },
  outputs: { error: { title: "error", kind: "analog" } },
  parameters: {
    trim,
    align: {
      type: "choice",
      title: "Align",
      default: "none",
      choices: { none: "No", delay: "The delay", both: "The delay and the gain" },
    },
  },
  run({ inputs: { in: source, reference }, parameters, onExcerpt }) {
    if (onExcerpt && parameters.align === "none" && source.kind === "analog" && reference.kind === "analog")
      return { outputs: { error: subtract(source, reference) } };
    const {
      signalToError,
      rms,
      peak,
      thinned,
      aligned: signal,
      delay,
      gain,
      alignedOver,
    } = measureError(reference, source, { align: parameters.align, trim: parameters.trim / 100 });
    return {
      outputs: {
        error:
          signal.kind === "analog" && reference.kind === "analog" ? subtract(signal, reference) : undefined,
      },
      warnings: thinned
        ? [
            "The signals have more detail than the meter has points, so it may miss short transients. Shorten them.",
          ]
        : [],
      figures: {
        signalToError: { title: "Signal to error", value: signalToError, unit: "dB" },
        rms: { title: "RMS error", value: rms, unit: signal.unit },
        peak: { title: "Peak error", value: peak, unit: signal.unit },
        ...(parameters.align !== "none" && { delay: { title: "Delay", value: delay, unit: "s" } }),
        ...(parameters.align === "both" && { gain: { title: "Gain", value: gain } }),
        ...(parameters.align !== "none" && {
          alignedOver: { title: "Aligned over", value: alignedOver, unit: "s" },
        }),
      },
    };
  },
});

export const meterNodes = [errorMeter, toneMeter, responseMeter];
