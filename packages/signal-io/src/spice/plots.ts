// The rawfile of Berkeley SPICE 3, as ngspice and Xyce write it, and LTspice's variant. A file is a list of plots,
// each with a header of text and then its points, in text or in binary.
import { type ByteSource, refuseFile, textAt, viewOf } from "@splinewire/bytes";
import type { ReadOptions } from "../options.ts";
import { acceptPart, decodeStrided } from "../recording.ts";
import { decodeLoosely, printable, quoted } from "../text.ts";

const MAX_LINE = 65_536;
const MAX_VARIABLES = 100_000;
const MAX_TEXT = 400 * 2 ** 20;

export interface Plot {
  /** The analysis, such as `Transient Analysis`. */
  readonly name: string;
  /** The first is the axis. A type is a word such as `time` or `voltage`. */
  readonly variables: readonly { readonly name: string; readonly type: string }[];
  readonly complex: boolean;
  /** LTspice counts time from where it began to save. */
  readonly offset: number;
  /** One variable's real parts, or with a `part` of 1 its imaginary parts, if the plot is complex. */
  values(variable: number, part?: 0 | 1): Float64Array;
}

interface Header extends Omit<Plot, "values"> {
  readonly points: number;
  readonly flags: readonly string[];
  readonly binary: boolean;
  readonly ltspice: boolean;
  readonly dataStart: number;
}

type Points = Pick<Plot, "values"> & { readonly count: number; readonly end: number };

export function isSpiceRaw(source: ByteSource): boolean {
  const head = textAt(source, 0, 4096).replace(/\0|^ÿþ|^ï»¿/g, "");
  return /^Title:/i.test(head) && /^Plotname:/im.test(head);
}

const damaged = (cause: string): never => refuseFile(`The SPICE file is damaged: ${cause}.`);

/** LTspice writes its text as UTF-16, so a character is one byte wide or two. */
interface Text {
  readonly bytes: Uint8Array;
  readonly width: 1 | 2;
}

const decode = ({ bytes, width }: Text, start: number, end: number): string =>
  width === 2
    ? new TextDecoder("utf-16le").decode(bytes.subarray(start, end))
    : decodeLoosely(bytes.subarray(start, end));

function endOfLine({ bytes, width }: Text, start: number): number {
  let at = start;
  while (at < bytes.length && !(bytes[at] === 10 && (width === 1 || bytes[at + 1] === 0))) at += width;
  return at + width;
}

const startsPlot = (text: Text, at: number): boolean =>
  /^\s*(Title|Plotname):/i.test(decode(text, at, at + 16 * text.width));

function readHeader(text: Text, start: number): Header {
  const fields = new Map<string, string>();
  const variables: { name: string; type: string }[] = [];
  let at = start;
  while (!fields.has("values") && !fields.has("binary")) {
    if (at >= text.bytes.length || variables.length > MAX_VARIABLES) damaged("its header has no end");
    const end = endOfLine(text, at);
    const line = decode(text, at, Math.min(end, at + MAX_LINE));
    at = end;
    const [, key, rest = line] = /^\uFEFF?([a-z][a-z. ]{0,20}):(.*)/i.exec(line) ?? [];
    if (key) fields.set(key.toLowerCase(), rest.trim());
    const [index, name, type = ""] = rest.trim().split(/\s+/);
    if (fields.has("variables") && name && index === String(variables.length))
      variables.push({ name: printable(name), type: type.toLowerCase() });
  }
  const points = Number(fields.get("no. points"));
  if (variables.length === 0 || variables.length !== Number(fields.get("no. variables")))
    damaged("its list of variables is not whole");
  if (!(Number.isInteger(points) && points >= 0)) damaged("it has no count of points");
  const flags = (fields.get("flags") ?? "").toLowerCase().split(/\s+/);
  if (flags.includes("unpadded"))
    refuseFile("The SPICE file's vectors differ in length. Write it without the option nopadding.");
  return {
    name: printable(fields.get("plotname") ?? "").slice(0, 200),
    variables,
    complex: flags.includes("complex"),
    offset: Number(fields.get("offset")) || 0,
    points,
    flags,
    binary: fields.has("binary"),
    ltspice: text.width === 2 || /ltspice|linear technology/i.test(fields.get("command") ?? ""),
    dataStart: Math.min(at, text.bytes.length),
  };
}

function binaryPoints(text: Text, { variables, points, flags, complex, ltspice, dataStart }: Header): Points {
  const available = text.bytes.length - dataStart;
  const axisSize = complex ? 16 : 8;
  const rowSize = (size: number): number => axisSize + size * (variables.length - 1);
  // LTspice keeps only the axis in double precision, unless told otherwise. The file's size is the surest sign.
  const usual = complex ? 16 : ltspice && !flags.includes("double") ? 4 : 8;
  const size =
    (complex ? undefined : [usual, 4, 8].find((each) => points * rowSize(each) === available)) ?? usual;
  const present = Math.floor(available / rowSize(size));
  const followed = points < present && startsPlot(text, dataStart + points * rowSize(size));
  const count = followed ? points : present;
  // Such a file has each variable's values together, and so cannot be read in part.
  const transposed = flags.includes("fastaccess");
  if (transposed && count !== points) damaged("its size does not fit its header");
  const view = viewOf(text.bytes);
  function values(variable: number, part = 0): Float64Array {
    const own = variable === 0 ? axisSize : size;
    const before = variable === 0 ? 0 : axisSize + size * (variable - 1);
    const read = (at: number): number =>
      own === 4 ? view.getFloat32(at, true) : view.getFloat64(at + 8 * part, true);
    return transposed
      ? decodeStrided(read, dataStart + before * count, own, count)
      : decodeStrided(read, dataStart + before, rowSize(size), count);
  }
  return { count, values, end: dataStart + count * rowSize(size) };
}

/** Each point is its index and then one value for each variable, which is `real,imaginary` if complex. */
function textPoints(text: Text, { variables, points, dataStart }: Header): Points {
  const isLetter = (at: number): boolean => text.bytes[at] >= 0x41;
  let end = dataStart;
  while (end < text.bytes.length && !isLetter(end)) end = endOfLine(text, end);
  if (end - dataStart > MAX_TEXT)
    refuseFile("The SPICE file has more than 400 MiB of text. Write it in binary.");
  const words = decode(text, dataStart, end).replace(/,\s+/g, ",").match(/\S+/g) ?? [];
  const width = variables.length + 1;
  // A file that is cut short may end within a number.
  if (words.length < points * width && text.bytes[text.bytes.length - text.width] > 32) words.pop();
  const count = Math.floor(words.length / width);
  const numbers = Float64Array.from(words.slice(0, count * width), (word, k) => {
    const value = Number(word.split(",")[0]);
    const fits = k % width === 0 ? /^\d+$/.test(word) : !Number.isNaN(value) || /nan|inf/i.test(word);
    return fits ? value : damaged(`point ${Math.floor(k / width)} has ${quoted(word)}`);
  });
  const imaginaryAt = (at: number): number => Number(words[at].split(",")[1] || Number.NaN);
  return {
    count,
    end,
    values: (variable, part) =>
      decodeStrided(part ? imaginaryAt : (at) => numbers[at], variable + 1, width, count),
  };
}

export function readPlots(bytes: Uint8Array, options: ReadOptions): Plot[] {
  const text: Text = { bytes, width: bytes[1] === 0 || bytes[3] === 0 ? 2 : 1 };
  const plots: Plot[] = [];
  let at = 0;
  do {
    const header = readHeader(text, at);
    const { count, values, end } = (header.binary ? binaryPoints : textPoints)(text, header);
    const counts = `its header promises ${header.points} points, and ${count} follow.`;
    if (count < header.points) acceptPart(`The SPICE file is cut short: ${counts}`, options);
    if (count > header.points)
      options.onWarning?.(`The simulation may not have finished: ${counts} All are read.`);
    plots.push({ ...header, values });
    at = end;
  } while (startsPlot(text, at));
  return plots;
}
