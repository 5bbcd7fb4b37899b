import { applyFilter, type Filter, filterStream, growthWarnings, isDiscrete } from "@splinewire/core-filters";
import { discretize, filterSamples } from "@splinewire/esplines";
import {
  type Boundary,
  type DiscreteFilter,
  formatQuantity,
  SplinewireError,
  sameRate,
} from "@splinewire/signal";
import { loadAnyFilter } from "../filter-argument.ts";
import { warningsAbout } from "../output.ts";
import type { InputOptions, OutputOptions } from "../signal-files.ts";
import { processWholeFile, streamFile } from "../streaming.ts";

interface Options extends InputOptions, OutputOptions {
  readonly filter: string;
  readonly order?: number;
  readonly boundary?: Boundary;
  readonly switchOn?: boolean;
}

/** The digital filter that runs at this rate. It warns if the response grows. */
function digitalFor(design: Filter, rate: number, { filter: name, order: basis }: Options): DiscreteFilter {
  const digital = isDiscrete(design) ? design : discretize(design, { rate, basis });
  if (!sameRate(digital.rate, rate))
    throw new SplinewireError(
      "rate-mismatch",
      `The signal runs at ${formatQuantity(rate, "Hz", 12)} but ${name} was designed for ` +
        `${formatQuantity(digital.rate, "Hz", 12)}. Design it for the signal's rate.`,
    );
  growthWarnings(digital).forEach(warningsAbout(name));
  return digital;
}

export async function filter(input: string, output: string, options: Options): Promise<void> {
  const { order: basis, boundary, switchOn } = options;
  const design = await loadAnyFilter(options.filter);
  if (isDiscrete(design) && (basis !== undefined || switchOn))
    throw new SplinewireError(
      "invalid-argument",
      `${switchOn ? "--switch-on" : "--order"} is for an analog filter, and ${options.filter} is digital. Leave it out.`,
    );
  if (switchOn || (boundary && boundary !== "zero"))
    return processWholeFile(input, output, options, {}, (signal) => {
      const digital = digitalFor(design, signal.rate, options);
      return isDiscrete(design)
        ? applyFilter(signal, digital, { boundary })
        : filterSamples(signal, design, { basis, boundary, switchOn });
    });
  return streamFile(input, output, options, {
    label: "Filtering",
    plan({ rate }) {
      const digital = digitalFor(design, rate, options);
      return { open: () => filterStream(digital) };
    },
  });
}
