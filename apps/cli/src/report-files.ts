import { join } from "node:path";
import { own, type PlotSource, type Report } from "@splinewire/graph";
import { type Contents, makeFolder, writeAtomically } from "@splinewire/host/files";
import { plotToSvg } from "@splinewire/plot";
import { concerning, SplinewireError } from "@splinewire/signal";
import { paneToPng } from "@splinewire/views";

export type OutputFile = [name: string, contents: Contents];

const PLOT_SIZE = { width: 900, height: 420 };

/** `title` is that of whatever made the plot. */
export function plotFile(name: string, title: string, source: PlotSource): OutputFile {
  const plot = concerning(title, () => source.draw({ columns: PLOT_SIZE.width }));
  const heading = title === source.title ? title : `${title}: ${source.title}`;
  return [`${name}.svg`, plotToSvg(plot, { ...PLOT_SIZE, title: heading })];
}

/** A node's own files, its plots as SVG, and its pictures as PNG. */
export async function filesOf(id: string, title: string, outcome: Report): Promise<OutputFile[]> {
  const files: OutputFile[] = Object.keys(outcome.files ?? {}).map((name) => [
    name,
    own(outcome.fileParts ?? {}, name)?.() ?? outcome.files?.[name] ?? "",
  ]);
  for (const [name, source] of Object.entries(outcome.plots ?? {}))
    files.push(plotFile(`${id}-${name}`, title, source));
  for (const [name, { panes }] of Object.entries(outcome.pictures ?? {})) {
    for (const [index, pane] of panes.entries())
      files.push([`${id}-${name}${panes.length > 1 ? `-${index + 1}` : ""}.png`, await paneToPng(pane)]);
  }
  return files;
}

export async function writeFolder(folder: string, files: readonly OutputFile[]): Promise<string[]> {
  // Many disks do not tell upper from lower case.
  const names = files.map(([name]) => name.toLowerCase());
  const clash = names.find((name, index) => names.indexOf(name) !== index);
  const nested = names.find((name) => /[/\\]|^\.*$/.test(name));
  if (nested !== undefined)
    throw new SplinewireError("invalid-document", `A node's file needs a plain name, not "${nested}".`);
  if (clash)
    throw new SplinewireError("invalid-document", `Two nodes write "${clash}". Rename one of the files.`);
  await makeFolder(folder);
  const placed = files.map(([name, contents]): OutputFile => [join(folder, name), contents]);
  await writeAtomically(placed);
  return placed.map(([path]) => path);
}
