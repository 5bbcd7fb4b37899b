import { describeImage } from "@splinewire/image-io";
import { concerning, concerningAsync, formatQuantity, SplinewireError } from "@splinewire/signal";
import {
  type Annotation,
  describeSignal,
  type ReadOptions,
  readAnnotations,
  type SignalInfo,
  type TableReading,
} from "@splinewire/signal-io";
import { kindOfFile, type ReadingOptions } from "../file-kind.ts";
import { printJson, printRows, warningsAbout } from "../output.ts";
import { readInput, readOptions } from "../signal-files.ts";

type Row = [name: string, value: string];

const LABELS_SHOWN = 8;

const SEPARATOR_NAMES: Readonly<Record<string, string>> = {
  "\t": "tabs",
  ";": "semicolons",
  "|": "bars",
  ",": "commas",
  " ": "spaces",
};

const listed = (name: string, values: readonly string[]): Row[] =>
  values.map((value, k) => [k === 0 ? name : "", value]);

function tableRows({ firstLine, lastLine, rows, separator, columns, time, leftOut }: TableReading): Row[] {
  const parted = separator && columns.length > 1 ? `, parted by ${SEPARATOR_NAMES[separator]}` : "";
  const uses = columns.map(
    ({ column, name, use }) => `${column}${name && ` (${name})`}: ${use === "none" ? "not read" : use}`,
  );
  return [
    ["lines", `${firstLine} to ${lastLine}: ${rows} rows${parted}`],
    ...listed("columns", uses),
    ["time", time],
    ...listed("left out", leftOut.length > 0 ? leftOut : ["nothing"]),
  ];
}

function signalRows({
  kind,
  rate,
  length,
  channels,
  channelList = [],
  speakers,
  runs,
  table,
}: SignalInfo): Row[] {
  const mixed = channelList.some((channel) => channel.rate !== rate || channel.length !== length);
  const hertz = (value: number | null): string =>
    value === null ? "not stated" : formatQuantity(value, "Hz", 12);
  return [
    ["kind", kind],
    ["rate", mixed && rate === null ? "differs by channel" : hertz(rate)],
    [
      "length",
      `${mixed ? "up to " : ""}${length} samples${rate === null ? "" : ` (${formatQuantity(length / rate, "s")})`}`,
    ],
    ["channels", String(channels)],
    ...channelList.map((channel): Row => {
      const own = mixed ? [hertz(channel.rate), `${channel.length} samples`] : [];
      return [`  ${channel.index}`, [channel.name, channel.unit, ...own].filter(Boolean).join(", ")];
    }),
    ...listed("speakers", speakers ? [speakers.map((speaker) => speaker || "none").join(", ")] : []),
    ...listed("runs", runs?.map((label, index) => `${index}${label && ` (${label})`}`) ?? []),
    ...(table ? tableRows(table) : []),
  ];
}

function summaryOf(annotations: readonly Annotation[]): string {
  const counts = new Map<string, number>();
  for (const { label } of annotations) counts.set(label, (counts.get(label) ?? 0) + 1);
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).map(([label, count]) => `${count} "${label}"`);
  const shown = commonest.slice(0, LABELS_SHOWN).join(", ");
  return `${annotations.length} (${shown}${counts.size > LABELS_SHOWN ? ", …" : ""})`;
}

/** Damaged annotations do not hide the samples. */
function annotationsOrWarning(bytes: Uint8Array, reading: ReadOptions): Annotation[] {
  try {
    return readAnnotations(bytes, reading);
  } catch (error) {
    if (!(error instanceof SplinewireError)) throw error;
    reading.onWarning?.(error.message);
    return [];
  }
}

function printSignal(bytes: Uint8Array, reading: ReadOptions, json: boolean, inFull: boolean): void {
  const found = describeSignal(bytes, reading);
  const annotations = (inFull ? readAnnotations : annotationsOrWarning)(bytes, reading);
  if (json) {
    printJson({ ...found, annotationCount: annotations.length || undefined, ...(inFull && { annotations }) });
    return;
  }
  const summary: Row[] = annotations.length > 0 ? [["annotations", summaryOf(annotations)]] : [];
  printRows([...signalRows(found), ...summary]);
  for (const { time, duration, label, note } of inFull ? annotations : []) {
    const lasting = duration === undefined ? undefined : `for ${duration} s`;
    console.log([`${time.toFixed(4).padStart(12)} s`, label, note, lasting].filter(Boolean).join("  "));
  }
}

export async function info(
  input: string,
  options: ReadingOptions & { json?: boolean; annotations?: boolean },
): Promise<void> {
  const { json = false, annotations = false } = options;
  const bytes = await readInput(input);
  if (kindOfFile(input, bytes, options) === "signal") {
    concerning(input, () => printSignal(bytes, readOptions(input, options), json, annotations));
    return;
  }
  const found = await concerningAsync(
    input,
    describeImage(bytes, { page: options.page, onWarning: warningsAbout(input) }),
  );
  if (json) printJson(found);
  else printRows(Object.entries(found).map(([name, value]) => [name, String(value)]));
}
