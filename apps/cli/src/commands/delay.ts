import { type DelayOptions, delay as delaySignal, delayStream } from "@splinewire/bsplines";
import type { InputOptions, OutputOptions } from "../signal-files.ts";
import { processWholeFile, streamFile } from "../streaming.ts";

/** No spline reaches this far, so the whole samples beyond it are made up by reading from elsewhere in the file. */
const LONGEST_STREAMED = 2 ** 15;

export function delay(
  input: string,
  output: string,
  options: InputOptions & OutputOptions & DelayOptions & { samples: number },
): Promise<void> {
  const { samples, order, shift, boundary = "zero" } = options;
  if (boundary !== "zero")
    return processWholeFile(input, output, options, { ignoresRate: true }, (signal) =>
      delaySignal(signal, samples, { order, shift, boundary }),
    );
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
