import { formatFigure } from "@splinewire/graph";
import { type ReactNode, useCallback } from "react";
import type { NodeStatus } from "../engine/messages.ts";
import { usePreviews } from "../engine/previews.ts";
import { useEditor } from "../state/store.ts";

function Pixels({ pixels, width }: { pixels: Uint8ClampedArray<ArrayBuffer>; width: number }): ReactNode {
  const paint = useCallback(
    (canvas: HTMLCanvasElement | null) =>
      canvas?.getContext("2d")?.putImageData(new ImageData(pixels, width), 0, 0),
    [pixels, width],
  );
  return <canvas ref={paint} className="preview" width={width} height={pixels.length / 4 / width} />;
}

function Preview({ path }: { path: string }): ReactNode {
  const preview = usePreviews((state) => state.byPath.get(path)?.preview);
  if (preview && "pixels" in preview) return <Pixels {...preview} />;
  const [first, second, third] = preview?.paths ?? [];
  return (
    <svg className="preview" aria-hidden="true">
      <path d={third} className="third" />
      <path d={second} className="second" />
      <path d={first} />
    </svg>
  );
}

/** What is under a node's ports: its problem, or its preview and first figure. */
export function NodeBody({ path, status }: { path: string; status: NodeStatus | undefined }): ReactNode {
  const previews = useEditor((state) => state.preferences.previews);
  const fraction = useEditor(({ progress }) =>
    progress && `${progress.path}/`.startsWith(`${path}/`) ? progress.fraction : undefined,
  );
  const { failure, figures = [], plots = [], pictures = [], outputs = {} } = status ?? {};
  const [headline] = figures;
  return (
    <>
      {failure && (
        <p className="error" title={failure.message}>
          {failure.message}
        </p>
      )}
      {previews && plots.length + pictures.length + Object.keys(outputs).length > 0 && (
        <Preview path={path} />
      )}
      {headline && (
        <p className="headline" title={`${headline.title}: ${formatFigure(headline)}`}>
          <small>{headline.title}</small> {formatFigure(headline)}
        </p>
      )}
      {fraction !== undefined && <progress value={fraction || undefined} aria-label="Progress" />}
    </>
  );
}
