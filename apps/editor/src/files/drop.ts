// Files that are dropped on the canvas.
import type { FileParameter, Position } from "@splinewire/graph";
import { freePlace } from "../canvas/viewport.ts";
import { addNode } from "../state/nodes.ts";
import { current, host } from "../state/store.ts";
import { EXTENSIONS, open, openPicked } from "./documents.ts";

declare global {
  /** From the desktop shell's preload script. It gives nothing for a file that is not on disk. */
  var splinewirePathOf: ((file: File) => string) | undefined;
}

const endsIn = (name: string, extensions: readonly string[]): boolean =>
  extensions.some((each) => name.toLowerCase().endsWith(each));

const bytesOf = async (file: File): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());
const stemOf = ({ name }: File): string => name.replace(/\.\w+$/, "").toLowerCase();

/** Parts the files into those that one node reads: a record's header with the rest of the record, or a file alone. */
async function recordsIn(files: readonly File[]): Promise<File[][]> {
  const records: File[][] = [];
  for (const header of files.filter(({ name }) => endsIn(name, [".hea"]))) {
    // The readers are large, and the page needs them for nothing else at its start.
    const { gatherCompanions, mayHaveCompanions } = await import("@splinewire/signal-io");
    const members = new Set([
      header,
      ...files.filter((file) => mayHaveCompanions(file.name) && stemOf(file) === stemOf(header)),
    ]);
    await gatherCompanions({ name: header.name, bytes: await bytesOf(header) }, async (wanted) => {
      const file = files.find(({ name }) => name === wanted);
      if (!file) throw new Error(`${wanted} was not dropped.`);
      members.add(file);
      return bytesOf(file);
    });
    records.push([...members]);
  }
  return [...records, ...files.filter((file) => !records.flat().includes(file)).map((file) => [file])];
}

async function uploadAll([first, ...others]: readonly File[]): Promise<string> {
  const path = await host.upload(first);
  for (const other of others) await host.upload(other, path);
  return path;
}

interface Reader extends FileParameter {
  readonly id: string;
  readonly name: string;
}

const HEAD_BYTES = 8192;

/** The first kind of node that takes its ending, unless another that does knows its contents. */
async function readerOf(file: File, readers: readonly Reader[]): Promise<Reader | undefined> {
  const able = readers.filter(({ extensions }) => endsIn(file.name, extensions));
  if (able.length < 2) return able[0];
  // Without its zeros, UTF-16 reads as well as any other text.
  const head = (await file.slice(0, HEAD_BYTES).text()).replaceAll("\0", "");
  return able.find(({ mark }) => mark && new RegExp(mark, "imu").test(head)) ?? able[0];
}

/** Makes a node that reads each file. A graph is opened. */
export async function dropFiles(files: readonly File[], place: Position): Promise<void> {
  const readers = [...current().known.values()].flatMap((type) =>
    Object.entries(type.parameters).flatMap(([name, parameter]) =>
      parameter.type === "file" ? { ...parameter, id: type.id, name } : [],
    ),
  );
  const companionsFor = ({ extensions, companions = [] }: Reader): File[] =>
    files.some(({ name }) => endsIn(name, extensions))
      ? files.filter(({ name }) => endsIn(name, companions))
      : [];
  const companions = readers.flatMap(companionsFor);
  for (const [file, ...others] of await recordsIn(files.filter((each) => !companions.includes(each)))) {
    const reader = await readerOf(file, readers);
    const record = [file, ...others, ...(reader ? companionsFor(reader) : [])];
    if (!reader && !endsIn(file.name, EXTENSIONS)) {
      const known = new Set(readers.flatMap(({ extensions }) => extensions));
      throw new Error(`No node reads ${file.name}. These are read: ${[...known].join(" ")}.`);
    }
    const onDisk = globalThis.splinewirePathOf?.(file);
    const path = onDisk ? await host.admit(file, onDisk) : undefined;
    if (reader) addNode(reader.id, freePlace(place), { [reader.name]: path ?? (await uploadAll(record)) });
    else await (path ? open({ path }) : openPicked(file));
  }
}
