import { NOTE_TYPE } from "@splinewire/graph";
import { COMMANDS, type Command, MENUS, type Preferences } from "@splinewire/host/protocol";
import { switchAudio, togglePlaying } from "../audio/player.ts";
import { addNodeNear, searchAndAdd } from "../canvas/add-node.ts";
import { focusInspector, focusNode, stepSelection } from "../canvas/focus.ts";
import { fitGraph, zoomBy } from "../canvas/viewport.ts";
import { openGallery } from "../dialogs/gallery.tsx";
import { openHelp } from "../dialogs/help.tsx";
import { openPlugins } from "../dialogs/plugins.tsx";
import { cancelWork } from "../engine/client.ts";
import { exportReport, newDocument, openDocument, openRecent, saveDocument } from "../files/documents.ts";
import { copy, duplicate, paste } from "../state/clipboard.ts";
import { redo, undo } from "../state/history.ts";
import * as nodes from "../state/nodes.ts";
import { reporting } from "../state/notices.ts";
import { current, type EditorState, prefer, runAgain, select, useEditor } from "../state/store.ts";
import { finishTyping, shortcutText } from "../ui/keys.ts";
import { pick } from "../ui/picker.tsx";

interface Action {
  run(): unknown;
  enabled?(state: EditorState): boolean;
  checked?(state: EditorState): boolean;
}

const onSelection = (run: Action["run"]): Action => ({ run, enabled: ({ selected }) => selected.length > 0 });
const onSubsystem = (run: Action["run"]): Action => ({
  run,
  enabled: (state) => nodes.selectedSubsystem(state) !== undefined,
});

const toggle = (name: "palette" | "minimap" | "previews" | "linkedZoom"): Action => ({
  run: () => prefer({ [name]: !current().preferences[name] }),
  checked: ({ preferences }) => preferences[name],
});

async function findNode(): Promise<void> {
  const { graph, wiring } = current();
  const id = await pick(
    "Go to a node",
    graph.nodes.map(({ id: value }) => ({ value, label: wiring.title(value), aside: value })),
  );
  if (id) focusNode(id);
}

async function chooseTheme(): Promise<void> {
  const theme = await pick<Preferences["theme"]>("Choose a theme", [
    { value: "system", label: "As the system" },
    { value: "light", label: "Light" },
    { value: "dark", label: "Dark" },
  ]);
  if (theme) prefer({ theme });
}

export function labelOf(command: Command): { label: string; shortcut: string } {
  const [label, shortcut]: readonly [string, string?] = COMMANDS[command];
  return { label, shortcut: shortcutText(shortcut) };
}

async function chooseCommand(): Promise<void> {
  const options = Object.entries(MENUS).flatMap(([menu, groups]) =>
    groups
      .flat()
      .filter((command) => command !== "commands" && isEnabled(command))
      .map((value) => ({ value, label: `${menu}: ${labelOf(value).label}`, aside: labelOf(value).shortcut })),
  );
  const command = await pick("Run a command", options);
  if (command) runCommand(command);
}

export const ACTIONS: Readonly<Record<Command, Action>> = {
  new: { run: newDocument },
  open: { run: openDocument },
  recent: { run: openRecent },
  gallery: { run: openGallery },
  save: { run: () => saveDocument({ askForName: false }) },
  saveAs: { run: () => saveDocument({ askForName: true }) },
  report: { run: exportReport },
  plugins: { run: openPlugins },
  undo: { run: undo, enabled: ({ past }) => past.length > 0 },
  redo: { run: redo, enabled: ({ future }) => future.length > 0 },
  cut: onSelection(() => [copy(), nodes.removeSelection()]),
  copy: onSelection(copy),
  paste: { run: paste },
  duplicate: onSelection(duplicate),
  delete: {
    run: nodes.removeSelection,
    enabled: ({ selected, wire }) => selected.length > 0 || wire !== undefined,
  },
  selectAll: { run: () => select(...current().shapes.keys()) },
  find: { run: findNode },
  addNode: { run: () => searchAndAdd() },
  addNote: { run: () => [addNodeNear(NOTE_TYPE), setTimeout(focusInspector)] },
  nextNode: { run: () => stepSelection(1) },
  previousNode: { run: () => stepSelection(-1) },
  extend: { run: () => stepSelection(1, current().selected) },
  inspect: { run: focusInspector },
  bypass: onSelection(nodes.toggleBypass),
  group: onSelection(nodes.groupSelection),
  ungroup: onSubsystem(nodes.ungroupSelection),
  enter: onSubsystem(nodes.enterSubsystem),
  leave: { run: nodes.leaveSubsystem, enabled: ({ trail }) => trail.length > 0 },
  layout: { run: () => nodes.arrange().then(fitGraph) },
  fit: { run: fitGraph },
  zoomIn: { run: () => zoomBy(1.25) },
  zoomOut: { run: () => zoomBy(0.8) },
  palette: toggle("palette"),
  minimap: toggle("minimap"),
  previews: toggle("previews"),
  linkedZoom: toggle("linkedZoom"),
  theme: { run: chooseTheme },
  problems: { run: () => useEditor.setState({ tab: "problems" }) },
  sweep: { run: () => useEditor.setState({ tab: "sweep" }) },
  cancel: { run: cancelWork, enabled: ({ activity }) => activity === "running" },
  rerun: { run: runAgain },
  play: { run: togglePlaying },
  switchAudio: { run: switchAudio },
  commands: { run: chooseCommand },
  help: { run: openHelp },
};

export const isEnabled = (command: Command, state = current()): boolean =>
  ACTIONS[command].enabled?.(state) ?? true;

export function runCommand(command: Command): void {
  // What was typed must be in what is saved.
  finishTyping();
  if (isEnabled(command)) void reporting(ACTIONS[command].run);
}
