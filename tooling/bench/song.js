import { writeFileSync } from "node:fs";
import { sampledSignal } from "@splinewire/signal";
import { writeSignal } from "@splinewire/signal-io";

/**
 * Writes 16-bit stereo at 44.1 kHz: notes that fade, over a faint sweep that lies within every resampler's passband.
 * @param {string} path
 * @param {number} seconds
 */
export function makeSong(path, seconds) {
  const rate = 44100;
  const channels = [1, 1.5].map((interval) =>
    Float64Array.from({ length: Math.round(seconds * rate) }, (_, n) => {
      const [note, time] = [Math.floor((4 * n) / rate), (n / rate) % 0.25];
      const pitch = 220 * interval * 2 ** (((7 * note) % 24) / 12);
      const tone = Math.sin(4 * Math.PI * time) ** 2 * Math.sin(2 * Math.PI * pitch * time);
      // A sweep to and fro, between 1 and 17 kHz.
      const sweep = Math.sin(
        (2 * Math.PI * 9000 * n) / rate + (8000 / 97) * Math.sin((2 * Math.PI * 97 * n) / rate),
      );
      return Math.min(1, n / 2000, (seconds * rate - n) / 2000) * (0.6 * tone + 0.01 * sweep);
    }),
  );
  writeFileSync(
    path,
    writeSignal(sampledSignal(channels, { rate }), "wav", { encoding: "pcm16", dither: true }).bytes,
  );
}
