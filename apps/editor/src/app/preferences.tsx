import { LANGUAGES } from "@hortulus/shared";
import { Moon, Sun, SunMoon } from "lucide-react";
import type { ReactNode } from "react";
import { chooseLanguage, useLanguage, useMessages } from "../i18n/language.ts";
import { Select } from "../ui/field.tsx";
import styles from "./app.module.css";
import { messages } from "./messages.ts";
import { chooseTheme, THEME_CHOICES, useThemeChoice } from "./theme.ts";

const LANGUAGE_NAMES = { en: "English", de: "Deutsch" };
const THEME_ICONS = { system: SunMoon, light: Sun, dark: Moon };

/** Each is a native menu, lying unseen on a small sign of its value. */
export function Preferences(): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const theme = useThemeChoice();
  const ThemeIcon = THEME_ICONS[theme];
  return (
    <div className={styles.preferences}>
      <span className={styles.preference} title={t.language}>
        <span aria-hidden>{language.toUpperCase()}</span>
        <Select
          aria-label={t.language}
          options={LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
          value={language}
          onChange={chooseLanguage}
        />
      </span>
      <span className={styles.preference} title={t.theme}>
        <ThemeIcon size={18} />
        <Select
          aria-label={t.theme}
          options={THEME_CHOICES.map((value) => ({ value, label: t.themes[value] }))}
          value={theme}
          onChange={chooseTheme}
        />
      </span>
    </div>
  );
}
