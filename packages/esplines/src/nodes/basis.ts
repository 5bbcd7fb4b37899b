import { MAX_ORDER } from "@splinewire/core-filters";
import { defineNode } from "@splinewire/graph";
import type { SplineBasis } from "@splinewire/signal";
import { checkRealBasis, checkRieszBasis, splineBasis } from "../basis/basis.ts";
import { rieszBounds } from "../basis/functions.ts";
import * as presets from "../basis/presets.ts";
import { splineSignal } from "../signals/construct.ts";
import { analogOut } from "./ports.ts";

const PRESETS = {
  polynomial: presets.polynomialBasis,
  omoms: presets.omomsBasis,
  lagrange: presets.lagrangeBasis,
  trigonometric: presets.trigonometricBasis,
  hyperbolic: presets.hyperbolicBasis,
  modulated: presets.modulatedBasis,
} satisfies Record<string, (order: number, omega: number) => SplineBasis>;

export const basisNode = defineNode({
  id: "esplines.basis",
  title: "Spline basis",
  category: "Splines",
  help: "A generalised exponential B-spline, with its Riesz bounds. Time is counted in knots.",
  equation: String.raw`\hat\beta(\omega)=g\prod_m(j\omega-\gamma_m)\prod_n\frac{1-e^{\alpha_n-j\omega}}{j\omega-\alpha_n}`,
  inputs: {},
  outputs: { basis: { title: "basis", kind: "basis" } },
  parameters: {
    family: {
      type: "choice",
      title: "Family",
      default: "polynomial",
      choices: {
        polynomial: "Polynomial",
        omoms: "O-MOMS",
        lagrange: "Lagrange",
        trigonometric: "Trigonometric",
        hyperbolic: "Hyperbolic",
        modulated: "Modulated, for band-pass",
        custom: "Poles and zeros",
      },
    },
    order: {
      type: "number",
      title: "Order",
      default: 4,
      integer: true,
      min: 1,
      max: MAX_ORDER,
      slider: [1, 10],
      when: { family: Object.keys(PRESETS) },
    },
    omega: {
      type: "number",
      title: "Pole step",
      help: "For a modulated spline, 2π × centre frequency / sample rate.",
      unit: "rad/knot",
      default: 0.5,
      min: 0,
      slider: [0, 3.1],
      when: { family: ["trigonometric", "hyperbolic", "modulated"] },
    },
    poles: {
      type: "roots",
      title: "Poles",
      unit: "rad/knot",
      default: [
        [0, 0],
        [-1, 0],
      ],
      when: { family: ["custom"] },
    },
    zeros: { type: "roots", title: "Zeros", unit: "rad/knot", default: [], when: { family: ["custom"] } },
    gain: { type: "number", title: "Gain", default: 1, when: { family: ["custom"] } },
  },
  run({ parameters: { family, order, omega, ...roots } }) {
    const basis = family === "custom" ? splineBasis(roots) : PRESETS[family](order, omega);
    checkRealBasis(basis);
    const { lower, upper } = rieszBounds(basis);
    const riesz = checkRieszBasis(basis);
    return {
      outputs: { basis },
      figures: {
        rieszLower: { title: "Lower Riesz bound", value: lower },
        rieszUpper: { title: "Upper Riesz bound", value: upper },
      },
      warnings: riesz.holds ? [] : [`This is not a Riesz basis. ${riesz.reason}`],
    };
  },
});

export const bsplineNode = defineNode({
  id: "esplines.bspline",
  title: "Basis function",
  category: "Splines",
  help: "One B-spline, or its Green function, as an analog signal with one knot a second.",
  equation: String.raw`\beta(t)=\sum_k d_k\,\rho(t-k)`,
  inputs: { basis: { title: "basis", kind: "basis" } },
  outputs: analogOut,
  parameters: {
    function: {
      type: "choice",
      title: "Function",
      default: "bspline",
      choices: { bspline: "B-spline", green: "Green function" },
    },
  },
  run({ inputs: { basis }, parameters }) {
    const green = parameters.function === "green";
    const signal = splineSignal([1], { basis: green ? 0 : basis, rate: 1 });
    const terms = [{ ...signal.terms[0], filters: green ? [basis] : [] }];
    return { outputs: { out: { ...signal, terms, span: { start: 0, duration: basis.poles.length } } } };
  },
});
