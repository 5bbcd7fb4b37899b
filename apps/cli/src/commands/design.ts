import { growthWarnings, settles } from "@splinewire/core-filters";
import {
  type CorrectionOptions,
  type DiscretizationError,
  designAdc,
  designDac,
  designHiFi,
  discretize,
  type FilterFigures,
  filterFigures,
  type OptimizeOptions,
  optimizeDac,
} from "@splinewire/esplines";
import { checkCorrectable } from "@splinewire/esplines/internal";
import {
  type AnalogFilter,
  type Complex,
  concerning,
  type DigitalFilter,
  formatComplex,
  formatQuantity,
  SplinewireError,
  toDecibels,
} from "@splinewire/signal";
import { loadFilter } from "../filter-argument.ts";
import { flagOf } from "../flags/from-table.ts";
import { ONLY_FOR_OPTIMIZE } from "../flags/optimizer.ts";
import { printJson, printRows, warn } from "../output.ts";
import { progressBar } from "../progress.ts";

type Kind = "discretize" | "adc" | "dac" | "hifi" | "optimize";
type Row = readonly [name: string, value: string];

interface Options
  extends CorrectionOptions,
    Partial<Pick<OptimizeOptions, "band" | "order" | keyof typeof ONLY_FOR_OPTIMIZE>> {
  readonly filter?: string;
  readonly post?: string;
  readonly json?: boolean;
}

/** A filter that never settles has no finite peak or noise gain. */
type Gains = Pick<FilterFigures, "peakGain" | "peakGainDb" | "peakFrequency" | "noiseGain">;

type Designed = DigitalFilter &
  Omit<FilterFigures, keyof Gains> &
  (Gains | { readonly [Name in keyof Gains]?: undefined }) &
  Partial<DiscretizationError> & { readonly phase?: number; readonly error?: number };

const CORRECTIONS: readonly Kind[] = ["adc", "dac", "hifi"];
const KINDS_FOR: Partial<Record<keyof Options, readonly Kind[]>> = {
  filter: ["discretize", ...CORRECTIONS],
  post: ["hifi"],
  phase: ["discretize", ...CORRECTIONS],
  maxGain: [...CORRECTIONS, "optimize"],
  snr: CORRECTIONS,
  band: ["optimize"],
  ...Object.fromEntries(Object.keys(ONLY_FOR_OPTIMIZE).map((name) => [name, ["optimize"]])),
};

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

function checkOptions(kind: Kind, options: Options): void {
  for (const [name, kinds] of Object.entries(KINDS_FOR)) {
    if (options[name as keyof Options] !== undefined && !kinds.includes(kind))
      refuse(`${flagOf(name)} is for ${kinds.join(", ")}, not ${kind}.`);
  }
  if ((options.order ?? 1) !== 1 && (kind === "dac" || kind === "hifi"))
    refuse(`--order is for discretize, adc and optimize. The ${kind} design always uses a hold, of order 1.`);
}

/** The design would refuse the same filters, but could not name the file. */
async function loadCorrectable(argument: string): Promise<AnalogFilter> {
  const filter = await loadFilter(argument);
  concerning(argument, () => checkCorrectable(filter));
  return filter;
}

async function designOf(kind: Kind, options: Options): Promise<Designed> {
  const { order: basis, post, phase, latency } = options;
  const argument =
    options.filter ?? refuse(`Give the analog filter with --filter, such as --filter butter:4:20kHz.`);
  if (kind === "discretize") {
    const filter = await loadFilter(argument);
    if (typeof phase === "string")
      refuse("Only a correction can search for its phase. Give discretize a number.");
    const digital = discretize(filter, { ...options, phase, basis });
    // Its gain is the analog filter's own, so a large one is no fault.
    const warnings = [...growthWarnings(digital), ...(digital.warnings ?? [])];
    const all = filterFigures(digital);
    const figures = settles(digital) ? all : { causal: all.causal, latency: all.latency };
    return { ...digital, ...figures, ...(latency !== undefined && { latency }), warnings };
  }
  const filter = await loadCorrectable(argument);
  const smoothing = post ? await loadCorrectable(post) : filter;
  const { response: _, ...correction } = { adc: designAdc, dac: designDac, hifi: designHiFi }[kind as "adc"]({
    ...options,
    ...{ smoothing },
    antiAlias: filter,
    basis,
  });
  return correction;
}

export function rootRows({ zeros, poles, gain }: AnalogFilter): Row[] {
  const list = (name: string, roots: readonly Complex[]): Row[] =>
    roots.length === 0
      ? [[name, "none"]]
      : roots.map((root, index) => [index === 0 ? name : "", formatComplex(root)]);
  return [...list("zeros", zeros), ...list("poles", poles), ["gain", String(gain)]];
}

function errorRows({ accurateBandwidth, rate, ...error }: Designed): Row[] {
  if (accurateBandwidth === undefined) return [];
  const { gainErrorDb = 0, gainErrorFrequency = 0, phaseErrorDegrees = 0 } = error;
  const hertz = (frequency: number): string => formatQuantity(frequency, "Hz", 3);
  const worst = `at worst ${gainErrorDb.toFixed(2)} dB, at ${hertz(gainErrorFrequency)}`;
  return [
    [
      "gain error",
      accurateBandwidth > 0 ? `within 0.2 dB up to ${hertz(accurateBandwidth)}; ${worst}` : worst,
    ],
    ["phase error", `at most ${phaseErrorDegrees.toFixed(2)}° up to ${hertz(rate / 4)}`],
  ];
}

function gainRows(result: Designed): Row[] {
  if (result.noiseGain === undefined) return [["peak gain", "unbounded: the response never dies away"]];
  return [
    ["peak gain", `${result.peakGainDb.toFixed(2)} dB at ${formatQuantity(result.peakFrequency, "Hz", 4)}`],
    ["noise gain", `${toDecibels(result.noiseGain).toFixed(2)} dB`],
  ];
}

function report(
  result: Designed,
  { json, latency }: Pick<Options, "json" | "latency">,
  more: object = {},
): void {
  const { noiseGain, causalRadius } = result;
  const noiseGainDb = noiseGain === undefined ? undefined : toDecibels(noiseGain);
  warn(result.warnings);
  if (json) {
    printJson({ ...result, noiseGainDb, ...more });
    return;
  }
  console.log("H(z) = gain · z^-delay · prod(1 - zero/z) / prod(1 - pole/z)");
  printRows([
    ...rootRows(result),
    ["delay", String(result.delay)],
    ["rate", formatQuantity(result.rate, "Hz", 12)],
    ...(causalRadius ? [["causal radius", `${causalRadius}: poles out to here run forwards`] as const] : []),
    ...gainRows(result),
    [
      "causal",
      result.causal
        ? "yes"
        : `no: poles outside the ${causalRadius ? "causal radius" : "unit circle"} run backwards`,
    ],
    [latency === undefined ? "look-ahead" : "latency", `${result.latency} samples`],
    ...errorRows(result),
    ...(result.phase ? [["phase", String(result.phase)] as const] : []),
    ...(result.error ? [["error left", `${toDecibels(result.error).toFixed(2)} dB`] as const] : []),
  ]);
}

async function optimize(options: Options): Promise<void> {
  const band = options.band ?? refuse("Give the top of the passband with --band.");
  const {
    correction,
    peakGain: _,
    peakGainDb: _db,
    warnings,
    ...found
  } = await optimizeDac({ ...options, band, onProgress: progressBar("Optimising") });
  report({ ...correction, ...filterFigures(correction), warnings }, { json: options.json }, found);
  if (options.json) return;
  console.log("\nH(s) = gain · prod(s - zero) / prod(s - pole), in rad/s");
  printRows(rootRows(found.analog));
  console.log("\nWith the hold, over the band:");
  printRows(
    Object.entries({ optimised: found, ...found.classical }).map(
      ([name, { rejection, ripple, groupDelay, delaySpread }]) => [
        name,
        `image rejection ${rejection.toFixed(1)} dB, ripple ${ripple.toFixed(3)} dB, ` +
          `group delay ${formatQuantity(groupDelay, "s", 3)}, spread ${formatQuantity(delaySpread, "s", 3)}`,
      ],
    ),
  );
}

export async function design(kind: Kind, options: Options): Promise<void> {
  checkOptions(kind, options);
  if (kind === "optimize") await optimize(options);
  else report(await designOf(kind, options), options);
}
