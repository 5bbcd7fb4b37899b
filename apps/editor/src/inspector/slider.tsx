import type { Literal, NumberParameter } from "@splinewire/graph";
import { formatQuantity, type Range } from "@splinewire/signal";
import { type CSSProperties, type ReactNode, useRef, useState } from "react";

const STEPS = 1000;

interface SliderProps {
  readonly label: string;
  readonly parameter: NumberParameter;
  readonly usual: Range;
  readonly value: number | undefined;
  change(value: Literal, gesture: unknown): void;
}

/** The usual range, moved or stretched to take in a value that was typed outside it. */
function rangeAround(
  value: number,
  [low, high]: Range,
  { scale, min = -Infinity, max = Infinity }: NumberParameter,
): Range {
  if (value >= low && value <= high) return [low, high];
  if (scale === "log" && value > 0) return [Math.max(min, value / 10), Math.min(max, value * 10)];
  return scale === "log"
    ? [low, high]
    : [Math.max(min, Math.min(low, 2 * value)), Math.min(max, Math.max(high, 2 * value))];
}

export function Slider({ label, parameter, usual, value, change }: SliderProps): ReactNode {
  const gesture = useRef({});
  const [held, setHeld] = useState<Range>();
  const range = held ?? rangeAround(value ?? usual[0], usual, parameter);
  const [toLinear, fromLinear] = parameter.scale === "log" ? [Math.log, Math.exp] : [Number, Number];
  const [low, high] = range.map((end) => toLinear(end));
  const steps = parameter.integer && parameter.scale !== "log" ? high - low : STEPS;
  const step = Math.round((steps * (toLinear(Math.max(range[0], value ?? range[1])) - low)) / (high - low));

  const slideTo = (next: number): void => {
    const exact = fromLinear(low + ((high - low) * next) / steps);
    const rounded = parameter.integer ? Math.round(exact) : Number(exact.toPrecision(4));
    change(parameter.unit ? formatQuantity(rounded, parameter.unit) : rounded, gesture.current);
  };
  return (
    <input
      type="range"
      aria-label={`${label} slider`}
      aria-valuetext={value === undefined ? "not set" : formatQuantity(value, parameter.unit)}
      max={steps}
      style={{ "--filled": `${(100 * step) / steps}%` } as CSSProperties}
      value={step}
      onPointerDown={() => {
        gesture.current = {};
        setHeld(range);
      }}
      onFocus={() => {
        if (!held) gesture.current = {};
      }}
      onPointerUp={() => setHeld(undefined)}
      onChange={(event) => slideTo(event.target.valueAsNumber)}
    />
  );
}
