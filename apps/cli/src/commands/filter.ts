import { filterStream } from "@splinewire/core-filters";
import { discretize } from "@splinewire/esplines";
import { loadFilter } from "../filter-argument.ts";
import type { InputOptions, OutputOptions } from "../signal-files.ts";
import { streamFile } from "../streaming.ts";

export async function filter(
  input: string,
  output: string,
  options: InputOptions & OutputOptions & { filter: string; order?: number },
): Promise<void> {
  const analog = await loadFilter(options.filter);
  await streamFile(input, output, options, {
    label: "Filtering",
    plan({ rate }) {
      const digital = discretize(analog, { rate, basis: options.order });
      return { open: () => filterStream(digital) };
    },
  });
}
