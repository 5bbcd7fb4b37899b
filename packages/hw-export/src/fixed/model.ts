import { checkSamples, type SampledSignal, SplinewireError, sampleCount } from "@splinewire/signal";
import { partsOf } from "../structure/simulate.ts";
import { DELAY, INPUT, OUTPUT, togetherOf } from "../structure/structure.ts";
import { type Circuit, type IntegerStep, limitsOf, magnitude, type Rounding } from "./circuit.ts";
import type { Realization } from "./realize.ts";

/** What `runCircuit` gives. */
export interface Run {
  /** One word for each input, late by the look-ahead and with the headroom taken out. */
  readonly output: bigint[];
  /** How often a value was saturated or wrapped. */
  readonly overflows: number;
  /** The words of every signal in the circuit, by its name. */
  readonly signals: ReadonlyMap<string, readonly bigint[]>;
}

/** What is added before the low bits are dropped. */
function roundingOffset(rounding: Rounding, shift: bigint): (sum: bigint) => bigint {
  const unit = 1n << shift;
  if (shift === 0n || rounding === "floor") return () => 0n;
  if (rounding === "zero") return (sum) => (sum < 0n ? unit - 1n : 0n);
  return rounding === "nearest" ? () => unit / 2n : (sum) => unit / 2n - 1n + ((sum >> shift) & 1n);
}

/** A function that works out the step's value at one sample, and says whether it overflowed. */
function stepperOf(
  circuit: Circuit,
  step: IntegerStep,
  signals: ReadonlyMap<string, readonly bigint[]>,
): (n: number) => boolean {
  const values = signals.get(step.name) as bigint[];
  const { bits } = circuit.formats[step.name];
  const [least, greatest] = limitsOf(bits);
  const shift = BigInt(step.shift);
  const offsetFor = roundingOffset(circuit.rounding, shift);
  const parts = partsOf(step, signals);
  return (n) => {
    let sum = 0n;
    for (const { gain, source, lag, factor, sign, negative } of parts) {
      if (n < lag || (sign && sign[n] < 0n !== negative)) continue;
      const product = source ? gain * source[n - lag] : gain;
      sum += factor ? product * factor[n] : product;
    }
    const value = (sum + offsetFor(sum)) >> shift;
    const fits = value >= least && value <= greatest;
    values[n] = fits
      ? value
      : circuit.overflow === "wrap"
        ? BigInt.asIntN(bits, value)
        : value < 0n
          ? least
          : greatest;
    return !fits;
  };
}

/**
 * Runs the bit-true model on integer words, from rest. It is exact at any word length. Refuses a word that is not a
 * BigInt within the range of the ports.
 *
 * @param delays For a Farrow design: a word for each input, where one sample is `2^bits`. By default zeros.
 *
 * @example
 * ```js
 * import { realize, runCircuit } from "@splinewire/hw-export";
 *
 * const smooth = { zeros: [], poles: [[0.5, 0]], gain: 0.5, delay: 0, rate: 48e3 };
 * const { circuit } = realize(smooth, { bits: 8 });
 * console.log(runCircuit(circuit, [64n, 0n, 0n, 0n]).output.join()); // 32,16,8,4
 * ```
 */
export function runCircuit(circuit: Circuit, input: readonly bigint[], delays?: readonly bigint[]): Run {
  const [least, greatest] = limitsOf(circuit.formats[INPUT].bits);
  const stray = [...input, ...(delays ?? [])].find(
    (value) => typeof value !== "bigint" || value < least || value > greatest,
  );
  if (stray !== undefined)
    throw new SplinewireError(
      "invalid-sample",
      `The input ${stray} is not a BigInt from ${least} to ${greatest}.`,
    );
  if (delays && delays.length !== input.length)
    throw new SplinewireError(
      "invalid-argument",
      `There are ${delays.length} delays for ${input.length} samples.`,
    );
  const signals = new Map([
    [INPUT, input],
    [DELAY, delays ?? input.map(() => 0n)],
  ]);
  for (const { name } of circuit.steps) signals.set(name, Array<bigint>(input.length).fill(0n));
  let overflows = 0;
  for (const together of togetherOf(circuit.steps)) {
    const steppers = together.map((step) => stepperOf(circuit, step, signals));
    for (let n = 0; n < input.length; n++) for (const advance of steppers) overflows += Number(advance(n));
  }
  return { output: [...(signals.get(OUTPUT) ?? [])], overflows, signals };
}

/** What `simulateFixedPoint` gives. */
export interface Simulation {
  /**
   * Comparable with the design's own output: the headroom is put back, and except for a bank the look-ahead
   * is taken out.
   */
  readonly output: SampledSignal;
  /** How often a value was saturated or wrapped. */
  readonly overflows: number;
  /** How many input samples were beyond ±1. */
  readonly clipped: number;
}

/**
 * Rounds a signal to the ports' words, with full scale at ±1, and runs each channel through the bit-true model.
 * Refuses NaN and infinity.
 *
 * @param delay For a Farrow design, in samples. It is 0 by default, and saturates at ±0.5.
 *
 * @example
 * ```js
 * import { realize, simulateFixedPoint } from "@splinewire/hw-export";
 *
 * const wire = realize({ taps: [1], delay: 0, rate: 8000 }, { bits: 4 });
 * const channels = [Float64Array.of(0.3, -0.6, 2)];
 * const signal = { kind: "sampled", rate: 8000, start: 0, unit: "", channelNames: ["in"], channels };
 * const { output, clipped } = simulateFixedPoint(wire, signal);
 * console.log(output.channels[0].join(), clipped); // 0.25,-0.625,0.875 1
 * ```
 */
export function simulateFixedPoint(
  { circuit, report, structure }: Realization,
  signal: SampledSignal,
  delay = 0,
): Simulation {
  checkSamples(signal);
  const scale = 2 ** (report.bits - 1);
  const toWord = (value: number): bigint =>
    BigInt(Math.max(-scale, Math.min(scale - 1, Math.round(value * scale))));
  // A bank's latency is left in, or its bands would swap turns.
  const latency = structure.period === 1 ? report.latency : 0;
  const length = sampleCount(signal) + latency;
  const delays = Array<bigint>(length).fill(toWord(2 * delay));
  const runs = signal.channels.map((samples) =>
    runCircuit(
      circuit,
      Array.from({ length }, (_, n) => toWord(samples[n] ?? 0)),
      delays,
    ),
  );
  const channels = runs.map(({ output }) =>
    Float64Array.from(output.slice(latency), (word) => (Number(word) * 2 ** report.headroomBits) / scale),
  );
  return {
    output: { ...signal, channels },
    overflows: runs.reduce((sum, { overflows }) => sum + overflows, 0),
    clipped: signal.channels.reduce(
      (sum, samples) => sum + samples.filter((value) => Math.abs(value) > 1).length,
      0,
    ),
  };
}

/** What rounding keeps going after the input has stopped. */
export interface LimitCycle {
  /** Whether any signal inside is still not zero long after the input has stopped. */
  readonly inside: boolean;
  /** The largest output that remains, in LSBs. */
  readonly amplitude: number;
}

const LONGEST_WAIT = 2 ** 15;

/**
 * Looks for zero-input limit cycles, by letting the circuit ring down from three bursts. Finding none does not prove that
 * there are none. Gives `undefined` if ringing down would take over 32,768 samples.
 */
export function findLimitCycle({ circuit, structure, report }: Realization): LimitCycle | undefined {
  const wait = Math.ceil(structure.settling * (1 + report.stateBits / 20)) + 64;
  if (wait > LONGEST_WAIT) return undefined;
  const [least, greatest] = limitsOf(report.bits);
  const data = circuit.steps.filter(({ control }) => !control).map(({ name }) => name);
  const runs = [[greatest], [least, least, least], [greatest / 3n, least / 5n, greatest / 7n]].map((burst) =>
    runCircuit(circuit, [...burst, ...Array<bigint>(wait + 64).fill(0n)]),
  );
  return {
    inside: runs.some(({ signals }) =>
      data.some((name) =>
        signals
          .get(name)
          ?.slice(wait)
          .some((value) => value !== 0n),
      ),
    ),
    amplitude: Math.max(
      ...runs.flatMap(({ output }) => output.slice(wait).map((value) => Number(magnitude(value)))),
    ),
  };
}
