// Drives libFLAC's stream decoder, as built by libflacjs. That package's own script is not used: it sets globals,
// and fetches the module from a file.

import { compileModule } from "@splinewire/compute";
import { checkSampleCount } from "@splinewire/signal";
import { wasm as callbackCode } from "../generated/callbacks.ts";
import { wasm } from "../generated/libflac.wasm.ts";

/** What the script of libflacjs 5.6.0 sets up for this module. They change with the version, which is locked. */
const BUILD = { pages: 256, tableSize: 22, heapTopAt: 14_176, heapStart: 5_257_216 } as const;
const PAGE = 65_536;
const CONTINUE = 0;
const END_OF_STREAM = 1;

interface LibFlac {
  __wasm_call_ctors(): void;
  FLAC__stream_decoder_new(): number;
  FLAC__stream_decoder_set_md5_checking(decoder: number, on: number): number;
  FLAC__stream_decoder_init_stream(decoder: number, ...callbacks: number[]): number;
  FLAC__stream_decoder_process_until_end_of_stream(decoder: number): number;
  /** 0 if the samples do not match the file's MD5 sum. */
  FLAC__stream_decoder_finish(decoder: number): number;
}

export interface FlacFrames {
  /** For each frame, the codes of each channel. */
  readonly frames: Int32Array[][];
  /** Whether a frame was lost or failed its check, or the whole did. */
  readonly damaged: boolean;
}

const decoderModule = compileModule(wasm);
const callbackModule = compileModule(callbackCode);

export function decodeFlac(stream: Uint8Array): FlacFrames {
  const memory = new WebAssembly.Memory({ initial: BUILD.pages, maximum: 32_768 });
  const table = new WebAssembly.Table({
    element: "anyfunc",
    initial: BUILD.tableSize,
    maximum: BUILD.tableSize + 3,
  });
  const words = (address: number, count: number): Int32Array => new Int32Array(memory.buffer, address, count);
  words(BUILD.heapTopAt, 1)[0] = BUILD.heapStart;
  const unused = (): number => 0;
  const flac = new WebAssembly.Instance(decoderModule, {
    env: {
      memory,
      table,
      round: Math.round,
      setTempRet0: unused,
      emscripten_memcpy_big: (to: number, from: number, count: number) =>
        void new Uint8Array(memory.buffer).copyWithin(to, from, from + count),
      emscripten_resize_heap: (size: number) =>
        Number(size > 0 && memory.grow(Math.ceil((size - memory.buffer.byteLength) / PAGE)) >= 0),
    },
    wasi_snapshot_preview1: { fd_close: unused, fd_read: unused, fd_write: unused, fd_seek: unused },
  }).exports as unknown as LibFlac;

  const frames: Int32Array[][] = [];
  let position = 0;
  let decoded = 0;
  let damaged = false;
  const { exports } = new WebAssembly.Instance(callbackModule, {
    env: { memory: new WebAssembly.Memory({ initial: 1 }) },
    callbacks: {
      onRead(buffer: number, countAt: number): number {
        const part = stream.subarray(position, position + words(countAt, 1)[0]);
        new Uint8Array(memory.buffer).set(part, buffer);
        words(countAt, 1)[0] = part.length;
        position += part.length;
        return part.length > 0 ? CONTINUE : END_OF_STREAM;
      },
      onWrite(frame: number, channelsAt: number): number {
        const [length, , count] = words(frame, 3);
        decoded += length;
        checkSampleCount(decoded);
        frames.push(Array.from(words(channelsAt, count), (address) => words(address, length).slice()));
        return CONTINUE;
      },
      onError(): void {
        damaged = true;
      },
    },
  });
  const [read, write, error] = ["read", "write", "error"].map((name) => table.grow(1, exports[name]));

  flac.__wasm_call_ctors();
  const decoder = flac.FLAC__stream_decoder_new();
  flac.FLAC__stream_decoder_set_md5_checking(decoder, 1);
  flac.FLAC__stream_decoder_init_stream(decoder, read, 0, 0, 0, 0, write, 0, error, 0);
  flac.FLAC__stream_decoder_process_until_end_of_stream(decoder);
  const matches = flac.FLAC__stream_decoder_finish(decoder) !== 0;
  return { frames, damaged: damaged || !matches };
}
