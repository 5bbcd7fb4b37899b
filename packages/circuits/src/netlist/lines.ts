// From a netlist's text to its statements, without comments, continuations and control blocks.
import { SplinewireError } from "@splinewire/signal";
import { decodeLoosely, printable } from "@splinewire/signal-io/internal";

export const MAX_BYTES = 2 ** 24;

export interface Statement {
  readonly text: string;
  /** Such as `line 3`, or `line 3 of parts.lib`. */
  readonly place: string;
}

/** A fault in what a statement says. */
export function refuse(message: string): never {
  throw new SplinewireError("invalid-file", message);
}

export function refuseSize(message: string): never {
  throw new SplinewireError("limit-exceeded", message);
}

const NOT_NETLISTS: readonly (readonly [RegExp, string])[] = [
  [
    /^Version 4.*\s+SHEET /,
    "an LTspice schematic. In LTspice choose View, SPICE Netlist, and read the .net file that it writes",
  ],
  [
    /^\s*\((kicad_sch|export)\b/,
    "KiCad's own format. In KiCad choose File, Export, Netlist, and then the Spice tab",
  ],
  [/\0/, "not text, and so not a SPICE netlist"],
];

/** Older KiCad names a net `Net-(R1-Pad2)`, and newer KiCad `Net-_R1-Pad2_`. LTspice puts § between a letter and a name. */
export const withPlainNames = (text: string): string =>
  text.replace(/\b(net-)\(([^()\s]*)\)/gi, "$1_$2_").replace(/§/g, "");

/** `file` is the name of an included file. Only the netlist itself begins with a title, which is given apart. */
export function statementsOf(
  source: string | Uint8Array,
  file?: string,
): { title?: Statement; statements: Statement[] } {
  const subject = file ?? "The file";
  if (source.length > MAX_BYTES) refuseSize(`${subject} is larger than 16 MiB, the limit for a netlist.`);
  const whole = (typeof source === "string" ? source : decodeLoosely(source)).replace(/^\uFEFF/, "");
  for (const [mark, what] of NOT_NETLISTS) if (mark.test(whole)) refuse(`${subject} is ${what}.`);
  const statements: { text: string; place: string }[] = [];
  let title: Statement | undefined;
  let isControl = false;
  let isContinued = false;
  for (const [index, line] of whole.split(/\r*\n|\r/).entries()) {
    // A node may begin with $G_ or $N_.
    const [uncommented] = withPlainNames(printable(line)).split(/^[*#$]|;|\s\$(?!\w_|\d)|(?:^|\s)\/\//, 1);
    const text = uncommented.replace(/\\\\$/, "").trim();
    const place = `line ${index + 1}${file ? ` of ${file}` : ""}`;
    const last = statements.at(-1);
    if (isControl || /^\.control\b/i.test(text)) isControl = !/^\.endc\b/i.test(text);
    else if (/^\.end$/i.test(text) && !file) break;
    else if (index === 0 && !file && !text.startsWith(".")) title = { text, place };
    else if (last && (isContinued || text.startsWith("+"))) last.text += ` ${text.replace(/^\+/, "")}`;
    else if (text) statements.push({ text, place });
    isContinued = !isControl && uncommented.endsWith("\\\\");
  }
  return { title, statements };
}
