import {
  type ResampleOptions,
  resampledLength,
  resample as resampleSignal,
  resampleStream,
} from "@splinewire/bsplines";
import { checkPositive, SplinewireError } from "@splinewire/signal";
import { formatOfName, type SignalReader } from "@splinewire/signal-io";
import { warningsAbout } from "../output.ts";
import type { InputOptions, OutputOptions } from "../signal-files.ts";
import { processWholeFile, streamFile } from "../streaming.ts";

/** Nearly a day at 48 kHz. Beyond it, a slip in the rate's prefix would fill the disk. */
const MAX_OUTPUT_LENGTH = 2 ** 32;

const OFFSET_CHECK_LENGTH = 4096;

/** Whether a channel's first samples are further from zero than their peak-to-peak range. */
function hasDcOffset(reader: SignalReader): boolean {
  return reader.read(0, OFFSET_CHECK_LENGTH).some((samples) => {
    const least = Math.min(...samples);
    const most = Math.max(...samples);
    return samples.length >= 16 && Math.max(least, -most) > most - least;
  });
}

export function resample(
  input: string,
  output: string,
  options: InputOptions & OutputOptions & Pick<ResampleOptions, "rate" | "quality" | "boundary">,
): Promise<void> {
  const { rate: to, quality, boundary } = options;
  checkPositive("The new rate", to);
  if (boundary && boundary !== "zero")
    return processWholeFile(input, output, options, {}, (signal) =>
      resampleSignal(signal, { rate: to, quality, boundary }),
    );
  return streamFile(input, output, options, {
    label: "Resampling",
    plan(reader) {
      const { rate: from, length: given } = reader;
      if (!boundary && from !== to && hasDcOffset(reader))
        warningsAbout(input)(
          "The signal rests on an offset, so taking it as zero past its ends makes them ring. --boundary constant avoids that.",
        );
      const length = resampledLength(given, from, to);
      if (length > MAX_OUTPUT_LENGTH)
        throw new SplinewireError(
          "limit-exceeded",
          `That needs ${length} samples, and the limit is ${MAX_OUTPUT_LENGTH}. Lower the rate.`,
        );
      // Single precision's error is 40 dB under the steps of 16 bits.
      const isShallow =
        (reader.bits ?? Infinity) <= 16 && formatOfName(output) === "wav" && options.encoding !== "float64";
      const type = isShallow ? "float32" : "float64";
      return {
        output: { rate: to, length },
        open: () => resampleStream({ from, to, quality, type, reuses: true }),
      };
    },
  });
}
