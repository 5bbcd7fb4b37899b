import { Play, Square } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { useEditor } from "../state/store.ts";
import { IconButton } from "../ui/icon-button.tsx";
import { endsToPlay, listenTo, signalEnds, togglePlaying, usePlayer } from "./player.ts";

export function AudioControls(): ReactNode {
  const { playing, side, chosen } = usePlayer();
  const ends = useEditor(useShallow(signalEnds));
  const titles = useEditor(useShallow(({ wiring }) => ends.map((end) => wiring.endTitle(end))));
  const pair = useEditor(useShallow((state) => endsToPlay(state, chosen)));
  if (ends.length === 0) return null;
  return (
    <div className="audio">
      <IconButton
        icon={playing ? Square : Play}
        label={playing ? "Stop audio" : "Play audio"}
        onClick={togglePlaying}
      />
      {["A", "B"].map((letter, own) => (
        <Fragment key={letter}>
          <button
            type="button"
            aria-label={`Hear ${letter}`}
            aria-pressed={side === own}
            onClick={() => listenTo(own)}
          >
            {letter}
          </button>
          <select
            aria-label={`Signal ${letter}`}
            value={pair[own]}
            onChange={(event) => listenTo(own, event.target.value)}
          >
            {ends.map((end, k) => (
              <option key={end} value={end}>
                {titles[k]}
              </option>
            ))}
          </select>
        </Fragment>
      ))}
    </div>
  );
}
