/** Text that stays text in XML and HTML. XML 1.0 has no way to write most control characters. */
export const escaped = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ").replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Far outside the frame, a coordinate only needs to stay far outside. */
export const pixel = (value: number): string =>
  String(Math.round(100 * Math.max(-1e5, Math.min(1e5, value))) / 100);

/** Attributes are escaped. The content is markup already. */
export function element(
  name: string,
  attributes: Readonly<Record<string, string | number>>,
  content = "",
): string {
  const list = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? pixel(value) : escaped(value)}"`,
  );
  return `<${name}${list.join("")}>${content}</${name}>`;
}
