import { closeSync, fstatSync, openSync, readFileSync, readSync, rmSync, writeSync } from "node:fs";
import {
  type FileHandle,
  mkdir,
  open,
  readFile,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { arraySource } from "@splinewire/compute";
import type { FileSource } from "@splinewire/graph";
import { messageOf, SplinewireError } from "@splinewire/signal";
import type { ByteSource } from "@splinewire/signal-io";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of its path is not a folder",
  EEXIST: "a file is in the way",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or another program has it open",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than a file may be here",
  ERR_FS_FILE_TOO_LARGE: "it is larger than 2 GiB",
};

function refuseAccess(verb: string, path: string, error: unknown): never {
  if (error instanceof SplinewireError) throw error;
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
  throw new SplinewireError("file-access", `Cannot ${verb} ${path}: ${cause}.`);
}

/**
 * Runs a file operation, and turns the system's error into a plain refusal.
 * @internal
 */
export async function attempt<T>(verb: string, path: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    return refuseAccess(verb, path, error);
  }
}

/** @internal */
export const readBytes = (path: string): Promise<Uint8Array<ArrayBuffer>> =>
  attempt("read", path, () => readFile(path));

/** @internal */
export function readBytesSync(path: string): Uint8Array<ArrayBuffer> {
  try {
    return readFileSync(path);
  } catch (error) {
    return refuseAccess("read", path, error);
  }
}

/**
 * Lends a file's bytes, which are read only as they are asked for. A pipe is read whole.
 * A task that replaces the file must `close` it first, since Windows cannot rename over an open file.
 * @internal
 */
export async function withByteSource<T>(
  path: string,
  task: (source: ByteSource, close: () => void) => Promise<T>,
): Promise<T> {
  const descriptor = await attempt("read", path, async () => openSync(path, "r"));
  let isOpen = true;
  function close(): void {
    if (isOpen) closeSync(descriptor);
    isOpen = false;
  }
  try {
    const status = fstatSync(descriptor);
    if (!status.isFile())
      return await task(await attempt("read", path, async () => readFileSync(descriptor)), close);
    const readerInto = (newBytes: (length: number) => Uint8Array): ByteSource["subarray"] => {
      let last: { first: number; end: number; bytes: Uint8Array } | undefined;
      return (first, end) => {
        // Each channel asks for the same frames in turn.
        if (first === last?.first && end === last.end) return last.bytes;
        const length = Math.max(0, Math.min(end, status.size) - first);
        if (length >= 2 ** 31) refuseAccess("read", path, { code: "ERR_FS_FILE_TOO_LARGE" });
        const bytes = newBytes(length);
        for (let done = 0, count = 1; done < length; done += count) {
          count = readSync(descriptor, bytes, done, length - done, first + done);
          if (count === 0) refuseAccess("read", path, "it shrank while it was being read");
        }
        last = { first, end, bytes };
        return bytes;
      };
    };
    const [subarray, borrow] = [false, true].map((reuses) => readerInto(arraySource(Uint8Array, reuses)));
    return await task({ length: status.size, subarray, borrow }, close);
  } finally {
    close();
  }
}

/** @internal */
export const exists = (path: string): Promise<boolean> =>
  stat(path).then(
    () => true,
    () => false,
  );

/** @internal */
export const isOrdinaryFile = (path: string): Promise<boolean> =>
  stat(path).then(
    (status) => status.isFile(),
    () => false,
  );

/** The computer's files, for `createEngine`. Relative paths start at the current folder. */
export const diskFiles: FileSource = {
  read: readBytes,
  async stamp(path) {
    const { ino, size, mtimeMs, ctimeMs } = await attempt("read", path, () => stat(path));
    return [ino, size, mtimeMs, ctimeMs].join(":");
  },
};

/** @internal */
export const stampOrNull = (path: string): Promise<string | null> => diskFiles.stamp(path).catch(() => null);

/** @internal */
export async function makeFolder(path: string): Promise<void> {
  await attempt("create the folder", path, () => mkdir(path, { recursive: true }));
}

/** A whole file, or its parts as they are made. Each is written before the next is asked for. */
export type Contents = Uint8Array | string | Iterable<Uint8Array>;

const INTERRUPTIONS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** How long the event loop may wait, which is how an interruption gets through. */
const LONGEST_TURN_MS = 50;

/** Handing each part to another thread would take longer than writing it. */
async function writeParts(file: FileHandle, parts: Iterable<Uint8Array>): Promise<void> {
  let turnStart = Date.now();
  let syncing: Promise<void> = Promise.resolve();
  let isSyncing = false;
  for (const part of parts) {
    for (let done = 0; done < part.length; ) done += writeSync(file.fd, part, done);
    if (Date.now() - turnStart < LONGEST_TURN_MS) continue;
    // The disk works meanwhile, so that little is left to wait for at the end. A failure is kept until then.
    if (!isSyncing) {
      isSyncing = true;
      syncing = file.datasync();
      syncing.then(
        () => {
          isSyncing = false;
        },
        () => {},
      );
    }
    await setImmediate();
    turnStart = Date.now();
  }
  await syncing;
}

async function writeTemporary(temporary: string, target: string, contents: Contents): Promise<void> {
  const old = await stat(target).catch(() => undefined);
  if (old && !old.isFile())
    throw new Error(old.isDirectory() ? "it is a folder" : "it is not an ordinary file");
  const file = await open(temporary, "wx", old?.mode);
  try {
    // The umask has taken bits away. Some file systems have none to set.
    if (old) await file.chmod(old.mode).catch(() => undefined);
    if (typeof contents === "string" || contents instanceof Uint8Array) await writeFile(file, contents);
    else await writeParts(file, contents);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** On Windows a virus scanner or an indexer may hold a file for a moment. These waits come to 2.5 s. */
const RENAME_WAITS_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

async function renameWithRetries(from: string, to: string): Promise<void> {
  for (const wait of RENAME_WAITS_MS) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!["EPERM", "EBUSY", "EACCES"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      await sleep(wait);
    }
  }
  return rename(from, to);
}

/**
 * Replaces files only once all of them are safely on disk, so that a failure in writing leaves the old ones
 * whole. Their folders must exist. Refuses a path that is a folder or a device.
 */
export async function writeAtomically(
  files: readonly (readonly [path: string, contents: Contents])[],
): Promise<void> {
  const staged: { path: string; target: string; temporary: string }[] = [];
  function interrupt(signal: NodeJS.Signals): void {
    for (const { temporary } of staged) rmSync(temporary, { force: true });
    process.kill(process.pid, signal);
  }
  for (const signal of INTERRUPTIONS) process.once(signal, interrupt);
  try {
    for (const [path, contents] of files) {
      // A link is written through, not replaced.
      const target = await realpath(path).catch(() => path);
      const temporary = join(
        dirname(target),
        `.${basename(target).slice(0, 40)}.${Math.random().toString(16).slice(2, 14)}.tmp`,
      );
      staged.push({ path, target, temporary });
      await attempt("write", path, () => writeTemporary(temporary, target, contents));
    }
    for (const { path, target, temporary } of staged)
      await attempt("write", path, () => renameWithRetries(temporary, target));
  } finally {
    await Promise.allSettled(staged.map(({ temporary }) => rm(temporary)));
    for (const signal of INTERRUPTIONS) process.off(signal, interrupt);
  }
}
