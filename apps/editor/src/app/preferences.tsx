import { LANGUAGES } from "@hortulus/shared";
import { Moon, Sun, SunMoon } from "lucide-react";
import type { ReactNode } from "react";
import { chooseTheme, THEME_CHOICES, useThemeChoice } from "../browser/theme.ts";
import { chooseLanguage, useMessages } from "../i18n/language.ts";
import { chooseUnits, useLocale } from "../i18n/locale.ts";
import { UNIT_SYSTEMS } from "../i18n/units.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Menu } from "../ui/menu.tsx";
import styles from "./app.module.css";
import { messages } from "./messages.ts";

const LANGUAGE_NAMES = { en: "English", de: "Deutsch" };
const THEME_ICONS = { system: SunMoon, light: Sun, dark: Moon };

export function Preferences(): ReactNode {
  const t = useMessages(messages);
  const { language, units } = useLocale();
  const theme = useThemeChoice();
  const code = language.toUpperCase();
  return (
    <div className={styles.preferences}>
      <Menu
        label={t.language}
        items={[
          ...LANGUAGES.map((value) => ({
            label: LANGUAGE_NAMES[value],
            checked: value === language,
            onSelect: () => chooseLanguage(value),
          })),
          ...UNIT_SYSTEMS.map((value, index) => ({
            label: t.units[value],
            checked: value === units,
            startsGroup: index === 0,
            onSelect: () => chooseUnits(value),
          })),
        ]}
        trigger={(props) => (
          <Button
            {...props}
            variant="quiet"
            className={styles.language}
            title={t.languageAndUnits}
            aria-label={`${t.language}: ${code}`}
          >
            {code}
          </Button>
        )}
      />
      <Menu
        label={t.theme}
        items={THEME_CHOICES.map((value) => ({
          label: t.themes[value],
          checked: value === theme,
          onSelect: () => chooseTheme(value),
        }))}
        trigger={(props) => <IconButton {...props} icon={THEME_ICONS[theme]} label={t.theme} />}
      />
    </div>
  );
}
