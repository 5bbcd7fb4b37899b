import { checkPositive, complex, formatQuantity, SplinewireError, toDecibels } from "@splinewire/signal";
import { type Files, headerComment, joinLines, type Naming } from "../text/comments.ts";
import { checkName } from "../text/names.ts";
import { OPEN_LOOP_GAIN } from "./bandwidth.ts";
import { billOfMaterials } from "./bill-of-materials.ts";
import { type AnalogCircuit, OP_AMP_ERROR, responseAt, testFrequencies } from "./circuit.ts";
import { OP_AMP } from "./op-amp.ts";
import { IN, OUT } from "./sections.ts";

const TOLERANCE_DB = 0.01;
/** Below this fraction of the peak, the simulator's own rounding shows. */
const DEEPEST = 1e-5;

/** With a plain exponent, since SPICE reads M as milli. */
const numberText = (value: number): string =>
  (Math.abs(value) >= 0.01 && Math.abs(value) < 1e6) || value === 0 ? String(value) : value.toExponential();

/** With a gain-bandwidth, one siemens charges a capacitor, across which a resistor sets the gain at 0 Hz. */
const opAmpLines = (gainBandwidth: number | undefined): string[] =>
  gainBandwidth === undefined
    ? [`E1 out 0 plus minus ${numberText(OPEN_LOOP_GAIN)}`]
    : [
        "G1 0 inner plus minus 1",
        `R1 inner 0 ${numberText(OPEN_LOOP_GAIN)}`,
        `C1 inner 0 ${numberText(1 / (2 * Math.PI * gainBandwidth))}`,
        "E1 out 0 inner 0 1",
      ];

function subcircuitFile(
  naming: Naming,
  { stages, deviation, gainBandwidth, leastGainBandwidth = 0 }: AnalogCircuit,
): string {
  const hertz = (frequency: number): string => formatQuantity(frequency, "Hz");
  const { name } = naming;
  const opAmp = `${name}_opamp`;
  const usesOpAmps = stages.some(({ elements }) => elements.some((element) => element.includes(OP_AMP)));
  const lines = stages.flatMap(({ title, elements }, index) => {
    const symbols: Record<string, string | undefined> = {
      [IN]: index === 0 ? "in" : `n${index}`,
      [OUT]: index === stages.length - 1 ? "out" : `n${index + 1}`,
      [OP_AMP]: opAmp,
    };
    const textOf = (field: string | number): string =>
      typeof field === "number"
        ? numberText(field)
        : (symbols[field] ?? field.replace("#", String(index + 1)));
    return [`* Stage ${index + 1}: ${title}`, ...elements.map((element) => element.map(textOf).join(" "))];
  });
  const comments = usesOpAmps
    ? [
        `Standard values and ${gainBandwidth ? hertz(gainBandwidth) : "ideal"} op-amps move the pass band by at most ${deviation.toFixed(3)} dB. Drive it from a low impedance.`,
        `Op-amps need a gain-bandwidth of ${hertz(leastGainBandwidth)} or more to add no more than ${OP_AMP_ERROR} dB.`,
        `Replace ${opAmp} to try a real op-amp.`,
      ]
    : ["An ideal circuit, with an input that draws no current."];
  return joinLines(
    headerComment("*", naming, comments),
    `.subckt ${name} in out`,
    lines,
    `.ends ${name}`,
    usesOpAmps ? ["", `.subckt ${opAmp} plus minus out`, ...opAmpLines(gainBandwidth), `.ends ${opAmp}`] : [],
  );
}

const benchLines = (name: string): string[] => [
  `.include ${name}.cir`,
  `Xtest in out ${name}`,
  "Rload out 0 10k",
];

function testDeck({ name }: Naming, { filter }: AnalogCircuit): string {
  const points = testFrequencies(filter).map((frequency) => ({
    frequency,
    response: responseAt(filter, frequency),
  }));
  const top = Math.max(...points.map(({ response }) => complex.abs(response)));
  const checks = points
    .filter(({ response }) => complex.abs(response) > DEEPEST * top)
    .flatMap(({ frequency, response }) => [
      `ac lin 1 ${numberText(frequency)} ${numberText(frequency)}`,
      `if abs(db(v(out)) - (${toDecibels(complex.abs(response)).toFixed(6)})) < ${TOLERANCE_DB}`,
      "  let const.good = const.good + 1",
      "end",
    ]);
  return joinLines(
    `* Checks ${name} against its expected response to ${TOLERANCE_DB} dB, and prints PASS or FAIL. Run: ngspice -b ${name}_test.cir`,
    benchLines(name),
    ["Vin in 0 dc 0 ac 1", ".control", "let good = 0"],
    checks,
    [
      `if const.good = ${checks.length / 4}`,
      "  echo PASS",
      "  quit 0",
      "end",
      "echo FAIL",
      "quit 1",
      ".endc",
      ".end",
    ],
  );
}

export const spiceFiles = (naming: Naming, circuit: AnalogCircuit): Files => ({
  [`${naming.name}.cir`]: subcircuitFile(naming, circuit),
  [`${naming.name}_test.cir`]: testDeck(naming, circuit),
  ...(circuit.leastGainBandwidth && { [`${naming.name}_bom.csv`]: billOfMaterials(circuit) }),
});

export interface TransientOptions {
  /** The sample rate, in hertz. */
  readonly rate: number;
  /** The simulator's longest step is the sample period over this. By default 64. */
  readonly stepsPerSample?: number;
}

/** An edge this short, centred on its instant, changes the output by less than the simulator's own error. */
const EDGE = 1e-4;

/**
 * An ngspice deck that drives the subcircuit in `NAME.cir`, from `exportSpice`, with a zero-order hold (ZOH) of the samples,
 * in volts. It starts from rest, and applies the first sample one period after time 0. The run writes time and output
 * to `NAME_transient.txt`. Refuses NaN and infinity.
 */
export function transientDeck(
  name: string,
  samples: ArrayLike<number>,
  { rate, stepsPerSample = 64 }: TransientOptions,
): string {
  checkName(name, "spice");
  checkPositive("The sample rate", rate);
  checkPositive("The number of steps to a sample", stepsPerSample);
  const levels = [0, ...Array.from(samples)];
  if (!levels.every(Number.isFinite))
    throw new SplinewireError("invalid-sample", "A sample is not a finite number. Replace or remove it.");
  const edges = levels
    .slice(1)
    .map(
      (level, n) =>
        `+ ${[(n + 1 - EDGE / 2) / rate, levels[n], (n + 1 + EDGE / 2) / rate, level].map(numberText).join(" ")}`,
    );
  const step = numberText(1 / (rate * stepsPerSample));
  return joinLines(
    `* Held samples through ${name}. Run: ngspice -b on this file.`,
    benchLines(name),
    ["Vin in 0 pwl(0 0", ...edges, "+ )"],
    [
      ".control",
      "set numdgt=12",
      `tran ${step} ${numberText(levels.length / rate)} 0 ${step}`,
      `wrdata ${name}_transient.txt v(out)`,
      "quit 0",
      ".endc",
      ".end",
    ],
  );
}
