/** In the order of the bits of a WAV file's channel mask, under FFmpeg's names. */
const SPEAKERS = "FL FR FC LFE BL BR FLC FRC BC SL SR TC TFL TFC TFR TBL TBC TBR".split(" ");

/** Channels beyond those that the mask names feed no loudspeaker. */
export function speakersOfMask(mask: number, count: number): string[] | undefined {
  const named = SPEAKERS.filter((_, bit) => mask & (1 << bit));
  return named.length === 0 ? undefined : Array.from({ length: count }, (_, channel) => named[channel] ?? "");
}

/** `undefined` if no mask gives these loudspeakers in this order. */
export function maskOfSpeakers(speakers: readonly string[]): number | undefined {
  const mask = SPEAKERS.reduce((bits, name, bit) => (speakers.includes(name) ? bits | (1 << bit) : bits), 0);
  return speakersOfMask(mask, speakers.length)?.join() === speakers.join() ? mask : undefined;
}

/** Whether a player would assume this layout anyway. */
export const isPlainLayout = (speakers: readonly string[]): boolean =>
  ["FC", "FL,FR"].includes(speakers.join()) || !speakers.some(Boolean);
