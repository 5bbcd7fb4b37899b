import { delayStream, type ShiftOptions } from "@splinewire/bsplines";
import type { InputOptions, OutputOptions } from "../signal-files.ts";
import { streamFile } from "../streaming.ts";

/** No spline reaches this far, so the whole samples beyond it are made up by reading from elsewhere in the file. */
const LONGEST_STREAMED = 2 ** 15;

export function delay(
  input: string,
  output: string,
  options: InputOptions & OutputOptions & ShiftOptions & { samples: number },
): Promise<void> {
  const { samples, order, shift } = options;
  const streamed =
    Math.abs(samples) > LONGEST_STREAMED ? Math.sign(samples) * LONGEST_STREAMED + (samples % 1) : samples;
  return streamFile(input, output, options, {
    label: "Delaying",
    ignoresRate: true,
    plan: ({ length }) => ({
      // The file's own length already leaves only silence.
      lead: Math.max(-length, Math.min(length, samples - streamed)),
      open: () => delayStream({ delay: streamed, order, shift }),
    }),
  });
}
