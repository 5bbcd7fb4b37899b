import { boundaryParameter } from "@splinewire/core-filters/nodes";
import { type KernelFamily, type KernelOptions, MAX_DEGREE } from "../kernels/kernel.ts";
import { DEFAULT_ORDER, MAX_ORDER, MIN_ORDER } from "../time/shifted.ts";

export const kernelParameters = {
  family: {
    type: "choice",
    title: "Kernel",
    default: "bspline",
    choices: { bspline: "B-spline", omoms: "O-MOMS", keys: "Keys" },
  },
  degree: {
    type: "number",
    title: "Degree",
    default: 3,
    integer: true,
    min: 0,
    max: MAX_DEGREE,
    slider: [0, 16],
    when: { family: ["bspline", "omoms"] },
  },
} as const;

export const imageParameters = {
  ...kernelParameters,
  boundary: {
    ...boundaryParameter,
    help: "How the image continues past its edges.",
    default: "half-symmetric",
  },
  precision: {
    type: "number",
    title: "Precision",
    help: "The error that the prefilter may add, as a fraction of the peak. Empty for rounding level.",
    default: null,
    min: 1e-30,
    max: 0.5,
  },
  missing: {
    type: "choice",
    title: "NaN pixels",
    default: "refuse",
    choices: { refuse: "Refuse", mask: "Mask" },
  },
  nearest: {
    type: "boolean",
    title: "Nearest neighbour",
    help: "Copies the nearest pixel instead of using the kernel, so that a label image gains no new values.",
    default: false,
  },
} as const;

export const orderParameter = {
  type: "number",
  title: "Order",
  help: "One more than the degree.",
  default: DEFAULT_ORDER,
  integer: true,
  min: MIN_ORDER,
  max: MAX_ORDER,
  slider: [MIN_ORDER, MAX_ORDER],
} as const;

export const shiftParameters = {
  order: orderParameter,
  shift: {
    type: "number",
    title: "Shift Δ",
    help: "Empty for the best for the order.",
    default: null,
    min: 0,
    max: 1,
    slider: [0, 1],
  },
} as const;

const FAMILY_NAMES: Record<KernelFamily, string> = kernelParameters.family.choices;

export const kernelName = ({ family = "bspline", degree }: KernelOptions): string =>
  family === "keys" ? FAMILY_NAMES.keys : `${FAMILY_NAMES[family]} ${degree}`;
