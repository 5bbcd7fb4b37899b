// Finishes the roots of an exact transfer function, which are the first thing to be rounded.
import { type AnalogFilter, type Complex, complex } from "@splinewire/signal";

/** The search leaves a repeated root, or one on an axis, a few bits off. */
export function tidied(root: Complex): Complex {
  const noise = 4 * Number.EPSILON * complex.abs(root);
  const [re, im] = root.map((part) => {
    const round = Math.abs(part) <= noise ? 0 : Number(part.toPrecision(11));
    return Math.abs(part - round) <= noise ? round : part;
  });
  return [re, im];
}

/** Leaves out each pole and zero that are within `tolerance` of their size apart. */
export function cancelRoots(
  allZeros: readonly Complex[],
  allPoles: readonly Complex[],
  tolerance = 4 * Number.EPSILON,
): Omit<AnalogFilter, "gain"> {
  const zeros = [...allZeros];
  const poles = allPoles.filter((pole) => {
    const index = zeros.findIndex((zero) => complex.distance(zero, pole) <= tolerance * complex.abs(zero));
    return index < 0 || zeros.splice(index, 1).length === 0;
  });
  return { zeros, poles };
}
