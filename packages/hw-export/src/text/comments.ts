import { formatQuantity, toDecibels } from "@splinewire/signal";
import type { Report } from "../report.ts";

/** What the exported files are called, and say. */
export interface Naming {
  /** Names the files and what they define. It must be an identifier of at most 48 characters, and not a reserved word. */
  readonly name: string;
  /** Free text for the comment at the top of the main file. None by default. */
  readonly notes?: string;
}

/** The text of each file, by its name. */
export type Files = Record<string, string>;

/**
 * A user's text as lines that are inert in a comment of any of the languages. The bar keeps tools from reading
 * a directive at the start, and the rest is ASCII with nothing that joins lines or opens or closes a comment.
 */
function inertLines(text: string): string[] {
  return text
    .split(/\r\n|[\n\r\u0085\u2028\u2029]/)
    .flatMap(
      (line) =>
        line
          .replaceAll("\t", " ")
          .replace(
            /[^ -~]|\\(?=\s*$)|\?(?=\?)|\*(?=\/)|\/(?=\*)|`/gu,
            (sign) => `<U+${sign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}>`,
          )
          .match(/.{1,100}/g) ?? [""],
    )
    .map((line) => `| ${line} |`);
}

export function headerComment(marker: string, { name, notes }: Naming, lines: readonly string[]): string {
  const all = [
    `${name}, made by Splinewire.`,
    ...lines,
    ...(notes?.trim() ? ["", ...inertLines(notes.trim())] : []),
  ];
  return all.map((line) => `${marker} ${line}`.trimEnd()).join("\n");
}

/** A delay to a hundredth, with its unit. */
export function countOf(count: number, unit: "sample" | "clock"): string {
  const rounded = Number(count.toFixed(2));
  return `${rounded} ${unit}${rounded === 1 ? "" : "s"}`;
}

export const timingLines = ({
  latency,
  groupDelay = 0,
  lookAheadError,
}: Pick<Report, "latency" | "groupDelay" | "lookAheadError">): string[] => [
  `Look-ahead: the output is ${countOf(latency, "sample")} behind the design's.`,
  `Total delay: ${countOf(latency + groupDelay, "sample")}, with the design's own group delay of ${countOf(groupDelay, "sample")}.`,
  ...(lookAheadError > 0
    ? [`Cutting off the look-ahead adds at most ${formatQuantity(lookAheadError, "", 2)} of the peak gain.`]
    : []),
];

export const headroomLine = (headroomBits: number): string =>
  headroomBits > 0
    ? `Headroom: the output is the design's divided by ${2 ** headroomBits} (${toDecibels(2 ** headroomBits).toFixed(1)} dB).`
    : "Headroom: none was taken out.";

export function reportLines(report: Report): string[] {
  const { bits, stateBits, coefficientBits, headroomBits } = report;
  return [
    ...timingLines(report),
    headroomLine(headroomBits),
    `Words: ${bits} bits at the ports, ${stateBits} inside, ${coefficientBits} in the coefficients.`,
    `Error: at most ${formatQuantity(report.errorBound, "", 2)} of the last bit; ${report.snr.toFixed(1)} dB below a full-scale tone.`,
  ];
}

/** Joins lines, and lists of lines, into a file. */
export const joinLines = (...lines: readonly (string | readonly string[])[]): string =>
  `${lines.flat().join("\n")}\n`;

export const indent = (lines: readonly string[], depth = 1): string[] =>
  lines.map((line) => line && "  ".repeat(depth) + line);

/** A list, a few items to the line. */
export function wrapList(items: readonly string[], width = 100): string[] {
  const lines: string[] = [];
  items.forEach((item, index) => {
    const text = index < items.length - 1 ? `${item},` : item;
    if (lines.length > 0 && lines[lines.length - 1].length + text.length < width)
      lines[lines.length - 1] += ` ${text}`;
    else lines.push(text);
  });
  return lines;
}

/** Breaks text at its spaces. */
export const wrapText = (text: string): string[] =>
  (text.match(/\S.{0,108}(?=\s|$)|\S+/g) ?? []).map((line) => line.trimEnd());

/** What each target's writer gives. */
export interface Written {
  readonly files: Files;
  readonly report: Partial<Report>;
}
