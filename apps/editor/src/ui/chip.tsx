import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import styles from "./chip.module.css";
import { classNames } from "./class-names.ts";

interface ChipProps extends ComponentProps<"button"> {
  pressed: boolean;
  icon?: LucideIcon;
}

/** A small switch. */
export function Chip({ pressed, icon: Icon, className, children, ...props }: ChipProps): ReactNode {
  return (
    <button
      type="button"
      aria-pressed={pressed}
      {...props}
      className={classNames(styles.chip, pressed && styles.on, className)}
    >
      {Icon && <Icon size={14} />}
      {children}
    </button>
  );
}
