import { extend } from "@splinewire/core-filters";
import { withByteSource, writeAtomically } from "@splinewire/host/files";
import {
  checkSamples,
  concerning,
  messageOf,
  type SampledSignal,
  SplinewireError,
  type Stream,
} from "@splinewire/signal";
import {
  formatOfName,
  loadDecoder,
  readSignal,
  type SignalHead,
  type SignalReader,
  signalEncoder,
  signalReader,
} from "@splinewire/signal-io";
import { warn } from "./output.ts";
import { progressBar } from "./progress.ts";
import {
  fallbackRateFor,
  type InputOptions,
  locateInput,
  type OutputOptions,
  readInput,
  readOptions,
  saveSignal,
} from "./signal-files.ts";

/** Frames at a time, at the higher of the two rates. */
const BLOCK = 2 ** 15;

export interface Process {
  readonly label: string;
  /** Whether it does the same at any rate. */
  readonly ignoresRate?: boolean;
  plan(input: SignalReader): Plan;
}

interface Plan {
  /** What differs in the output. */
  readonly output?: Partial<SignalHead>;
  /** How many samples of silence the streams are given first. If negative, that many input samples are skipped. */
  readonly lead?: number;
  /** A stream for one channel. */
  open(): Stream;
}

/** Refuses samples that are not finite. Integers need no look. `from` is the index of the first. */
export function checkRead(reader: SignalReader, channels: Float64Array[], from: number): void {
  try {
    if (!reader.bits) checkSamples({ ...reader, kind: "sampled", channels }, from);
  } catch (error) {
    if (!channels.some((samples) => samples.some(Number.isNaN))) throw error;
    throw new SplinewireError("invalid-sample", `${messageOf(error)} --gaps zero or linear fills every NaN.`);
  }
}

/** Checked samples, with silence before and after the file's own. */
function readPadded(reader: SignalReader, first: number, count: number): Float64Array[] {
  const [from, to] = [first, first + count].map((index) => Math.max(0, Math.min(index, reader.length)));
  const channels = reader.channelNames.map((_, channel) => reader.borrow(channel, from, to - from));
  checkRead(reader, channels, from);
  if (to - from === count) return channels;
  return channels.map((samples) => extend(samples, "zero", first - from, first - from + count));
}

/** For work that needs both ends of the record at once, such as a boundary other than zero. */
export async function processWholeFile(
  input: string,
  output: string,
  options: InputOptions & OutputOptions,
  { ignoresRate }: Pick<Process, "ignoresRate">,
  process: (signal: SampledSignal) => SampledSignal,
): Promise<void> {
  const fallbackRate = fallbackRateFor(output);
  const bytes = await readInput(input);
  const reading = { ...readOptions(input, options), fallbackRate: ignoresRate ? fallbackRate : undefined };
  await saveSignal(
    output,
    concerning(input, () => process(readSignal(bytes, reading))),
    options,
  );
}

/** Passes a file through a stream for each channel, in memory that does not grow with its length. */
export async function streamFile(
  input: string,
  output: string,
  options: InputOptions & OutputOptions,
  { label, ignoresRate, plan }: Process,
): Promise<void> {
  const format = formatOfName(output);
  const fallbackRate = ignoresRate ? fallbackRateFor(output) : undefined;
  await withByteSource(await locateInput(input), async (source, close) => {
    await loadDecoder(source);
    const reader = concerning(input, () =>
      signalReader(source, { ...readOptions(input, options), fallbackRate }),
    );
    const { output: changes, lead = 0, open } = concerning(input, () => plan(reader));
    const streams = reader.channelNames.map(open);
    const head = { ...reader, ...changes };
    const encoder = signalEncoder(head, format, { ...options, reuses: true });
    // A stream recomputes its look-ahead for every block, so no block is shorter than that.
    const block = Math.max(Math.ceil(BLOCK * Math.min(1, reader.rate / head.rate)), streams[0].latency);
    const progress = progressBar(label);

    function* parts(): Generator<Uint8Array> {
      yield encoder.header;
      for (let first = 0; first < reader.length; first += block) {
        const count = Math.min(block, reader.length - first);
        const channels = concerning(input, () => readPadded(reader, first - lead, count));
        yield encoder.encode(streams.map((stream, channel) => stream.process(channels[channel])));
        progress(first / reader.length);
      }
      close();
      yield encoder.encode(streams.map((stream) => stream.flush()));
    }
    await writeAtomically([[output, parts()]]).finally(() => progress(1));
    warn(encoder.warnings());
  });
}
