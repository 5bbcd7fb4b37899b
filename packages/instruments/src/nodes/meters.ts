import { converterFigures, converterResponse, subtract } from "@splinewire/esplines";
import { defineNode, type Figure, frequencyParameter } from "@splinewire/graph";
import { complex, type Range, type Series, toDecibels } from "@splinewire/signal";
import { measureError } from "../error.ts";
import { measureTone } from "../tone.ts";
import { linearGrid } from "../trace.ts";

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

const decibels = (title: string, value: number): Figure => ({ title, value, unit: "dB" });

const toneMeter = defineNode({
  id: "instruments.tone",
  title: "Tone meter",
  category: "Instruments",
  help: "SNR, SINAD, THD, SFDR and ENOB of one tone, from a least-squares fit, so it need not fill a whole number of periods. ENOB = (SINAD − 1.76) / 6.02.",
  equation: String.raw`\mathrm{SINAD}=10\log_{10}\frac{P_\text{tone}}{P_\text{noise}+P_\text{harmonics}}`,
  inputs: { in: { title: "in", kind: "sampled" } },
  outputs: {},
  parameters: {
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
    };
  },
});

const responseMeter = defineNode({
  id: "instruments.converterResponse",
  title: "Converter response",
  category: "Instruments",
  help: "Ripple, droop, group delay, and the worst image or alias rejection over a band, for analog filters with a hold and a correction.",
  equation: String.raw`Q(e^{2\pi jf/f_s})\,H(2\pi jf)\operatorname{sinc}\frac{f}{f_s}`,
  inputs: {
    analog: { title: "analog", kind: "analogFilter", multiple: true },
    correction: { title: "correction", kind: "digitalFilter", optional: true },
  },
  outputs: {},
  parameters: {
    side: {
      type: "choice",
      title: "Converter",
      default: "dac",
      choices: { dac: "D/A, with a hold", adc: "A/D" },
    },
    rate: frequencyParameter("Sample rate", null, {
      slider: undefined,
      help: "Empty for the correction's, or 48 kHz.",
    }),
    band: frequencyParameter("Band", 16000),
  },
  run({ inputs: { analog, correction }, parameters: { side, band, rate = correction?.rate ?? 48000 } }) {
    const converter = { filters: analog, correction, rate, band, hold: side === "dac" };
    const figures = converterFigures(converter);
    return {
      figures: {
        ripple: decibels("Ripple", figures.ripple),
        droop: decibels("Droop", figures.droop),
        rejection: decibels(side === "dac" ? "Image rejection" : "Alias rejection", figures.rejection),
        groupDelay: { title: "Group delay", value: figures.groupDelay, unit: "s" },
        delaySpread: { title: "Delay spread", value: figures.delaySpread, unit: "s" },
      },
      plots: {
        response: {
          title: "Response",
          draw(view) {
            const range: Range =
              typeof view.range === "object" ? view.range : [0, view.range ? 2 * rate : band];
            const x = linearGrid(...range, 2 * view.columns + 1);
            const curve = (label: string, corrected: boolean): Series => {
              const responses = converterResponse(
                { ...converter, correction: corrected ? correction : undefined },
                x,
              );
              return {
                label,
                style: "line",
                x,
                y: Float64Array.from(responses, (value) => Math.max(-140, toDecibels(complex.abs(value)))),
              };
            };
            const series = [...(correction ? [curve("Corrected", true)] : []), curve("Uncorrected", false)];
            return { x: { label: "Frequency", unit: "Hz", range }, y: { label: "Gain", unit: "dB" }, series };
          },
        },
      },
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
  run({ inputs: { in: source, reference }, parameters }) {
    const {
      signalToError,
      rms,
      peak,
      thinned,
      aligned: signal,
      delay,
      gain,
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
      },
    };
  },
});

export const meterNodes = [errorMeter, toneMeter, responseMeter];
