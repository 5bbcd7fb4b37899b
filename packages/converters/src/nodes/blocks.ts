import { applyFilter } from "@splinewire/core-filters";
import { add, modulate, realPart, scale, shift } from "@splinewire/esplines";
import { defineNode } from "@splinewire/graph";
import {
  type AnalogSignal,
  complex,
  SplinewireError,
  type StepperBlock,
  selectChannel,
  type ToneTerm,
} from "@splinewire/signal";
import { addSamples, distort, multiplySamples } from "../arithmetic.ts";
import { analogPorts, sampledPorts } from "./ports.ts";

const analog = { category: "Processing", ...analogPorts } as const;
const digital = { category: "Processing", ...sampledPorts } as const;
const gain = { type: "number", title: "Gain", default: 1, slider: [-4, 4] } as const;

const PRODUCT: StepperBlock = { kind: "stepper", start: () => (inputs) => inputs.reduce((a, b) => a * b) };

/** `modulate` takes no phase, so the signal is shifted to where the carrier's phase is zero, and then back. */
function timesTone(
  signal: AnalogSignal,
  { frequency, growth, amplitudes: [amplitude] }: ToneTerm,
): AnalogSignal {
  if (frequency === 0) return scale(modulate(signal, growth), amplitude[0]);
  const lead = complex.arg(amplitude) / (2 * Math.PI * frequency);
  const product = realPart(modulate(shift(signal, lead), [growth, 2 * Math.PI * frequency]));
  return scale(shift(product, -lead), complex.abs(amplitude) * Math.exp(-growth * lead));
}

export const blockNodes = [
  defineNode({
    ...analog,
    id: "instruments.gain",
    title: "Analog gain",
    help: "Multiplies an analog signal by a constant.",
    equation: String.raw`y(t)=g\,x(t)`,
    parameters: { gain },
    inLoop: ({ parameters }) => ({ kind: "gain", ...parameters }),
    run: ({ inputs, parameters }) => ({ outputs: { out: scale(inputs.in, parameters.gain) } }),
  }),
  defineNode({
    ...analog,
    id: "instruments.delay",
    title: "Analog delay",
    help: "Makes an analog signal later, exactly. The span that samplers take stays where it was.",
    equation: String.raw`y(t)=x(t-\tau)`,
    parameters: {
      delay: { type: "number", title: "Delay", unit: "s", default: 1e-4, slider: [1e-7, 0.1], scale: "log" },
    },
    inLoop: ({ parameters }) => ({ kind: "analogDelay", ...parameters }),
    run: ({ inputs, parameters }) => ({
      outputs: { out: { ...shift(inputs.in, parameters.delay), span: inputs.in.span } },
    }),
  }),
  defineNode({
    ...analog,
    id: "instruments.mixer",
    title: "Analog mixer",
    help: "Multiplies an analog signal exactly by a carrier that is a sine or a sum of sines.",
    equation: String.raw`y(t)=x(t)\,c(t)`,
    inputs: { ...analog.inputs, carrier: { title: "carrier", kind: "analog" } },
    parameters: {},
    inLoop: "Inside a loop, sample both signals and use the Digital mixer.",
    run({ inputs }) {
      const isTones = ({ terms, channelNames }: AnalogSignal): boolean =>
        channelNames.length === 1 && terms.every(({ kind }) => kind === "tone");
      const [signal, carrier] = isTones(inputs.carrier)
        ? [inputs.in, inputs.carrier]
        : [inputs.carrier, inputs.in];
      if (!isTones(carrier))
        throw new SplinewireError(
          "invalid-argument",
          "One input must be a sine or a sum of sines. To multiply other signals, sample them and use the digital mixer.",
        );
      const [first, ...others] = carrier.terms.map((tone) => timesTone(signal, tone as ToneTerm));
      return { outputs: { out: { ...add(first, ...others), span: inputs.in.span } } };
    },
  }),
  defineNode({
    ...digital,
    id: "instruments.digitalGain",
    title: "Digital gain",
    help: "Multiplies a digital signal by a constant.",
    equation: String.raw`y_n=g\,x_n`,
    parameters: { gain },
    inLoop: ({ parameters }) => ({ kind: "gain", ...parameters }),
    run: ({ inputs, parameters }) => ({ outputs: { out: distort(inputs.in, parameters) } }),
  }),
  defineNode({
    ...digital,
    id: "converters.digitalDelay",
    title: "Digital delay",
    help: "Makes a digital signal later by whole samples, with zeros before it. A loop that is all digital needs one.",
    equation: "y_n=x_{n-d}",
    parameters: {
      samples: {
        type: "number",
        title: "Delay",
        unit: "samples",
        default: 1,
        integer: true,
        min: 0,
        max: 1e6,
        slider: [0, 16],
      },
    },
    inLoop: ({ parameters }) => ({ kind: "digitalFilter", filter: { taps: [1], delay: parameters.samples } }),
    run: ({ inputs: { in: signal }, parameters }) => ({
      outputs: { out: applyFilter(signal, { taps: [1], delay: parameters.samples, rate: signal.rate }) },
    }),
  }),
  ...(
    [
      [
        "digitalSum",
        "Digital sum",
        "Adds digital signals at the instants that they share.",
        "sum",
        addSamples,
        { kind: "sum" },
      ],
      [
        "digitalMixer",
        "Digital mixer",
        "Multiplies digital signals at the instants that they share.",
        "prod",
        multiplySamples,
        PRODUCT,
      ],
    ] as const
  ).map(([name, title, help, sign, combine, block]) =>
    defineNode({
      ...digital,
      id: `instruments.${name}`,
      title,
      help,
      equation: `y_n=\\${sign}_i x_{i,n}`,
      inputs: { in: { title: "in", kind: "sampled", multiple: true } },
      parameters: {},
      inLoop: () => block,
      run: ({ inputs }) => ({ outputs: { out: inputs.in.reduce((a, b) => combine(a, b)) } }),
    }),
  ),
  defineNode({
    ...digital,
    id: "instruments.channel",
    title: "Pick a channel",
    help: "One channel of a digital signal.",
    equation: "y_n=x_{c,n}",
    parameters: {
      channel: { type: "text", title: "Channel", default: "0", help: "An index from 0, or a name." },
    },
    run: ({ inputs, parameters }) => ({ outputs: { out: selectChannel(inputs.in, parameters.channel) } }),
  }),
];
