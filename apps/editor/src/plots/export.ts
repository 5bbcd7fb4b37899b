import { plotToSvg } from "@splinewire/plot";
import type { Axis, Plot } from "@splinewire/signal";
import { download, stemOf } from "../files/choose.tsx";

export const EXPORT_SIZE = { width: 900, height: 420 };
const PNG_SCALE = 2;

export const FORMATS = ["PNG", "SVG", "CSV"] as const;

async function toPng(svg: string): Promise<Blob> {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** Two columns for each curve, since curves need not share their x values. */
async function toCsv(plot: Plot): Promise<string> {
  const { csvCell } = await import("@splinewire/signal-io");
  const curves = plot.series.filter(({ style }) => style !== "guide");
  const isShared = curves.every(
    ({ x }) => x.length === curves[0].x.length && x.every((value, n) => value === curves[0].x[n]),
  );
  const named = ({ label, unit }: Axis, name = label): string =>
    unit ? `${name || label} (${unit})` : name || label;
  const columns = curves.flatMap(({ label, x, y }, k) => [
    ...(isShared && k > 0 ? [] : [[named(plot.x), ...x]]),
    [named(plot.y, label), ...y],
  ]);
  const length = Math.max(0, ...columns.map((column) => column.length));
  return Array.from(
    { length },
    (_, n) => `${columns.map((column) => csvCell(column[n] ?? "")).join(",")}\n`,
  ).join("");
}

export async function exportPlot(plot: Plot, title: string, format: (typeof FORMATS)[number]): Promise<void> {
  const svg = plotToSvg(plot, { ...EXPORT_SIZE, title });
  download(
    `${stemOf(title)}.${format.toLowerCase()}`,
    format === "SVG" ? svg : await (format === "PNG" ? toPng(svg) : toCsv(plot)),
  );
}
