import { otherFormatOf } from "@splinewire/bytes/internal";
import { writeAtomically } from "@splinewire/host/files";
import { IMAGE_EXTENSIONS } from "@splinewire/image-io";
import { isNpy, openArray, recodeArray } from "@splinewire/npy";
import { concerning, type SampledSignal, SplinewireError } from "@splinewire/signal";
import { exactWavEncoding, formatOfName } from "@splinewire/signal-io";
import { WRITTEN_ENDINGS } from "@splinewire/signal-io/internal";
import { kindOfFile, kindOfName, type ReadingOptions } from "../file-kind.ts";
import { decodeImage, type ImageOptions, saveImage } from "../image-files.ts";
import { warningsAbout } from "../output.ts";
import { transformRaster } from "../raster-files.ts";
import { type OutputOptions, readInput, readTable, saveSignal, signalForOutput } from "../signal-files.ts";

type Options = ReadingOptions & OutputOptions & Pick<ImageOptions, "depth">;

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

async function save(signal: SampledSignal, output: string, options: Options): Promise<void> {
  const toWav = formatOfName(output) === "wav";
  await saveSignal(output, signal, {
    dither: options.dither,
    encoding: options.encoding ?? (toWav ? exactWavEncoding(signal) : undefined),
  });
}

export async function convert(input: string, output: string, options: Options): Promise<void> {
  const { page, channel, encoding, depth } = options;
  const onWarning = warningsAbout(input);
  const wanted = kindOfName(output);
  const toArray = /\.npy$/i.test(output);
  const table =
    (toArray || wanted === "signal") &&
    page === undefined &&
    depth === undefined &&
    (await readTable(input, output, options));
  if (table) return save(table, output, options);
  const bytes = await readInput(input);
  const kind = kindOfFile(input, bytes, options, wanted);
  if (!toArray && wanted !== kind) {
    const other = otherFormatOf(bytes);
    if (other) refuse(`${input}: ${other}`);
    refuse(
      kind === "signal"
        ? `${input} is read as a signal, so "${output}" must end in ${WRITTEN_ENDINGS}.`
        : `${input} is read as an image, so "${output}" must end in one of ${IMAGE_EXTENSIONS.join(", ")}.`,
    );
  }
  if (depth !== undefined && kind === "signal")
    refuse(`--depth is for images, and ${input} is read as a signal.`);
  const floats = encoding === undefined || encoding === "float32" || encoding === "float64";
  if (
    toArray &&
    isNpy(bytes) &&
    floats &&
    channel === undefined &&
    !options.gaps &&
    !options.dither &&
    !page &&
    !depth
  ) {
    // The array is recoded directly, since reading it as a signal or an image would drop a last axis of length 1.
    await writeAtomically([
      [output, concerning(input, () => recodeArray(openArray(bytes, onWarning), encoding))],
    ]);
  } else if (kind === "signal") {
    await save(signalForOutput(input, bytes, output, options), output, options);
  } else {
    if (options.dither) refuse(`--dither is for WAV, and ${input} is read as an image.`);
    if (!floats) refuse(`--encoding ${encoding} is for WAV, and ${input} is read as an image.`);
    if (await transformRaster([input, bytes], output, options)) return;
    const image = await decodeImage(input, bytes, { page });
    await saveImage(output, image, { float32: encoding === "float32", depth });
  }
}
