import { filterStream } from "@splinewire/core-filters";
import { discretize, filterSamples } from "@splinewire/esplines";
import type { Boundary } from "@splinewire/signal";
import { loadFilter } from "../filter-argument.ts";
import type { InputOptions, OutputOptions } from "../signal-files.ts";
import { processWholeFile, streamFile } from "../streaming.ts";

interface Options extends InputOptions, OutputOptions {
  readonly filter: string;
  readonly order?: number;
  readonly boundary?: Boundary;
  readonly switchOn?: boolean;
}

export async function filter(input: string, output: string, options: Options): Promise<void> {
  const { order: basis, boundary, switchOn } = options;
  const analog = await loadFilter(options.filter);
  if (switchOn || (boundary && boundary !== "zero"))
    return processWholeFile(input, output, options, {}, (signal) =>
      filterSamples(signal, analog, { basis, boundary, switchOn }),
    );
  return streamFile(input, output, options, {
    label: "Filtering",
    plan({ rate }) {
      const digital = discretize(analog, { rate, basis });
      return { open: () => filterStream(digital) };
    },
  });
}
