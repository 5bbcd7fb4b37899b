import { reconstruct } from "@splinewire/esplines";
import {
  type Figure,
  type PlotSource,
  type PortKind,
  type PortValues,
  portKindsOf,
  type Report,
} from "@splinewire/graph";
import {
  bodePlot,
  type Labeled,
  poleZeroPlot,
  type Signal,
  scopePlot,
  spectrumPlot,
  timeResponse,
} from "@splinewire/instruments";
import {
  type DiscreteFilter,
  formatQuantity,
  type Plot,
  type PlotView,
  sampleCount,
  sampledSignal,
  spanOf,
} from "@splinewire/signal";

/** What is on a wire, with its kind, such as `{ kind: "sampled", value }`. */
export type WireValue = {
  [Kind in PortKind]: { readonly kind: Kind; readonly value: PortValues[Kind] };
}[PortKind];

const BUILT_IN_KINDS = portKindsOf(new Map());

/**
 * A few characters for a wire's label: its rate or its size, where it has one.
 * @param kinds From `portKindsOf`. It is needed only for a plugin's kind.
 * @internal
 */
export function captionOf({ kind, value }: WireValue, kinds = BUILT_IN_KINDS): string | undefined {
  const declared = kinds.get(kind);
  const rate = declared?.rate?.(value);
  return declared?.caption?.(value) ?? (rate === undefined ? undefined : formatQuantity(rate, "Hz", 4));
}

const figure = (title: string, value: Figure["value"], unit?: string): Figure => ({ title, value, unit });
const scope = (title: string, traces: readonly Labeled<Signal>[]): PlotSource => ({
  title,
  draw: (view) => scopePlot(traces, view),
});

const MAX_CHANNELS = 8;
/** A wire is looked at again after every edit, so its analog spectrum is held to about a second's work. */
const SPECTRUM_SAMPLES = 2 ** 21;

function signalReport(signal: Signal): Report {
  const { channelNames } = signal;
  const channels = channelNames.slice(0, MAX_CHANNELS).map((_, channel) => channel);
  const omitted =
    channels.length < channelNames.length
      ? [`The first ${channels.length} of ${channelNames.length} channels`]
      : [];
  function overlaid(plotOf: typeof spectrumPlot, view: PlotView): Plot {
    const maxSamples = SPECTRUM_SAMPLES / channels.length;
    const plots = channels.map((channel) =>
      plotOf([{ label: "", value: signal }], view, { channel, maxSamples }),
    );
    const series = plots.map((plot, channel) => ({
      ...plot.series[0],
      label: channels.length > 1 ? channelNames[channel] : "",
    }));
    return { ...plots[0], series, notes: [...new Set(plots.flatMap(({ notes = [] }) => notes)), ...omitted] };
  }
  // A long record takes seconds, so it is analysed once for all zooms and cursors.
  let whole: Plot | undefined;
  function spectrum({ range, columns }: PlotView): Plot {
    whole ??= overlaid(spectrumPlot, { columns });
    return typeof range === "object" ? { ...whole, x: { ...whole.x, range } } : whole;
  }
  const { duration } = signal.kind === "analog" ? signal.span : spanOf(signal);
  return {
    figures: {
      ...(signal.kind === "sampled" && {
        rate: figure("Rate", signal.rate, "Hz"),
        length: figure("Samples", sampleCount(signal)),
      }),
      duration: figure("Duration", duration, "s"),
      channels: figure("Channels", channelNames.length),
    },
    plots: {
      waveform: { title: "Waveform", draw: (view) => overlaid(scopePlot, view) },
      spectrum: { title: "Spectrum", draw: spectrum },
    },
  };
}

const magnitudes = (filters: readonly Labeled<DiscreteFilter>[]): PlotSource => ({
  title: "Magnitude",
  draw: (view) => bodePlot(filters, view, { scale: "linear" }),
});

/**
 * The figures and plots that the editor shows for a clicked wire, with the main plot first.
 * @param kinds From `portKindsOf` in `@splinewire/graph`. It is needed only for a plugin's kind.
 */
export function inspectValue({ kind, value }: WireValue, kinds = BUILT_IN_KINDS): Report {
  switch (kind) {
    case "analog":
    case "sampled":
      return signalReport(value);
    case "analogFilter":
    case "digitalFilter": {
      const filters = [{ label: "", value }];
      const scale = kind === "analogFilter" ? "log" : "linear";
      return {
        figures: {
          ...("taps" in value
            ? { taps: figure("Taps", value.taps.length) }
            : { poles: figure("Poles", value.poles.length), zeros: figure("Zeros", value.zeros.length) }),
          ...(kind === "digitalFilter" && {
            rate: figure("Rate", value.rate, "Hz"),
          }),
        },
        plots: {
          magnitude: { title: "Magnitude", draw: (view) => bodePlot(filters, view, { scale }) },
          phase: { title: "Phase", draw: (view) => bodePlot(filters, view, { scale, quantity: "phase" }) },
          ...(kind === "digitalFilter" && {
            impulse: {
              title: "Impulse response",
              draw: (view) => scopePlot([{ label: "", value: timeResponse(value, "impulse") }], view),
            },
          }),
          roots: { title: "Poles and zeros", draw: (view) => poleZeroPlot(filters, view) },
        },
      };
    }
    case "basis": {
      const spline = reconstruct(sampledSignal(Float64Array.of(1), { rate: 1 }), { basis: value });
      const span = { start: 0, duration: Math.max(1, value.poles.length) };
      return {
        figures: { order: figure("Order", value.poles.length) },
        plots: { spline: scope("B-spline", [{ label: "", value: { ...spline, span } }]) },
      };
    }
    case "image":
      return {
        figures: {
          width: figure("Width", value.width),
          height: figure("Height", value.height),
          channels: figure("Channels", value.channels.length),
        },
        pictures: { image: { title: "Image", panes: [{ label: "", image: value }] } },
      };
    case "wavelet": {
      const [low, high] = value.banks[0].analysis;
      return {
        figures: { name: figure("Wavelet", value.name) },
        plots: {
          magnitude: magnitudes([
            { label: "Low-pass", value: low },
            { label: "High-pass", value: high },
          ]),
        },
      };
    }
    case "farrow":
      return {
        figures: { order: figure("Order", value.order), shift: figure("Shift", value.shift) },
        plots: {
          magnitude: magnitudes(value.branches.map((branch, k) => ({ label: `Branch ${k}`, value: branch }))),
        },
      };
    default:
      return kinds.get(kind)?.inspect?.(value) ?? {};
  }
}
