import type { Command } from "@splinewire/host/protocol";
import {
  Images,
  type LucideIcon,
  Maximize,
  PanelLeft,
  Plus,
  Redo2,
  Save,
  Search,
  Undo2,
  Workflow,
} from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { ACTIONS, isEnabled, labelOf, runCommand } from "../commands/actions.ts";
import { MenuBar } from "../commands/menus.tsx";
import { documentName } from "../files/documents.ts";
import icon from "../icon.svg";
import { hasUnsavedChanges, useEditor } from "../state/store.ts";
import { IconButton } from "../ui/icon-button.tsx";

function Tool({
  command,
  icon: Icon,
  text,
}: {
  command: Command;
  icon: LucideIcon;
  text?: string;
}): ReactNode {
  const enabled = useEditor((state) => isEnabled(command, state));
  const pressed = useEditor((state) => ACTIONS[command].checked?.(state));
  const { label, shortcut } = labelOf(command);
  const shared = {
    title: `${label} (${shortcut})`,
    disabled: !enabled,
    "aria-pressed": pressed,
    onClick: () => runCommand(command),
  };
  if (!text) return <IconButton icon={Icon} label={label} {...shared} />;
  return (
    <button type="button" {...shared}>
      <Icon size={14} aria-hidden="true" />
      {text}
    </button>
  );
}

export function Toolbar(): ReactNode {
  const name = useEditor(documentName);
  const unsaved = useEditor(hasUnsavedChanges);
  const isDesktop = useEditor((state) => state.session?.nativeDialogs ?? true);
  useEffect(() => {
    document.title = `${unsaved ? "• " : ""}${name} – Splinewire`;
  }, [name, unsaved]);

  return (
    <header className="toolbar">
      <img src={icon} alt="Splinewire" width={20} height={20} />
      {!isDesktop && <MenuBar />}
      <hr />
      <Tool command="palette" icon={PanelLeft} />
      <Tool command="save" icon={Save} />
      <Tool command="undo" icon={Undo2} />
      <Tool command="redo" icon={Redo2} />
      <Tool command="layout" icon={Workflow} />
      <Tool command="fit" icon={Maximize} />
      <span className="document-name">
        {name}
        {unsaved && <small> (edited)</small>}
      </span>
      <Tool command="addNode" icon={Plus} text="Add node" />
      <Tool command="gallery" icon={Images} text="Examples" />
      <Tool command="commands" icon={Search} text="Commands" />
    </header>
  );
}
