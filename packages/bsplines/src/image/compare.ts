import { checkInteger, type Image, SplinewireError, toDecibels } from "@splinewire/signal";

export interface ImageError {
  /** In the reference's sample values, over all channels. */
  readonly rmse: number;
  readonly peak: number;
  /** The reference's white over the RMSE, in dB. */
  readonly psnr: number;
}

/** `image - reference`, in the reference's scale. */
export function imageDifference(reference: Image, image: Image): Image {
  const describe = ({ width, height, channels }: Image): string =>
    `${width} × ${height} × ${channels.length}`;
  if (describe(reference) !== describe(image)) {
    throw new SplinewireError(
      "invalid-argument",
      `Images of ${describe(reference)} and ${describe(image)} samples cannot be compared. Give them one size.`,
    );
  }
  const scale = reference.fullScale / image.fullScale;
  const channels = reference.channels.map((plane, channel) =>
    plane.map((value, n) => scale * image.channels[channel][n] - value),
  );
  return { ...reference, channels, alpha: false, integer: false };
}

/** Measures within a margin of pixels, where the boundary has no say. Masked pixels are left out. */
export function measureImageError(reference: Image, image: Image, { margin = 0 } = {}): ImageError {
  const { width, height, channels } = imageDifference(reference, image);
  checkInteger("The margin", margin, 0, (Math.min(width, height) - 1) >> 1);
  let [power, peak, count] = [0, 0, 0];
  for (const plane of channels) {
    for (let y = margin; y < height - margin; y++) {
      for (let n = y * width + margin; n < (y + 1) * width - margin; n++) {
        if (Number.isNaN(plane[n])) continue;
        power += plane[n] ** 2;
        peak = Math.max(peak, Math.abs(plane[n]));
        count++;
      }
    }
  }
  if (count === 0)
    throw new SplinewireError("invalid-sample", "Every pixel that would be compared is missing.");
  const rmse = Math.sqrt(power / count);
  return { rmse, peak, psnr: toDecibels(reference.fullScale / rmse) };
}
