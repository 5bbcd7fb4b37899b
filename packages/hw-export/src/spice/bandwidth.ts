// The circuit as built, with op-amps of one pole.
import { across, networkOf, type Part, type Source } from "@splinewire/circuits/nodal/internal";
import type { AnalogFilter } from "@splinewire/signal";
import { OP_AMP } from "./op-amp.ts";
import { type Built, IN, OUT } from "./sections.ts";

export const OPEN_LOOP_GAIN = 1e10;

const SOURCE: Source = { kind: "V", name: "Vin", nodes: [IN, "0"], controls: [], rank: 1 };

/** An op-amp's output has no resistance, so no stage loads another. `vary` gives each resistor's and capacitor's error, in turn. */
export function stageWithBandwidth(
  { elements }: Built,
  gainBandwidth: number,
  vary = (): number => 1,
): AnalogFilter {
  const parts = elements.map(([name, ...fields]): Part => {
    const [a, b, c] = fields.map(String);
    return fields.includes(OP_AMP)
      ? {
          kind: "opAmp",
          name,
          nodes: [c],
          inputs: [a, b],
          gain: OPEN_LOOP_GAIN,
          gainBandwidth,
          outputResistance: 0,
        }
      : { kind: name[0] as "R" | "C", name, nodes: [a, b], value: Number(c) * vary() };
  });
  return networkOf([SOURCE, ...parts])
    .pathBetween(SOURCE, across([OUT]))
    .transfer();
}

/** Rounded up to two digits. `excess` is how many times too large the error is, which falls about as the bandwidth rises. */
export function leastBandwidth(start: number, excess: (gainBandwidth: number) => number): number {
  let [low, high] = [0, Infinity];
  for (let guess = start, round = 0; round < 40 && high > 1.02 * low; round++) {
    const ratio = excess(guess);
    if (ratio > 1) low = guess;
    else high = guess;
    // Aiming a little past the answer closes the bracket from both sides.
    const aim = guess * Math.max(0.01, Math.min(100, ratio)) * (ratio > 1 ? 1.009 : 0.991);
    guess = aim > low && aim < high && (round < 8 || !low || high === Infinity) ? aim : Math.sqrt(low * high);
  }
  const unit = 10 ** (Math.floor(Math.log10(high)) - 1);
  return Number((Math.ceil(high / unit) * unit).toPrecision(2));
}
