// A cursor's values. They are evaluated at the cursor, and never read off the points that are drawn.
import type { Reading } from "@splinewire/plot";
import { formatQuantity, type Plot } from "@splinewire/signal";
import { useLatest } from "./use-latest.ts";

export type Read = (x: number) => Promise<readonly (Reading | undefined)[] | undefined>;

export interface ReadOut {
  readonly x: number;
  /** One for each curve. */
  readonly readings: readonly (Reading | undefined)[];
}

/** Until new ones arrive, these are the last read-outs, each with the x that it was taken at. */
export function useReadOuts(
  places: readonly number[],
  revision: number,
  read: Read,
): { readOuts: readonly ReadOut[]; pending: boolean } {
  const isWanted = places.length > 0;
  // A plot may have no values at a place, as a logarithmic one has none at 0.
  const readAt = async (x: number): Promise<ReadOut> => ({
    x,
    readings: (await read(x).catch(() => [])) ?? [],
  });
  const { answer = [], pending } = useLatest(isWanted ? JSON.stringify([revision, places]) : undefined, () =>
    Promise.all(places.map(readAt)),
  );
  return { readOuts: answer.slice(0, places.length), pending: isWanted && pending };
}

const placeText = ({ x: axis }: Plot, x: number): string => formatQuantity(x, axis.unit, 6);
const valueText = ({ y: axis }: Plot, y = Number.NaN): string =>
  Number.isNaN(y) ? "—" : formatQuantity(y, axis.unit, 4);
const rowOf = (place: string, values: readonly string[]): string =>
  values.length > 0 ? `${place}: ${values.join(", ")}` : place;

/** A value that belongs to a nearby sample, bin or point says where that is. If all share one place, it is said once. */
export function readOutText(plot: Plot, { x, readings }: ReadOut): string {
  const own = placeText(plot, x);
  const places = readings.map((reading) => (reading ? placeText(plot, reading.x) : own));
  const isShared = places.every((place) => place === places[0]);
  const values = readings.map((reading, k) => {
    const isNamed = places[k] !== own && (!isShared || k === places.length - 1);
    return valueText(plot, reading?.y) + (isNamed ? ` at ${places[k]}` : "");
  });
  return rowOf(own, values);
}

export function differenceText(plot: Plot, a: ReadOut, b: ReadOut): string {
  const gap = b.x - a.x;
  const frequency =
    plot.x.unit === "s" && gap !== 0 ? ` (${formatQuantity(1 / Math.abs(gap), "Hz", 4)})` : "";
  const values = b.readings.map((reading, k) =>
    valueText(plot, Number(reading?.y) - Number(a.readings[k]?.y)),
  );
  return rowOf(placeText(plot, gap) + frequency, values);
}
