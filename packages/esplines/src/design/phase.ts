import { invertFilter, peakGain } from "@splinewire/core-filters";
import { checkOneOf, complex, type DigitalFilter, SplinewireError } from "@splinewire/signal";

/** `best` has the least ratio of greatest to least gain. `causal` is the best of those whose inverse is causal. */
export type PhaseChoice = number | "causal" | "best";

const GRID = 16;
const HALVINGS = 6;
/** Nearer to 1, the last tap vanishes and the next period begins. */
const LATEST = 1 - 1 / 1024;

export function checkPhase(phase: number): void {
  if (!(phase >= 0 && phase < 1))
    throw new SplinewireError("invalid-argument", `The phase must be from 0 to below 1, not ${phase}.`);
}

export function choosePhase(
  responseAt: (phase: number) => DigitalFilter,
  choice: PhaseChoice = 0,
): { phase: number; warnings: string[] } {
  if (typeof choice === "number") {
    checkPhase(choice);
    return { phase: choice, warnings: [] };
  }
  checkOneOf("The phase", choice, ["causal", "best"]);
  const judge = (phase: number): { phase: number; unstable: number; spread: number } => {
    const response = responseAt(phase);
    const unstable = choice === "causal" ? Number(response.zeros.some((zero) => complex.abs(zero) >= 1)) : 0;
    return {
      phase,
      unstable,
      spread: peakGain(response).gain * peakGain(invertFilter(response)).gain || Infinity,
    };
  };
  type Judged = ReturnType<typeof judge>;
  const better = (a: Judged, b: Judged): Judged =>
    b.unstable < a.unstable || (b.unstable === a.unstable && b.spread < a.spread * (1 - 1e-9)) ? b : a;
  let best = Array.from({ length: GRID + 1 }, (_, k) => judge(Math.min(LATEST, k / GRID))).reduce(better);
  for (let halving = 1; halving <= HALVINGS; halving++) {
    const step = 1 / (GRID * 2 ** halving);
    best = [best.phase - step, best.phase + step]
      .filter((phase) => phase >= 0 && phase <= LATEST)
      .map(judge)
      .reduce(better, best);
  }
  const warning =
    "No phase makes this correction causal, so the best-conditioned one is used. Give it a latency to make it causal.";
  return { phase: best.phase, warnings: best.unstable ? [warning] : [] };
}
