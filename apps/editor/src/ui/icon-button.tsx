import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

interface IconButtonProps extends ComponentProps<"button"> {
  readonly icon: LucideIcon;
  readonly label: string;
}

export const IconButton = ({ icon: Icon, label, ...more }: IconButtonProps): ReactNode => (
  <button type="button" className="icon" aria-label={label} title={label} {...more}>
    <Icon size={15} aria-hidden="true" />
  </button>
);
