import { formatCompleteName, nameToText } from "@hortulus/shared";
import { useEffect, useId, useRef, useSyncExternalStore } from "react";
import type { ReactNode } from "react";
import { formatLength } from "../i18n/format.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { fitToView } from "./actions.ts";
import { roundLength } from "./camera.ts";
import { describeProblems } from "./describe-problems.ts";
import { DARK, LIGHT } from "./draw/palette.ts";
import { startRenderer } from "./draw/renderer.ts";
import { HoverName, Labels, MovingLabel } from "./labels.tsx";
import { useMapEditor, useView } from "./map-editor.ts";
import type { MapEditor } from "./map-editor.ts";
import styles from "./map.module.css";
import { Marks } from "./marks.tsx";
import { messages } from "./messages.ts";
import { countOf, useSelected } from "./selection.ts";
import { listenToKeys } from "./tools/keyboard.ts";
import { listenToPointers } from "./tools/pointer-input.ts";

function onThemeChange(notify: () => void): () => void {
  const observer = new MutationObserver(notify);
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  return () => observer.disconnect();
}

export function usePalette(): typeof LIGHT {
  return useSyncExternalStore(onThemeChange, () =>
    document.documentElement.dataset.theme === "dark" ? DARK : LIGHT,
  );
}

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
  const language = useLanguage();
  const camera = useView((view) => view.camera);
  const length = roundLength(camera, 36);
  return (
    <div className={styles.scaleBar} style={{ width: length * camera.scale }}>
      {formatLength(length, language)}
    </div>
  );
}

/** Says what is selected, for those who do not see the map. */
function Announcement(): ReactNode {
  const language = useLanguage();
  const t = useMessages(messages);
  const selected = useSelected();
  const [figure] = selected.figures;
  const [area] = selected.areas;
  let words = countOf(selected) === 0 ? [] : [t.selected(countOf(selected))];
  if (countOf(selected) === 1 && area) words = [t.areas[area.kind]];
  if (countOf(selected) === 1 && figure) {
    const { plant, additionalName, planting } = figure;
    const position = t.position(formatLength(planting.x, language), formatLength(planting.y, language));
    words = [
      nameToText(formatCompleteName(plant, { language, additionalName })),
      position,
      ...describeProblems(figure, language).map(({ text }) => text),
    ];
  }
  return (
    <p aria-live="polite" className="visually-hidden">
      {words.join(". ")}
    </p>
  );
}

export function MapSurface(): ReactNode {
  const t = useMessages(messages);
  const editor = useMapEditor();
  const palette = usePalette();
  const cursor = useView(({ tool, hovered }) =>
    tool.name !== "select" ? "crosshair" : hovered ? "pointer" : "grab",
  );
  const helpId = useId();
  const map = useRef<HTMLDivElement>(null);
  const still = useRef<HTMLCanvasElement>(null);
  const moving = useRef<HTMLCanvasElement>(null);

  useEffect(() => (map.current ? attach(editor, map.current) : undefined), [editor]);
  useEffect(() => {
    const rendering = new AbortController();
    if (still.current && moving.current)
      startRenderer(
        editor,
        { still: still.current, moving: moving.current },
        { palette, signal: rendering.signal },
      );
    return () => rendering.abort();
  }, [editor, palette]);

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
        <canvas ref={still} />
        <canvas ref={moving} hidden />
        <Labels />
        <MovingLabel />
        <Marks />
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
