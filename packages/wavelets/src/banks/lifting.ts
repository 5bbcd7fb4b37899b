import { convolveSequences } from "@splinewire/core-filters";
import { type GammaOptions, shiftFilter } from "@splinewire/gamma";
import type { FilterBank, FirFilter } from "@splinewire/signal";
import type { Taps } from "../transform/taps.ts";
import { asTaps } from "./bank.ts";

/** Half the predictor's adjoint. */
export const updateOf = ({ taps, delay }: Taps): Taps => ({
  taps: taps.map((tap) => tap / 2).reverse(),
  delay: 1 - delay - taps.length,
});

/** `factor * (z^-lag + weight * a(z²) b(z))`. */
function lifted(factor: number, lag: number, weight: number, a: Taps, b: Taps): FirFilter {
  const spread = a.taps.flatMap((tap) => [weight * tap, 0]).slice(0, -1);
  const product = convolveSequences(spread, b.taps);
  const start = 2 * a.delay + b.delay;
  const delay = Math.min(start, lag);
  const length = Math.max(start + product.length, lag + 1) - delay;
  const taps = Array.from(
    { length },
    (_, k) => factor * ((product[k + delay - start] ?? 0) + Number(k + delay === lag)),
  );
  return { taps, delay, rate: 1 };
}

/** Subtracts the prediction from each odd sample, then adds half its adjoint of what is left to the even ones. */
export function liftingBank(name: string, predictor: FirFilter): FilterBank {
  const update = updateOf(predictor);
  const unit = { taps: [1], delay: 0 };
  const high = lifted(Math.SQRT1_2, -1, -1, predictor, unit);
  const low = lifted(Math.SQRT1_2, 0, 1, predictor, { taps: [1], delay: 1 });
  return {
    name,
    analysis: [lifted(Math.SQRT2, 0, Math.SQRT2, update, high), high],
    synthesis: [low, lifted(Math.SQRT2, 1, -Math.SQRT2, update, low)],
    delay: 0,
    predictor,
  };
}

export interface GammaLiftingOptions extends Partial<GammaOptions> {
  /** Scales the predictor to pass a constant, as by default. Unscaled, it is exact on `t^k exp(-b t / 2)`. */
  readonly unitGain?: boolean;
}

/** Predicts with the half-sample filter F_m / G_m of (37). By default m = 3 and b = 0.1. */
export function gammaLiftingBank({ m = 3, b = 0.1, unitGain = true }: GammaLiftingOptions = {}): FilterBank {
  const { taps, delay } = asTaps(shiftFilter({ m, b, shift: 0.5 }));
  const gain = unitGain ? taps.reduce((sum, tap) => sum + tap) : 1;
  return liftingBank(`gamma${unitGain ? "" : "-unscaled"}:${m}:${b}`, {
    taps: taps.map((tap) => tap / gain),
    delay,
    rate: 1,
  });
}
