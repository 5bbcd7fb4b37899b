// Drives minimp3, as built by minimp3-wasm.

import { compileModule } from "@splinewire/compute";
import { wasm } from "../generated/decoder.opt.ts";

interface MiniMp3 {
  readonly memory: WebAssembly.Memory;
  decoder_init(): void;
  decoder_set_mp3_data_size(size: number): void;
  decoder_mp3_data_offset(): number;
  /** A negative duration is the whole stream. */
  decoder_decode(seconds: number): void;
  decoder_pcm_data_offset(): number;
  decoder_pcm_data_size(): number;
}

const decoderModule = compileModule(wasm);

/** The samples of these frames, with the channels interleaved. */
export function decodeMp3(frames: readonly Uint8Array[]): Int16Array {
  const mp3 = new WebAssembly.Instance(decoderModule).exports as unknown as MiniMp3;
  mp3.decoder_init();
  mp3.decoder_set_mp3_data_size(frames.reduce((size, frame) => size + frame.length, 0));
  const heap = new Uint8Array(mp3.memory.buffer);
  let at = mp3.decoder_mp3_data_offset();
  for (const frame of frames) {
    heap.set(frame, at);
    at += frame.length;
  }
  mp3.decoder_decode(-1);
  // The samples follow the frames, perhaps at an odd address.
  const start = mp3.decoder_pcm_data_offset() >>> 0;
  return new Int16Array(mp3.memory.buffer.slice(start, start + (mp3.decoder_pcm_data_size() >>> 0)));
}
