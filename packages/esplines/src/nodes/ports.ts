export const analogIn = { in: { title: "in", kind: "analog" } } as const;
export const analogOut = { out: { title: "out", kind: "analog" } } as const;
export const sampledIn = { in: { title: "in", kind: "sampled" } } as const;

/** A node that takes a spline has this input and this parameter: a wired basis replaces the polynomial one. */
export const basisInput = { basis: { title: "basis", kind: "basis", optional: true } } as const;

export function orderParameter(min: number) {
  return {
    type: "number",
    title: "Spline order",
    help: `${min === 0 ? "0 is impulses, " : ""}1 is a hold, 2 linear and 4 cubic. A wired basis replaces it.`,
    default: 4,
    integer: true,
    min,
    max: 32,
    slider: [min, 10],
  } as const;
}
