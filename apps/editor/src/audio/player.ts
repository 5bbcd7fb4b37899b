// Plays two signals in step, in a loop, with one of them heard at a time.
import { nodeOfEnd } from "@splinewire/graph";
import { create } from "zustand";
import { ask, upToDate } from "../engine/client.ts";
import { reporting } from "../state/notices.ts";
import { current, type EditorState, useEditor } from "../state/store.ts";

const RATE = 48_000;
/** Short enough to seem instant, and long enough not to click. */
const FADE_SECONDS = 0.005;
const MAX_PEAK = 0.7;
const DEBOUNCE_MS = 150;

export const usePlayer = create<{ playing: boolean; side: number; chosen: readonly (string | undefined)[] }>(
  () => ({ playing: false, side: 1, chosen: [] }),
);

/** The outputs that carry signals, from the sources onwards. */
export const signalEnds = ({ wiring, shapes, statuses, prefix }: EditorState): string[] =>
  wiring
    .groups()
    .flatMap(({ nodes }) => nodes)
    .flatMap(({ id }) =>
      (shapes.get(id)?.output ?? [])
        .filter(
          ({ kind, name }) =>
            (kind === "analog" || kind === "sampled") && name in (statuses.get(prefix + id)?.outputs ?? {}),
        )
        .map(({ name }) => `${id}.${name}`),
    );

/** Unless the user has chosen: A is a file that is read, or the first source; B is what is written, or the last signal in use. */
export function endsToPlay(state: EditorState, chosen = usePlayer.getState().chosen): string[] {
  const { graph, shapes, types, statuses, prefix } = state;
  const ends = signalEnds(state);
  const parametersOf = (end: string): { type: string }[] =>
    Object.values(types.get(shapes.get(nodeOfEnd(end))?.node.type ?? "")?.parameters ?? {});
  const isWritten = (end: string): boolean =>
    graph.wires.some(({ from, to }) => from === end && statuses.get(prefix + nodeOfEnd(to))?.files.length);
  const usual = [
    ends.find((end) => parametersOf(end).some(({ type }) => type === "file")) ?? ends[0],
    ends.find(isWritten) ??
      ends.findLast((end) => graph.wires.some(({ from }) => from === end)) ??
      ends[ends.length - 1],
  ];
  return ends.length === 0 ? [] : usual.map((end, side) => ends.find((each) => each === chosen[side]) ?? end);
}

let context: AudioContext | undefined;
let voices: { source: AudioBufferSourceNode; gain: GainNode }[] = [];
let level = 1;
let startedAt = 0;
let generation = 0;
let timer = 0;
let loaded = "";

function balance(): void {
  for (const [side, { gain }] of voices.entries())
    gain.gain.setTargetAtTime(
      side === usePlayer.getState().side ? level : 0,
      gain.context.currentTime,
      FADE_SECONDS,
    );
}

function silence(): void {
  for (const { source, gain } of voices.splice(0)) {
    gain.gain.setTargetAtTime(0, gain.context.currentTime, FADE_SECONDS);
    source.stop(gain.context.currentTime + 10 * FADE_SECONDS);
  }
}

function stop(): void {
  generation++;
  loaded = "";
  silence();
  usePlayer.setState({ playing: false });
}

async function load(audio: AudioContext): Promise<void> {
  const state = current();
  const sources = endsToPlay(state).map((end) => state.prefix + end);
  const key = JSON.stringify(
    sources.map((source) => [source, state.statuses.get(nodeOfEnd(source))?.revision]),
  );
  // What is playing goes on until the signals have been computed again.
  const isStale = sources.some((source) => state.statuses.get(nodeOfEnd(source))?.stale);
  if (key === loaded || (isStale && loaded)) return;
  if (isStale) return upToDate().then(() => load(audio));
  loaded = key;
  const own = ++generation;
  const tracks = await Promise.all(
    sources.map(async (source) => (await ask((engine) => engine.audio(source, RATE))) ?? []),
  );
  if (own !== generation) return;
  const length = Math.max(0, ...tracks.flat().map((channel) => channel.length));
  if (length === 0) throw new Error("There is no signal to play.");
  // One level for both, so that a difference in loudness is heard.
  level = Math.min(
    1,
    MAX_PEAK /
      Math.max(
        ...tracks
          .flat()
          .map((channel) => channel.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0)),
      ),
  );
  silence();
  const when = audio.currentTime + 0.02;
  voices = tracks.map((channels) => {
    const buffer = new AudioBuffer({
      length,
      sampleRate: RATE,
      numberOfChannels: Math.max(1, channels.length),
    });
    for (const [channel, values] of channels.entries()) buffer.copyToChannel(values, channel);
    const source = new AudioBufferSourceNode(audio, { buffer, loop: true });
    const gain = new GainNode(audio, { gain: 0 });
    source.connect(gain).connect(audio.destination);
    if (Number.isNaN(startedAt)) startedAt = when;
    source.start(when, (when - startedAt) % buffer.duration);
    return { source, gain };
  });
  balance();
}

function refresh(): Promise<void> {
  return reporting(async () => {
    if (!context || !usePlayer.getState().playing) return;
    await load(context).catch((error) => {
      stop();
      throw error;
    });
  });
}

export async function togglePlaying(): Promise<void> {
  if (usePlayer.getState().playing) return stop();
  context ??= new AudioContext({ sampleRate: RATE });
  startedAt = Number.NaN;
  usePlayer.setState({ playing: true });
  await refresh();
}

export function listenTo(side: number, end = usePlayer.getState().chosen[side]): void {
  usePlayer.setState(({ chosen }) => ({
    side,
    chosen: [0, 1].map((each) => (each === side ? end : chosen[each])),
  }));
  balance();
  void refresh();
}

export const switchAudio = (): void => listenTo(1 - usePlayer.getState().side);

useEditor.subscribe((state, previous) => {
  if (state.opened !== previous.opened) {
    stop();
    usePlayer.setState({ chosen: [] });
  }
  if (state.statuses === previous.statuses || !usePlayer.getState().playing) return;
  clearTimeout(timer);
  timer = setTimeout(refresh, DEBOUNCE_MS);
});
