import { type Axis, formatQuantity } from "@splinewire/signal";
import { scaleLinear } from "d3-scale";
import type { Scale } from "./frame.ts";

export interface Ticks {
  readonly title: string;
  /** A tick with no text is only a grid line. */
  readonly ticks: readonly { readonly value: number; readonly text: string }[];
}

const titled = (label: string, unit: string): string => (unit ? `${label} (${unit})` : label);

function logTicks({ label, unit = "" }: Axis, scale: Scale, count: number): Ticks {
  const named = scale.tickFormat(count, "~s");
  const takesPrefix = formatQuantity(1000, unit).startsWith("1 ");
  const textOf = (value: number): string =>
    takesPrefix ? named(value) : named(value) && formatQuantity(value, "", 3);
  const ticks = scale.ticks(Math.max(count, 10)).map((value) => ({ value, text: textOf(value) }));
  return {
    title: titled(label, unit),
    // Lines between the decades need room, or they run together.
    ticks: ticks.length > 10 * count ? ticks.filter(({ text }) => text) : ticks,
  };
}

/** The prefix or power of ten that the axis title takes over from the ticks. */
function commonFactor(largest: number, unit: string): { factor: number; unit: string } {
  const power = 3 * Math.floor(Math.log10(largest) / 3);
  const [number, prefixed] = formatQuantity(10 ** power, unit).split(" ");
  if (number === "1") return { factor: 10 ** power, unit: prefixed ?? "" };
  return largest >= 0.01 && largest < 1e4
    ? { factor: 1, unit }
    : { factor: 10 ** power, unit: `×1e${power} ${unit}`.trim() };
}

export function ticksOf(axis: Axis, scale: Scale, spacing: number): Ticks {
  if (axis.labels) return { title: axis.label, ticks: axis.labels.map((text, value) => ({ value, text })) };
  const [low, high] = scale.domain();
  const pixels = Math.abs(scale.range()[1] - scale.range()[0]);
  const count = Math.max(2, Math.floor(pixels / spacing));
  if (axis.scale === "log" && high / low >= 10) return logTicks(axis, scale, count);

  const { factor, unit } = commonFactor(Math.max(Math.abs(low), Math.abs(high)), axis.unit ?? "");
  const scaled = scaleLinear([low / factor, high / factor], [0, 1]);
  // A deep zoom needs long labels, and so fewer of them.
  const length = scaled.tickFormat(count, "f")(high / factor).length;
  const fitting = Math.max(2, Math.min(count, Math.floor((count * 6) / length)));
  const text = scaled.tickFormat(fitting, "f");
  return {
    title: titled(axis.label, unit),
    ticks: scaled.ticks(fitting).map((value) => ({ value: value * factor, text: text(value) })),
  };
}
