// A long record that is computed only if all of it is asked for. What reads it in stretches never makes it take memory.

interface Samples {
  readonly channels: readonly Float64Array[];
}

interface Source {
  readonly length: number;
  read(first: number, count: number): readonly Float64Array[];
}

const sources = /* @__PURE__ */ new WeakMap<Samples, Source>();

export function deferredSignal<Head extends object>(head: Head, source: Source): Head & Samples {
  let channels: readonly Float64Array[] | undefined;
  const signal: Head & Samples = {
    ...head,
    get channels() {
      channels ??= source.read(0, source.length);
      sources.delete(signal);
      return channels;
    },
  };
  sources.set(signal, source);
  return signal;
}

export const deferredLength = (signal: Samples): number | undefined => sources.get(signal)?.length;

/** Each channel's samples from `first` up to `end`, which must lie within the record. */
export const stretchOf = (signal: Samples, first: number, end: number): readonly Float64Array[] =>
  sources.get(signal)?.read(first, end - first) ??
  signal.channels.map((samples) => samples.subarray(first, end));
