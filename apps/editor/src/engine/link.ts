import { proxy, type Remote, wrap } from "comlink";
import type { EngineService, Listeners, Setup } from "./messages.ts";

/** One worker, from its start to its death. */
export interface Link {
  readonly ready: ReturnType<EngineService["start"]>;
  /** Gives nothing if the worker dies first. */
  ask<T>(question: (service: Remote<EngineService>) => Promise<T>): Promise<T | undefined>;
  close(): void;
}

interface LinkListeners extends Listeners {
  /** Not called after `close`. */
  onCrash(): void;
}

export function openLink(setup: Setup, { onCrash, ...listeners }: LinkListeners): Link {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const service = wrap<EngineService>(worker);
  const waiting = new Set<(answer: undefined) => void>();
  let alive = true;

  function close(): void {
    alive = false;
    worker.terminate();
    for (const settle of waiting) settle(undefined);
  }
  function crash(): void {
    if (!alive) return;
    close();
    onCrash();
  }

  // A worker that ends sends no event, but it does let go of its locks.
  const lock = crypto.randomUUID();
  const ready = service.start(setup, lock, proxy(listeners));
  ready.then(() => navigator.locks.request(lock, crash), crash);
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    crash();
  });

  return {
    ready,
    close,
    ask: (question) =>
      new Promise((resolve, reject) => {
        if (!alive) return resolve(undefined);
        waiting.add(resolve);
        ready
          .then(() => question(service))
          .then(resolve, reject)
          .finally(() => waiting.delete(resolve));
      }),
  };
}
