import { Check } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import { useId, useRef } from "react";
import type { KeyboardEvent, ReactNode, ToggleEvent } from "react";
import styles from "./menu.module.css";

export interface MenuItem {
  label: string;
  /** Given for the items of a choice. */
  checked?: boolean;
  /** Draws a line above it. */
  startsGroup?: boolean;
  icon?: LucideIcon;
  onSelect: () => void;
}

interface MenuProps {
  label: string;
  items: readonly MenuItem[];
  /** Makes the button that opens it, which must take these props. */
  trigger: (props: { id: string; popoverTarget: string; "aria-haspopup": "menu" }) => ReactNode;
}

const MARGIN_PX = 6;
const TYPING_PAUSE_MS = 800;

/** Under its button, and inside the window. */
function place(menu: HTMLElement, button: DOMRect): void {
  const left = Math.min(button.left, innerWidth - menu.offsetWidth - MARGIN_PX);
  const top = Math.min(button.bottom + MARGIN_PX, innerHeight - menu.offsetHeight - MARGIN_PX);
  menu.style.translate = `${Math.max(MARGIN_PX, left)}px ${Math.max(MARGIN_PX, top)}px`;
}

export function Menu({ label, items, trigger }: MenuProps): ReactNode {
  const id = useId();
  const ref = useRef<HTMLDivElement>(null);
  const typed = useRef({ text: "", at: 0 });

  function onBeforeToggle({ newState, currentTarget: menu }: ToggleEvent<HTMLDivElement>): void {
    const button = document.getElementById(`${id}-button`)?.getBoundingClientRect();
    // By the next frame it has a size, and has not been painted yet.
    if (newState === "open" && button) requestAnimationFrame(() => place(menu, button));
  }

  function onKeyDown(event: KeyboardEvent<HTMLDivElement>): void {
    event.stopPropagation();
    if (event.key === "Tab") event.currentTarget.hidePopover();
    const buttons = [...event.currentTarget.querySelectorAll("button")];
    const at = buttons.findIndex((button) => button === document.activeElement);
    const to = { ArrowDown: (at + 1) % buttons.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return findTyped(event, buttons)?.focus();
    event.preventDefault();
    buttons.at(to)?.focus();
  }

  /** The first item with a word that starts with the keys typed in a row. */
  function findTyped({ key, timeStamp }: KeyboardEvent, buttons: HTMLElement[]): HTMLElement | undefined {
    if (!/^\S$/u.test(key)) return undefined;
    const text =
      (timeStamp - typed.current.at < TYPING_PAUSE_MS ? typed.current.text : "") + key.toLowerCase();
    typed.current = { text, at: timeStamp };
    return buttons.find(({ textContent }) => ` ${textContent.toLowerCase()}`.includes(` ${text}`));
  }

  const first = items.find((item) => item.checked) ?? items[0];
  return (
    <>
      {trigger({ id: `${id}-button`, popoverTarget: id, "aria-haspopup": "menu" })}
      <div
        ref={ref}
        id={id}
        popover="auto"
        role="menu"
        aria-label={label}
        className={styles.menu}
        onBeforeToggle={onBeforeToggle}
        onKeyDown={onKeyDown}
      >
        {items.map((item, index) => (
          <button
            key={index}
            // A popover looks for this attribute when it opens. React's autoFocus does not set it.
            ref={(button) => void button?.toggleAttribute("autofocus", item === first)}
            type="button"
            role={item.checked === undefined ? "menuitem" : "menuitemradio"}
            className={item.startsGroup ? styles.first : undefined}
            aria-checked={item.checked}
            onClick={() => {
              ref.current?.hidePopover();
              item.onSelect();
            }}
          >
            {item.icon && <item.icon size={17} />}
            <span>{item.label}</span>
            {item.checked && <Check size={16} />}
          </button>
        ))}
      </div>
    </>
  );
}
