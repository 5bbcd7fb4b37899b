import { RotateCcw } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { PictureSummary } from "../engine/messages.ts";
import { StateMark } from "../plots/state-mark.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { PaneView } from "./pane-view.tsx";
import type { PictureView, Spot } from "./picture-view.ts";

interface PicturePanelProps {
  readonly source: string;
  readonly title: string;
  readonly revision: number;
  readonly stale?: boolean;
  readonly picture: PictureSummary;
  onTitle?(): void;
}

export function PicturePanel({
  source,
  title,
  revision,
  stale,
  picture,
  onTitle,
}: PicturePanelProps): ReactNode {
  const [look, setLook] = useState<PictureView>();
  const [cursor, setCursor] = useState<Spot>();
  // Corners need room to be dragged outwards.
  const whole: PictureView = { zoom: picture.corners ? 0.85 : 1, centre: [0.5, 0.5] };
  return (
    <figure
      className="plot pictures"
      aria-label={title}
      data-state={stale ? "stale" : undefined}
      style={{ flexGrow: picture.panes.length, flexBasis: Math.max(320, 170 * picture.panes.length) }}
    >
      <figcaption>
        <button type="button" className="plot-title" onClick={onTitle}>
          {title}
        </button>
        <StateMark state={stale ? "stale" : undefined} />
        <span className="readout" />
        {look && <IconButton icon={RotateCcw} label="Reset" onClick={() => setLook(undefined)} />}
      </figcaption>
      <div className="panes">
        {picture.panes.map((_, index) => (
          <PaneView
            // biome-ignore lint/suspicious/noArrayIndexKey: a pane is known only by its place.
            key={index}
            {...{ source, revision, picture, index, cursor, setCursor, setLook }}
            look={look ?? whole}
          />
        ))}
      </div>
    </figure>
  );
}
