import * as Menu from "@radix-ui/react-dropdown-menu";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { reporting } from "../state/notices.ts";

export interface Entry {
  readonly label: string;
  readonly checked?: boolean;
  run(): unknown;
}

/** A button, given as the child, that opens groups of entries. */
export const Dropdown = ({
  groups,
  children,
}: {
  groups: readonly (readonly Entry[])[];
  children: ReactNode;
}): ReactNode => (
  <Menu.Root modal={false}>
    <Menu.Trigger asChild>{children}</Menu.Trigger>
    <Menu.Portal>
      <Menu.Content className="menu" align="end" sideOffset={2} collisionPadding={6}>
        {groups
          .filter((group) => group.length > 0)
          .map((group) => (
            <Menu.Group key={group[0].label}>
              {group.map(({ label, checked, run }) => {
                const Item = checked === undefined ? Menu.Item : Menu.CheckboxItem;
                return (
                  <Item
                    key={label}
                    {...(checked !== undefined && { checked })}
                    onSelect={() => reporting(run)}
                  >
                    {checked && <Check size={13} aria-hidden="true" />}
                    {label}
                  </Item>
                );
              })}
            </Menu.Group>
          ))}
      </Menu.Content>
    </Menu.Portal>
  </Menu.Root>
);
