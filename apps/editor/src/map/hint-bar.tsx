import { distanceBetween } from "@hortulus/garden";
import type { Form } from "@hortulus/garden";
import { Circle, Keyboard, Pentagon, Square, Waypoints } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { formatLength } from "../i18n/format.ts";
import { useMessages } from "../i18n/language.ts";
import { useLocale } from "../i18n/locale.ts";
import { additionalNameOf } from "../picker/picker-props.ts";
import { PlantName } from "../plants/plant-name.tsx";
import { Button, IconButton } from "../ui/button.tsx";
import { Select } from "../ui/field.tsx";
import { chooseTool, focusMap, openDialog } from "./actions.ts";
import type { DrawTool } from "./edit/drawing.ts";
import { LAYOUTS, SELECT, useMapEditor, useView } from "./map-editor.ts";
import type { View } from "./map-editor.ts";
import { messages } from "./messages.ts";
import styles from "./page.module.css";
import { SiteValueSelect } from "./site-value-select.tsx";
import { toolMessages } from "./tool-messages.ts";
import { finishDrawing } from "./tools/tool-use.ts";

type Hint = keyof typeof toolMessages.en.mouse;

function hintFor({ tool, layout, points, scene }: View): Hint {
  if (tool.name === "draw") {
    if (tool.style.kind === "text") return "text";
    return tool.type === "line"
      ? "line"
      : tool.type === "polygon"
        ? "polygon"
        : points.length > 0
          ? "opposite"
          : "frame";
  }
  if (tool.name === "plant" && !tool.isCarried) return layout === "row" ? "row" : "plant";
  if (tool.name !== "select" && tool.name !== "plant") return tool.name;
  return scene.garden.plantings.length + scene.features.length === 0 && !scene.garden.background
    ? "empty"
    : "select";
}

const SHAPE_ICONS: [Form["type"], LucideIcon][] = [
  ["rectangle", Square],
  ["ellipse", Circle],
  ["polygon", Pentagon],
  ["line", Waypoints],
];

function DrawOptions({ tool }: { tool: DrawTool }): ReactNode {
  const { shapes } = useMessages(messages);
  const t = useMessages(toolMessages);
  const editor = useMapEditor();
  const { style } = tool;
  if (style.kind === "text") return null;
  const offered = SHAPE_ICONS.filter(
    ([type]) => type !== "line" || (style.kind !== "boundary" && !("value" in style)),
  );
  function take(type: Form["type"]): void {
    chooseTool(editor, { ...tool, type });
    focusMap(editor);
  }
  return (
    <>
      <div role="group" aria-label={t.shape} className={styles.shapes}>
        {offered.map(([type, icon]) => (
          <IconButton
            key={type}
            icon={icon}
            label={shapes[type]}
            aria-pressed={type === tool.type}
            onClick={() => take(type)}
          />
        ))}
      </div>
      {"value" in style && (
        <SiteValueSelect
          style={style}
          onChange={(chosen) => editor.view.setState({ tool: { ...tool, style: chosen } })}
        />
      )}
    </>
  );
}

function LayoutSelect(): ReactNode {
  const t = useMessages(toolMessages);
  const { view } = useMapEditor();
  return (
    <Select
      aria-label={t.layout}
      options={LAYOUTS.map((value) => ({ value, label: t.layouts[value] }))}
      value={useView((state) => state.layout)}
      onChange={(layout) => view.setState({ layout, points: [], preview: null, lifted: null })}
    />
  );
}

function TapeReading(): ReactNode {
  const locale = useLocale();
  const [from, to] = useView((view) => view.points);
  return <output>{from && to && formatLength(distanceBetween(from, to), locale)}</output>;
}

/** Beside the map and never on it: what the tool in hand does, its options, and a way to put it down. */
export function HintBar(): ReactNode {
  const t = useMessages(toolMessages);
  const editor = useMapEditor();
  const tool = useView((view) => view.tool);
  const hint = useView(hintFor);
  const isTouch = useView((view) => view.isTouch);
  const isIdle = hint === "select" || hint === "empty";
  function putDown(): void {
    if (tool.name === "draw") finishDrawing(editor, tool);
    chooseTool(editor, SELECT);
    focusMap(editor);
  }
  return (
    <div className={styles.hint} data-hint={hint}>
      {tool.name === "draw" && <DrawOptions tool={tool} />}
      {tool.name === "plant" && !isIdle && <LayoutSelect />}
      {tool.name === "measure" && <TapeReading />}
      <p>
        {tool.name === "plant" && !isIdle && (
          <strong>
            <PlantName
              plant={tool.choice.plant}
              additionalName={additionalNameOf(tool.choice)}
              form="short"
            />
          </strong>
        )}
        {t[isTouch ? "finger" : "mouse"][hint]}
      </p>
      {hint === "empty" && <Button onClick={() => openDialog(editor, "example")}>{t.example}</Button>}
      {hint === "select" && !isTouch && (
        <IconButton icon={Keyboard} label={t.keys} onClick={() => openDialog(editor, "keys")} />
      )}
      {!isIdle && <Button onClick={putDown}>{t.done}</Button>}
    </div>
  );
}
