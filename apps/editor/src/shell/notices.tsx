import { CircleAlert, Info, X } from "lucide-react";
import type { ReactNode } from "react";
import { dismiss, reporting, useNotices } from "../state/notices.ts";
import { IconButton } from "../ui/icon-button.tsx";

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices">
      {notices.map(({ id, tone = "info", text, actions = {} }) => (
        <div key={id ?? ""} className="notice" data-tone={tone} role="alert">
          {tone === "error" ? <CircleAlert size={16} /> : <Info size={16} />}
          <span>{text}</span>
          {Object.entries(actions).map(([label, action]) => (
            <button
              key={label}
              type="button"
              onClick={() => {
                dismiss(id);
                void reporting(action);
              }}
            >
              {label}
            </button>
          ))}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(id)} />
        </div>
      ))}
    </div>
  );
}
