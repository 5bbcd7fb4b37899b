import { describeImage } from "@splinewire/image-io";
import { concerning, concerningAsync, formatQuantity, SplinewireError } from "@splinewire/signal";
import {
  type Annotation,
  describeSignal,
  type ReadOptions,
  readAnnotations,
  type SignalInfo,
} from "@splinewire/signal-io";
import { kindOfFile, type ReadingOptions } from "../file-kind.ts";
import { printJson, printRows } from "../output.ts";
import { readInput, readOptions } from "../signal-files.ts";

type Row = [name: string, value: string];

const LABELS_SHOWN = 8;

function signalRows({ kind, rate, length, channels, channelList = [] }: SignalInfo): Row[] {
  const mixed = rate === null && channelList.some((channel) => channel.rate !== null);
  const hertz = (value: number | null): string =>
    value === null ? "not stated" : formatQuantity(value, "Hz", 12);
  return [
    ["kind", kind],
    ["rate", mixed ? "differs by channel" : hertz(rate)],
    [
      "length",
      `${mixed ? "up to " : ""}${length} samples${rate === null ? "" : ` (${formatQuantity(length / rate, "s")})`}`,
    ],
    ["channels", String(channels)],
    ...channelList.map((channel): Row => {
      const own = mixed ? [hertz(channel.rate), `${channel.length} samples`] : [];
      return [`  ${channel.index}`, [channel.name, channel.unit, ...own].filter(Boolean).join(", ")];
    }),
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

function printSignal(bytes: Uint8Array, reading: ReadOptions, json: boolean, listed: boolean): void {
  const found = describeSignal(bytes, reading);
  const annotations = (listed ? readAnnotations : annotationsOrWarning)(bytes, reading);
  if (json) {
    printJson({ ...found, annotationCount: annotations.length || undefined, ...(listed && { annotations }) });
    return;
  }
  const summary: Row[] = annotations.length > 0 ? [["annotations", summaryOf(annotations)]] : [];
  printRows([...signalRows(found), ...summary]);
  for (const { time, duration, label, note } of listed ? annotations : []) {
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
  const found = await concerningAsync(input, describeImage(bytes, options));
  if (json) printJson(found);
  else printRows(Object.entries(found).map(([name, value]) => [name, String(value)]));
}
