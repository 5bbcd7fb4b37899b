import { responseAtAngle, transferAt } from "@splinewire/core-filters";
import {
  type AnalogFilter,
  type Complex,
  complex,
  type DigitalFilter,
  formatQuantity,
  fromDecibels,
  toDecibels,
} from "@splinewire/signal";
import { isUndamped } from "../basis/undamped.ts";
import { comparisonAngles } from "./comparison-grid.ts";

/** How far a causal discretisation is from the analog filter, from 0 Hz to 0.45 of the rate. */
export interface DiscretizationError {
  /** The gain over the analog filter's, in dB, where they differ most. */
  readonly gainErrorDb: number;
  /** Where that is, in hertz. */
  readonly gainErrorFrequency: number;
  /** In hertz. Up to here the gain is within 0.2 dB of the analog filter's. */
  readonly accurateBandwidth: number;
  /**
   * The most that the phase differs from the exact filter's, apart from the latency, up to a quarter of the
   * rate.
   */
  readonly phaseErrorDegrees: number;
  /**
   * Sentences that report a phase error over 15°, a notch that fills in by over 6 dB, or a gain error over 1
   * dB below a quarter of the rate or below the passband's start.
   */
  readonly warnings: readonly string[];
}

export const ACCURATE_DB = 0.2;
const LARGE_DB = 1;
const FILLED_DB = 6;
const LARGE_DEGREES = 15;
/**
 * Beside a null any difference is large in decibels. So gains are clamped at FLOOR_DB relative to the peak,
 * and at NOTCH_DB relative to the gain a third of an octave away.
 */
const FLOOR_DB = -100;
const NOTCH_DB = -30;
const THIRD_OCTAVE = 2 ** (1 / 3);

interface Deviation {
  readonly frequency: number;
  readonly decibels: number;
  readonly degrees: number;
  /** The analog gain, over its peak. */
  readonly level: number;
  /** Whether the analog gain is 20 dB higher on both sides. */
  readonly inNotch: boolean;
}

function deviations(causal: DigitalFilter, exact: DigitalFilter, analog: AnalogFilter): Deviation[] {
  const { rate } = causal;
  const roots = [...analog.poles, ...analog.zeros].map((root) => complex.scale(root, 1 / rate));
  // A pole on the imaginary axis has an infinite peak, whose floor would hide every error. So both gains are
  // compared with such poles divided out, and not exactly on one.
  const undamped = analog.poles.filter(isUndamped).map((pole) => complex.scale(pole, 1 / rate));
  const damped = {
    zeros: analog.zeros,
    poles: analog.poles.filter((pole) => !isUndamped(pole)),
    gain: undamped.reduce((gain) => gain / rate, analog.gain),
  };
  const divisor = (angle: number): number =>
    undamped.reduce((product, pole) => product * complex.distance([0, angle], pole), 1);
  const isOn = (pole: Complex, angle: number): boolean =>
    complex.distance(complex.exp(pole), complex.polar(1, angle)) < 1e-6 * angle;
  const angles = comparisonAngles(roots.filter(([re]) => re < 100).map(complex.exp)).filter(
    (angle) => !undamped.some((pole) => isOn(pole, angle)),
  );
  const analogGain = (angle: number): number => complex.abs(transferAt(damped, [0, angle * rate]));
  const peak = Math.max(...angles.map(analogGain)) || 1;
  const wholePeak = Math.max(...angles.map((angle) => analogGain(angle) / divisor(angle))) || 1;
  return angles.map((angle) => {
    const sides = [analogGain(angle * THIRD_OCTAVE), analogGain(angle / THIRD_OCTAVE)];
    const around = Math.max(...sides);
    const floor = Math.max(peak * fromDecibels(FLOOR_DB), around * fromDecibels(NOTCH_DB));
    const found = responseAtAngle(causal, angle);
    const wanted = analogGain(angle);
    const phaseError = wanted > floor ? complex.arg(complex.div(found, responseAtAngle(exact, angle))) : 0;
    return {
      frequency: Number(((angle * rate) / (2 * Math.PI)).toPrecision(12)),
      decibels: toDecibels(Math.max(floor, complex.abs(found) * divisor(angle)) / Math.max(floor, wanted)),
      degrees: Math.abs((180 * phaseError) / Math.PI) || 0,
      level: wanted / divisor(angle) / wholePeak,
      inNotch: Math.min(...sides) > 10 * wanted,
    };
  });
}

const worstOf = (points: readonly Deviation[], measure: "decibels" | "degrees"): Deviation =>
  points.reduce((a, b) => (Math.abs(b[measure]) > Math.abs(a[measure]) ? b : a));

/** Compares a causal filter's gain with the analog one's, and its phase with the `exact` one's at the same latency. */
export function discretizationError(
  causal: DigitalFilter,
  exact: DigitalFilter,
  analog: AnalogFilter,
): DiscretizationError {
  const points = deviations(causal, exact, analog);
  const upTo = (top: number): Deviation[] => points.filter(({ frequency }) => frequency <= top * (1 + 1e-9));
  const firstMiss = points.findIndex(({ decibels }) => Math.abs(decibels) > ACCURATE_DB);
  // Every spline loses some gain above a quarter of the rate, which is a fault only if the passband begins there,
  // or a notch there fills in.
  const passbandStart = points.find(({ level }) => level > 0.9)?.frequency ?? 0;
  const gain = worstOf(
    [
      ...upTo(Math.max(causal.rate / 4, passbandStart)),
      ...points.filter(({ inNotch, decibels }) => inNotch && decibels > FILLED_DB),
    ],
    "decibels",
  );
  const phase = worstOf(upTo(causal.rate / 4), "degrees");
  const hertz = ({ frequency }: Deviation): string => formatQuantity(frequency, "Hz", 3);

  const warnings: string[] = [];
  if (Math.abs(gain.decibels) > LARGE_DB)
    warnings.push(
      `The gain is ${Math.abs(gain.decibels).toFixed(1)} dB ${gain.decibels > 0 ? "above" : "below"} the analog filter's at ${hertz(gain)}. ` +
        "More latency will not mend that: raise the spline's order or the sample rate.",
    );
  if (phase.degrees > LARGE_DEGREES)
    warnings.push(
      `The latency is short for this filter: its phase is off by ${phase.degrees.toFixed(0)}° at ${hertz(phase)}. Allow more latency if the phase matters.`,
    );
  const worst = worstOf(points, "decibels");
  return {
    gainErrorDb: worst.decibels,
    gainErrorFrequency: worst.frequency,
    accurateBandwidth: points[(firstMiss < 0 ? points.length : firstMiss) - 1]?.frequency ?? 0,
    phaseErrorDegrees: phase.degrees,
    warnings,
  };
}
