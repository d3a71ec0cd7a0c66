import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import styles from "./button.module.css";
import { classNames } from "./class-names.ts";

interface ButtonProps extends ComponentProps<"button"> {
  variant?: "primary" | "secondary" | "quiet" | "danger";
  icon?: LucideIcon;
}

export function Button({
  variant = "secondary",
  icon: Icon,
  className,
  children,
  ...props
}: ButtonProps): ReactNode {
  return (
    <button type="button" {...props} className={classNames(styles.button, styles[variant], className)}>
      {Icon && <Icon size={17} />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, "children"> {
  icon: LucideIcon;
  /** Its accessible name, and its tooltip unless `title` is given. */
  label: string;
}

/** With `aria-pressed` it shows as switched on. */
export function IconButton({ label, className, ...props }: IconButtonProps): ReactNode {
  return (
    <Button
      variant="quiet"
      aria-label={label}
      title={label}
      {...props}
      className={classNames(styles.square, className)}
    />
  );
}
