import { useEffect, useId, useRef } from "react";
import type { ReactNode } from "react";
import { useTheme } from "../browser/theme.ts";
import { formatLength } from "../i18n/format.ts";
import { useMessages } from "../i18n/language.ts";
import { useLocale } from "../i18n/locale.ts";
import { fitToView } from "./actions.ts";
import { Announcement } from "./announcement.tsx";
import { roundLength } from "./camera.ts";
import { DARK, LIGHT } from "./draw/palette.ts";
import { startRenderer } from "./draw/renderer.ts";
import { HoverName, Labels, MovingLabel } from "./labels.tsx";
import { useMapEditor, useView } from "./map-editor.ts";
import type { MapEditor } from "./map-editor.ts";
import styles from "./map.module.css";
import { Marks } from "./marks.tsx";
import { Measures } from "./measures.tsx";
import { messages } from "./messages.ts";
import { listenToKeys } from "./tools/keyboard.ts";
import { listenToPointers } from "./tools/pointer-input.ts";

function attach(editor: MapEditor, element: HTMLElement): () => void {
  const listening = new AbortController();
  editor.element = element;
  listenToPointers(editor, element, listening.signal);
  listenToKeys(editor, listening.signal);
  const sizes = new ResizeObserver(() => {
    const isFirst = editor.view.getState().size.width === 0;
    editor.view.setState({ size: { width: element.clientWidth, height: element.clientHeight } });
    if (isFirst) fitToView(editor);
  });
  sizes.observe(element);
  return () => {
    listening.abort();
    sizes.disconnect();
  };
}

function ScaleBar(): ReactNode {
  const locale = useLocale();
  const camera = useView((view) => view.camera);
  const length = roundLength(camera, 36, locale.units);
  return (
    <div data-scale-bar className={styles.scaleBar} style={{ width: length * camera.scale }}>
      {formatLength(length, locale)}
    </div>
  );
}

export function MapSurface(): ReactNode {
  const t = useMessages(messages);
  const editor = useMapEditor();
  const palette = useTheme() === "dark" ? DARK : LIGHT;
  const { units } = useLocale();
  const cursor = useView(({ tool, hovered }) =>
    tool.name !== "select" ? "crosshair" : hovered ? "pointer" : "grab",
  );
  const helpId = useId();
  const map = useRef<HTMLDivElement>(null);
  const ground = useRef<HTMLCanvasElement>(null);
  const plants = useRef<HTMLCanvasElement>(null);
  const moving = useRef<HTMLCanvasElement>(null);

  useEffect(() => (map.current ? attach(editor, map.current) : undefined), [editor]);
  useEffect(() => {
    const rendering = new AbortController();
    if (ground.current && plants.current && moving.current)
      startRenderer(
        editor,
        { ground: ground.current, plants: plants.current, moving: moving.current },
        { palette, units, signal: rendering.signal },
      );
    return () => rendering.abort();
  }, [editor, palette, units]);

  return (
    <>
      <div
        ref={map}
        role="application"
        tabIndex={0}
        aria-label={t.map}
        aria-describedby={helpId}
        className={styles.map}
        style={{ cursor }}
      >
        <canvas ref={ground} />
        <canvas ref={plants} />
        <canvas ref={moving} hidden />
        <Labels />
        <MovingLabel />
        <Marks />
        <Measures />
        <ScaleBar />
        <HoverName />
      </div>
      <p id={helpId} hidden>
        {t.keys}
      </p>
      <Announcement />
    </>
  );
}
