// A filter's C. A short history stays in local variables. A long one is a line that grows for a block of samples, and only then
// is moved back, so no sample pays for shifting it, however few a call brings.
import {
  DELAY,
  historyOf,
  INPUT,
  OUTPUT,
  type Step,
  type Structure,
  type Tap,
  type Term,
} from "../structure/structure.ts";
import { type Files, indent, joinLines, type Naming } from "../text/comments.ts";
import { headerFile, initLines, sourceOpening, type Trial, testFile } from "./files.ts";
import { type TapLoop, tapLoopText } from "./tap-loop.ts";

const BLOCK = 64;
const SHORT = 2;
/** Fewer taps than this, or mostly zeros, are better written out. */
const LEAST_LOOPED = 8;

export interface Places {
  tapText(tap: Tap): string;
  /** For the step that is a plain FIR filter on the input: its sum, which is ready. */
  readonly sum?: string;
}

/** What differs between floating and fixed point. */
export interface Arithmetic<S extends Step<unknown> = Step<unknown>>
  extends Pick<Trial, "vectors" | "agreement"> {
  readonly steps: readonly S[];
  readonly comments: readonly string[];
  readonly headroomBits: number;
  readonly portType: string;
  typeOf(signal: string): string;
  /** Static functions, of which those that are called are written. */
  helpersFor(code: string): readonly string[];
  /** The expression that takes in a port's sample, saturating it in fixed point. */
  admit(expression: string): string;
  /** Statements that declare a step's variable. */
  linesOf(step: S, places: Places): string[];
  /** For gains by lag, with gaps for zeros. Nothing if the loop cannot serve. */
  tapLoopOf(
    step: S,
    gains: readonly (S["terms"][number]["gain"] | undefined)[],
  ): Omit<TapLoop, "firstLag"> | undefined;
}

export const conditionOf = ({ signal, negative }: { signal: string; negative: boolean }): string =>
  `${signal} ${negative ? "<" : ">="} 0`;

const isPlainTap = ({ source, factor, when }: Term<unknown>): boolean =>
  source?.signal === INPUT && !factor && !when;

function tapLoopIn<S extends Step<unknown>>({
  steps,
  tapLoopOf,
}: Arithmetic<S>): (TapLoop & { step: S }) | undefined {
  const step = steps.find(({ terms }) => terms.length >= LEAST_LOOPED && terms.every(isPlainTap));
  if (!step) return undefined;
  const byLag = new Map(step.terms.map(({ source, gain }) => [source?.lag as number, gain]));
  const [firstLag, lastLag] = [Math.min(...byLag.keys()), Math.max(...byLag.keys())];
  const gains = Array.from({ length: lastLag - firstLag + 1 }, (_, k) => byLag.get(firstLag + k));
  const loop =
    byLag.size === step.terms.length && gains.length < 2.5 * byLag.size ? tapLoopOf(step, gains) : undefined;
  return loop && { ...loop, firstLag, step };
}

export function cFiles<S extends Step<unknown>>(
  naming: Naming,
  structure: Structure,
  arithmetic: Arithmetic<S>,
): Files {
  const { name } = naming;
  const { hasDelayInput } = structure;
  const { steps, portType, typeOf, admit, comments, headroomBits } = arithmetic;
  const histories = [...historyOf(steps)].filter(([, depth]) => depth > 0);
  const lines = histories.filter(([, depth]) => depth > SHORT);
  const locals = histories.flatMap(([signal, depth]) =>
    depth > SHORT ? [] : Array.from({ length: depth }, (_, k) => ({ signal, lag: depth - k })),
  );
  const hasLine = (signal: string): boolean => lines.some(([own]) => own === signal);
  const tapText = ({ signal, lag }: Tap): string =>
    lag === 0 ? signal : hasLine(signal) ? `${signal}_line[i - ${lag}]` : `${signal}_${lag}`;
  const loop = tapLoopIn(arithmetic);
  const body = steps.flatMap((step) => [
    "",
    ...arithmetic.linesOf(step, { tapText, sum: step === loop?.step ? "sums[i]" : undefined }),
  ]);
  const readsInput = steps.some(
    (step) =>
      step !== loop?.step && step.terms.some(({ source }) => source?.signal === INPUT && source.lag === 0),
  );
  const sample = [
    ...(!loop || readsInput
      ? [`const ${typeOf(INPUT)} ${INPUT} = ${loop ? `${INPUT}_line[i]` : admit("in[i]")};`]
      : []),
    ...(hasDelayInput ? [`const ${typeOf(DELAY)} ${DELAY} = ${admit("delay[i]")};`] : []),
    ...body,
    "",
    ...locals.map(({ signal, lag }) => `${signal}_${lag} = ${tapText({ signal, lag: lag - 1 })};`),
    ...lines.flatMap(([signal]) => (loop && signal === INPUT ? [] : `${signal}_line[i] = ${signal};`)),
    `out[i] = (${portType})${OUTPUT};`,
  ];
  const blocks = [
    "while (n > 0) {",
    ...indent([
      `const size_t taken = n < ${BLOCK} - state->filled ? n : ${BLOCK} - state->filled;`,
      "const ptrdiff_t count = (ptrdiff_t)taken;",
      ...lines.map(
        ([signal, depth]) =>
          `${typeOf(signal)} *const ${signal}_line = state->${signal} + ${depth} + state->filled;`,
      ),
      ...(loop
        ? [
            `${loop.types.sum} sums[${BLOCK}];`,
            `for (ptrdiff_t i = 0; i < count; i++) ${INPUT}_line[i] = ${admit("in[i]")};`,
            `sum_taps(${INPUT}_line, sums, count);`,
          ]
        : []),
      "for (ptrdiff_t i = 0; i < count; i++) {",
      ...indent(sample),
      "}",
      `in += taken; ${hasDelayInput ? "delay += taken; " : ""}out += taken; n -= taken;`,
      `state->filled = (state->filled + taken) % ${BLOCK};`,
      ...lines.map(
        ([signal, depth]) =>
          `if (state->filled == 0) for (size_t k = 0; k < ${depth}; k++) state->${signal}[k] = state->${signal}[k + ${BLOCK}];`,
      ),
    ]),
    "}",
  ];
  const work = [
    ...(histories.length > 0 ? [] : ["(void)state;"]),
    ...locals.map(({ signal, lag }) => `${typeOf(signal)} ${signal}_${lag} = state->${signal}[${lag - 1}];`),
    ...(lines.length > 0 ? blocks : ["for (size_t i = 0; i < n; i++) {", ...indent(sample), "}"]),
    ...locals.map(({ signal, lag }) => `state->${signal}[${lag - 1}] = ${signal}_${lag};`),
  ];
  const signature = `void ${name}_process(${name}_state *state, const ${portType} *in, ${hasDelayInput ? `const ${portType} *delay, ` : ""}${portType} *out, size_t n)`;
  const fields = [
    ...histories.map(([signal, depth]) =>
      depth > SHORT
        ? `${typeOf(signal)} ${signal}[${depth} + ${BLOCK}]; // Oldest first, and then this block's.`
        : `${typeOf(signal)} ${signal}[${depth}]; // Newest first.`,
    ),
    ...(lines.length > 0 ? ["size_t filled; // How much of the block has come."] : []),
  ];
  const process = [
    "Takes n samples, and gives n. The input and the output may be one array.",
    signature,
  ] as const;
  return {
    [`${name}.h`]: headerFile(naming, {
      comments: [structure.summary, ...comments],
      timing: structure,
      headroomBits,
      fields,
      process,
    }),
    [`${name}.c`]: joinLines(
      sourceOpening(name),
      arithmetic.helpersFor(work.join()),
      loop ? [tapLoopText(loop)] : [],
      initLines(name),
      `${signature} {`,
      indent(work),
      "}",
    ),
    [`${name}_test.c`]: testFile(naming, { ...arithmetic, inputType: portType, outputType: portType }),
  };
}
