import { arraySource } from "@splinewire/compute";
import { withByteSource, writeAtomically } from "@splinewire/host/files";
import { concerning } from "@splinewire/signal";
import { formatOfName, signalEncoder, signalReader } from "@splinewire/signal-io";
import { isPcmFile } from "@splinewire/signal-io/internal";
import type { Denoised, DenoiseOptions } from "@splinewire/wavelets";
import { lineDenoiser } from "@splinewire/wavelets/internal";
import { warn } from "./output.ts";
import { progressBar } from "./progress.ts";
import { type InputOptions, type OutputOptions, readOptions } from "./signal-files.ts";
import { checkRead } from "./streaming.ts";

const BLOCK = 2 ** 16;

/**
 * Denoises a WAV or AIFF file a block at a time, and gives each channel's name and findings. It gives nothing, and
 * writes nothing, if the file or the options need the whole signal.
 */
export function denoiseInBlocks(
  input: string,
  output: string,
  options: InputOptions & OutputOptions & DenoiseOptions,
): Promise<(Omit<Denoised, "values"> & { name: string })[] | undefined> {
  return withByteSource(input, async (source, close) => {
    if (!isPcmFile(source)) return undefined;
    const reader = concerning(input, () => signalReader(source, readOptions(input, options)));
    const { length, channelNames } = reader;
    const denoisers = concerning(input, () =>
      channelNames.flatMap((name, channel) => {
        const read = (first: number, count: number): Float64Array => {
          const samples = reader.borrow(channel, first, count);
          checkRead({ ...reader, channelNames: [name] }, [samples], first);
          return samples;
        };
        const denoiser = lineDenoiser({ length, read }, options);
        return denoiser ? [{ ...denoiser, name, newBlock: arraySource(Float64Array, true) }] : [];
      }),
    );
    if (denoisers.length === 0) return undefined;
    const encoder = signalEncoder(reader, formatOfName(output), { ...options, reuses: true });
    const progress = progressBar("Denoising");

    function* parts(): Generator<Uint8Array> {
      yield encoder.header;
      for (let first = 0; first < length; first += BLOCK) {
        const blocks = denoisers.map(({ newBlock }) => newBlock(Math.min(BLOCK, length - first)));
        for (const [channel, { fill }] of denoisers.entries())
          concerning(input, () => fill(first, blocks[channel]));
        yield encoder.encode(blocks);
        progress(first / length);
      }
      close();
    }
    await writeAtomically([[output, parts()]]).finally(() => progress(1));
    warn(encoder.warnings());
    return denoisers;
  });
}
