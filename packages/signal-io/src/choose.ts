import { SplinewireError } from "@splinewire/signal";
import type { Channel } from "./recording.ts";

type Named = Pick<Channel, "name" | "unit" | "group">;

export const nameOf = ({ name }: Named, index: number): string => name || `channel ${index}`;

export function withUnit(name: string, unit: string): string {
  return unit ? `${name} (${unit})` : name;
}

function matches(channels: readonly Named[], wanted: string): number[] {
  // An index comes first, since scopes name their channels 1, 2 and so on.
  if (/^\d+$/.test(wanted) && Number(wanted) < channels.length) return [Number(wanted)];
  const named = (fold: (text: string) => string): number[] =>
    [...channels.keys()].filter((index) => {
      const name = nameOf(channels[index], index);
      return [name, withUnit(name, channels[index].unit)].map(fold).includes(fold(wanted));
    });
  const exact = named((text) => text);
  return exact.length > 0 ? exact : named((text) => text.normalize().toLowerCase());
}

/** The indices of the channels that were asked for. A name may itself hold a comma. */
export function chooseChannels(
  channels: readonly Named[],
  choice: number | string | undefined,
  noun = "channel",
): number[] {
  if (choice === undefined) return [...channels.keys()];
  const whole = String(choice).trim();
  const items = matches(channels, whole).length > 0 ? [whole] : whole.split(",").map((item) => item.trim());
  return items.flatMap((item) => {
    const found = matches(channels, item);
    if (found.length === 1) return found;
    const group = [...channels.keys()].filter((index) => channels[index].group === item);
    if (found.length === 0 && group.length > 0) return group;
    const known = channels.map((channel, index) => `${index} ("${nameOf(channel, index)}")`).join(", ");
    throw new SplinewireError(
      "invalid-argument",
      found.length === 0
        ? `There is no ${noun} "${item}". Choose from ${known || "none"}.`
        : `The ${noun}s ${found.join(" and ")} share the name "${item}". Choose one by its index.`,
    );
  });
}
