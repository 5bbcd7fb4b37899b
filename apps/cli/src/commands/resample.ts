import { type ResampleOptions, resampledLength, resampleStream } from "@splinewire/bsplines";
import { checkPositive, SplinewireError } from "@splinewire/signal";
import type { InputOptions, OutputOptions } from "../signal-files.ts";
import { streamFile } from "../streaming.ts";

/** Nearly a day at 48 kHz. Beyond it, a slip in the rate's prefix would fill the disk. */
const LONGEST_OUTPUT = 2 ** 32;

export function resample(
  input: string,
  output: string,
  options: InputOptions & OutputOptions & Pick<ResampleOptions, "rate" | "quality">,
): Promise<void> {
  const { rate: to, quality } = options;
  checkPositive("The new rate", to);
  return streamFile(input, output, options, {
    label: "Resampling",
    plan({ rate: from, length: given }) {
      const length = resampledLength(given, from, to);
      if (length > LONGEST_OUTPUT)
        throw new SplinewireError(
          "limit-exceeded",
          `That needs ${length} samples, and the limit is ${LONGEST_OUTPUT}. Lower the rate.`,
        );
      return { output: { rate: to, length }, open: () => resampleStream({ from, to, quality }) };
    },
  });
}
