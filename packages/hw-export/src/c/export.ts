// Chooses a filter's arithmetic for C.
import { SplinewireError } from "@splinewire/signal";
import { isStable } from "../fixed/circuit.ts";
import { isNarrow, narrowRealization } from "../fixed/narrow.ts";
import { type FixedPointOptions, realize } from "../fixed/realize.ts";
import { type Design, structureOf } from "../structure/build.ts";
import { timingOf } from "../structure/delay.ts";
import { impulseResponses, worstCaseGain } from "../structure/gains.ts";
import { OUTPUT } from "../structure/structure.ts";
import type { Naming, Written } from "../text/comments.ts";
import { fixedArithmetic } from "./fixed.ts";
import { floatingArithmetic, SINGLE_TOLERANCE, trySingle } from "./floating.ts";
import { cFiles } from "./layout.ts";

export interface NarrowOption {
  /**
   * Keeps C to `float`, or in fixed point to products of 32-bit words, which a small processor does in hardware. The report's `snr`
   * then says what is left. Off by default.
   */
  readonly narrow?: boolean;
}

type Options = Naming & FixedPointOptions & NarrowOption;

/** Single precision is tried in the direct form and then in state space, unless a form is given. */
export function floatingC(design: Design, options: Options): Written {
  const first = structureOf(design, options);
  if (!isStable(first.steps))
    throw new SplinewireError(
      "unstable-filter",
      "Even in double precision, the filter's sections are unstable.",
    );
  let best = { structure: first, ...trySingle(first) };
  if (best.error > SINGLE_TOLERANCE && !options.sections) {
    const structure = structureOf(design, { ...options, sections: "state-space" });
    const trial = trySingle(structure);
    if (trial.error < best.error) best = { structure, ...trial };
  }
  const isEnough = best.error <= SINGLE_TOLERANCE;
  const canNarrow = best.error < 1;
  if (options.narrow && !canNarrow)
    throw new SplinewireError(
      "invalid-argument",
      "In float this filter's error is as large as its output. Let it use double.",
    );
  const isSingle = isEnough || options.narrow;
  const structure = isSingle ? best.structure : first;
  return {
    files: cFiles(options, structure, floatingArithmetic(structure, isSingle ? best : undefined)),
    report: {
      ...timingOf(structure),
      outputPeak: worstCaseGain(impulseResponses(structure, structure.steps)(OUTPUT)),
      arithmetic: isSingle ? "float" : "double",
      ...(!isEnough && canNarrow && { [isSingle ? "snr" : "narrowSnr"]: best.snr() }),
    },
  };
}

export function fixedC(design: Design, options: Options): Written {
  const usual = realize(design, options);
  const narrow = isNarrow(usual.circuit) ? usual : narrowRealization(design, options);
  const realization = options.narrow ? narrow : usual;
  if (!realization || realization.report.snr < (options.snr ?? -Infinity))
    throw new SplinewireError(
      "invalid-argument",
      `Products of 32-bit words ${realization ? `give only ${realization.report.snr.toFixed(1)} dB` : "cannot hold these word lengths"}. Ask for less, or let it use 64-bit ones.`,
    );
  return {
    files: cFiles(options, realization.structure, fixedArithmetic(realization)),
    report: {
      ...realization.report,
      arithmetic: realization === narrow ? "32-bit products" : "64-bit products",
      ...(narrow && realization !== narrow && { narrowSnr: narrow.report.snr }),
    },
  };
}
