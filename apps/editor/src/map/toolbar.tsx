import { STRUCTURE_KINDS } from "@hortulus/shared";
import type { KnownStructureKind } from "@hortulus/shared";
import {
  BrickWall,
  CloudSun,
  Crosshair,
  Cylinder,
  Droplets,
  Fence,
  Footprints,
  House,
  Image,
  LandPlot,
  Layers2,
  Maximize,
  Minus,
  MousePointer2,
  PanelTop,
  Plus,
  RectangleHorizontal,
  Recycle,
  Ruler,
  SquareDashed,
  Tent,
  Type,
  Warehouse,
  Waves,
} from "lucide-react";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { useMessages } from "../i18n/language.ts";
import { IconButton } from "../ui/button.tsx";
import { Menu } from "../ui/menu.tsx";
import type { MenuItem } from "../ui/menu.tsx";
import { chooseTool, fitToView, focusMap, openDialog, ZOOM_STEP, zoomBy } from "./actions.ts";
import { drawTool } from "./edit/drawing.ts";
import type { FeatureStyle } from "./features.ts";
import { SELECT, useMapEditor, useView } from "./map-editor.ts";
import type { Tool } from "./map-editor.ts";
import { messages } from "./messages.ts";
import styles from "./page.module.css";
import { toolMessages } from "./tool-messages.ts";

const STRUCTURE_ICONS: Record<KnownStructureKind, LucideIcon> = {
  building: House,
  shed: Warehouse,
  greenhouse: Tent,
  "cold frame": PanelTop,
  wall: BrickWall,
  fence: Fence,
  compost: Recycle,
  "water butt": Cylinder,
  pond: Waves,
  text: Type,
};

const SITE_TOOLS: [FeatureStyle, LucideIcon][] = [
  [{ kind: "boundary" }, LandPlot],
  [{ kind: "shade", value: "partial shade" }, CloudSun],
  [{ kind: "soilTexture", value: "loamy" }, Layers2],
  [{ kind: "wetness", value: "moist" }, Droplets],
];

export function Toolbar(): ReactNode {
  const t = useMessages(toolMessages);
  const { features } = useMessages(messages);
  const editor = useMapEditor();
  const current = useView(({ tool }) => (tool.name === "draw" ? tool.style.kind : tool.name));
  function take(tool: Tool): void {
    chooseTool(editor, tool);
    focusMap(editor);
  }
  const button = (
    key: "select" | "marquee" | "bed" | "path" | "measure" | "spot",
    icon: LucideIcon,
    tool: Tool,
  ): ReactNode => (
    <IconButton icon={icon} label={t[key]} aria-pressed={key === current} onClick={() => take(tool)} />
  );
  const menu = (
    label: string,
    icon: LucideIcon,
    tools: [FeatureStyle, LucideIcon][],
    more: MenuItem[] = [],
  ): ReactNode => (
    <Menu
      label={label}
      items={[
        ...more,
        ...tools.map(([style, its]) => ({
          label: features[style.kind],
          icon: its,
          onSelect: () => take(drawTool(style)),
        })),
      ]}
      trigger={(props) => (
        <IconButton
          {...props}
          icon={icon}
          label={label}
          className={tools.some(([{ kind }]) => kind === current) ? styles.current : undefined}
        />
      )}
    />
  );
  return (
    <div role="group" aria-label={t.tools} className={styles.tools}>
      {button("select", MousePointer2, SELECT)}
      {button("marquee", SquareDashed, { name: "marquee" })}
      {button("bed", RectangleHorizontal, drawTool({ kind: "bed" }))}
      {button("path", Footprints, drawTool({ kind: "path" }))}
      {menu(
        t.structures,
        House,
        STRUCTURE_KINDS.map((kind) => [{ kind }, STRUCTURE_ICONS[kind]]),
      )}
      {menu(t.site, LandPlot, SITE_TOOLS, [
        { label: features.picture, icon: Image, onSelect: () => openDialog(editor, "picture") },
      ])}
      {button("measure", Ruler, { name: "measure" })}
      {button("spot", Crosshair, { name: "spot" })}
    </div>
  );
}

export function ZoomButtons(): ReactNode {
  const t = useMessages(toolMessages);
  const editor = useMapEditor();
  return (
    <div className={styles.zoom}>
      <IconButton icon={Plus} label={t.zoomIn} onClick={() => zoomBy(editor, ZOOM_STEP)} />
      <IconButton icon={Minus} label={t.zoomOut} onClick={() => zoomBy(editor, 1 / ZOOM_STEP)} />
      <IconButton icon={Maximize} label={t.fit} onClick={() => fitToView(editor)} />
    </div>
  );
}
