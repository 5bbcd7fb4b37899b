// Evaluation of a block of pixels under a homography. ../parts/locate.ts describes the map.
import { acrossFractions, addresses, Coverage, downFractions, locate, masks, RUN } from "../parts/locate";
import { acrossWeights, downWeights, TAP, weighRun } from "../parts/run-weights";
import { multiplyAdd } from "../parts/weights";
import { packPixels } from "./pixels";

const run = memory.data(16 * (RUN + 4), 16);

function sumOfFour(at: usize, a: v128, b: v128, c: v128, d: v128): v128 {
  return f32x4.add(
    multiplyAdd<f32>(v128.load(at), a, f32x4.mul(v128.load(at, 16), b)),
    multiplyAdd<f32>(v128.load(at, 32), c, f32x4.mul(v128.load(at, 48), d)),
  );
}

function onlyFourTaps(to: usize, block: usize, pitch: usize, table: usize): void {
  inline.always(weighRun<f32>(acrossWeights, acrossFractions, table, 4));
  inline.always(weighRun<f32>(downWeights, downFractions, table, 4));
  for (let k: usize = 0; k < 4 * RUN; k += 4) {
    const at = block + 4 * load<usize>(k, addresses);
    const a = v128.load32_splat(k, acrossWeights);
    const b = v128.load32_splat(k, acrossWeights + TAP);
    const c = v128.load32_splat(k, acrossWeights + 2 * TAP);
    const d = v128.load32_splat(k, acrossWeights + 3 * TAP);
    // Storing each partial sum keeps V8 from loading all sixteen pixels first, and so running out of registers.
    let sum = f32x4.mul(inline.always(sumOfFour(at, a, b, c, d)), v128.load32_splat(k, downWeights));
    v128.store(to, sum);
    sum = multiplyAdd<f32>(
      inline.always(sumOfFour(at + pitch, a, b, c, d)),
      v128.load32_splat(k, downWeights + TAP),
      sum,
    );
    v128.store(to, sum);
    sum = multiplyAdd<f32>(
      inline.always(sumOfFour(at + 2 * pitch, a, b, c, d)),
      v128.load32_splat(k, downWeights + 2 * TAP),
      sum,
    );
    v128.store(to, sum);
    sum = multiplyAdd<f32>(
      inline.always(sumOfFour(at + 3 * pitch, a, b, c, d)),
      v128.load32_splat(k, downWeights + 3 * TAP),
      sum,
    );
    v128.store(to, sum);
    to += 16;
  }
}

function sumAnyTaps(to: usize, block: usize, pitch: usize, table: usize, taps: i32): void {
  weighRun<f32>(acrossWeights, acrossFractions, table, taps);
  weighRun<f32>(downWeights, downFractions, table, taps);
  for (let k: usize = 0; k < 4 * RUN; k += 4) {
    let sum = f32x4.splat(0);
    for (let row = 0, at = block + 4 * load<usize>(k, addresses); row < taps; row++, at += pitch) {
      let across = f32x4.splat(0);
      for (let tap = 0; tap < taps; tap++)
        across = multiplyAdd<f32>(
          v128.load(at + 16 * tap),
          v128.load32_splat(k + TAP * tap, acrossWeights),
          across,
        );
      sum = multiplyAdd<f32>(across, v128.load32_splat(k + TAP * row, downWeights), sum);
    }
    v128.store(to + 4 * k, sum);
  }
}

/** Evaluates a run of pixels from output pixel (x, y) on. It says whether any is inside, and if none is it writes nothing. */
function warpRun(
  to: usize,
  map: usize,
  block: usize,
  pitch: usize,
  table: usize,
  taps: i32,
  snap: bool,
  x: i32,
  y: i32,
): bool {
  // The addresses are those in a plane of singles, and so a quarter of the pixels' own.
  const coverage = locate<f32>(map, 0, pitch / 4, x, y, snap);
  if (coverage === Coverage.Outside) return false;
  if (taps === 4) onlyFourTaps(to, block, pitch, table);
  else sumAnyTaps(to, block, pitch, table, taps);
  if (coverage === Coverage.Border)
    for (let k: usize = 0; k < 4 * RUN; k += 4)
      v128.store(to + 4 * k, v128.and(v128.load(to + 4 * k), v128.load32_splat(k, masks)));
  return true;
}

/**
 * Writes the bytes of a tile whose top left is output pixel (x, y), in rows `toPitch` apart. They must be zero
 * beforehand. It gives the number of samples that were clipped.
 */
export function warpTile(
  to: usize,
  toPitch: usize,
  channels: i32,
  map: usize,
  block: usize,
  pitch: usize,
  table: usize,
  taps: i32,
  snap: bool,
  x: i32,
  y: i32,
  width: i32,
  height: i32,
): i32 {
  let clipped = 0;
  for (let row = 0; row < height; row++)
    for (let done = 0; done < width; done += RUN)
      if (warpRun(run, map, block, pitch, table, taps, snap, x + done, y + row))
        clipped += packPixels(to + row * toPitch + done * channels, run, min(RUN, width - done), channels);
  return clipped;
}
