import { type Element, IN, OUT, type Stage } from "./sections.ts";

/** A conductance that keeps currents well above a simulator's tolerances. */
const UNIT = 1e-3;

/** A current into `node`, in proportion to the voltage at `control`. */
const feed = (name: string, node: string, control: string, gain: number): Element[] =>
  gain === 0 ? [] : [[name, 0, node, control, 0, UNIT * gain]];

/** The stage's state equations, as capacitors and controlled sources. */
export function idealStage({ scale, numerator, denominator }: Stage): Element[] {
  const direct = numerator[numerator.length - 1];
  const second = denominator.length > 2;
  const [constant, linear] = numerator.map((value, power) => value - direct * denominator[power]);
  return [
    ["Ca#", "a#", 0, UNIT / scale],
    ["Ra#", "a#", 0, 1 / (UNIT * (second ? denominator[1] : 1))],
    ...feed("Gin#", "a#", IN, 1),
    ...(second
      ? [
          ["Cb#", "b#", 0, UNIT / scale] as const,
          ...feed("Gab#", "b#", "a#", 1),
          ...feed("Gba#", "a#", "b#", -1),
        ]
      : []),
    ["Rsum#", "sum#", 0, 1 / UNIT],
    ...feed("Gd#", "sum#", IN, direct),
    ...feed("Gp#", "sum#", "a#", second ? linear : constant),
    ...feed("Gq#", "sum#", "b#", second ? constant : 0),
    ["E#", OUT, 0, "sum#", 0, 1],
  ];
}
