import { useEffect } from "react";
import type { MapEditor } from "../map-editor.ts";
import { PER_MM } from "./paper.ts";
import { loadFonts, makePlan, toElement, toSvg, usePrintOptions } from "./plan.ts";
import styles from "./print.module.css";

/** Puts the plan's pages into the document, where a print shows nothing else. Returns what takes them out. */
function showPlan({ view }: MapEditor): () => void {
  const { size, pages } = makePlan(view.getState());
  const holder = document.body.appendChild(document.createElement("div"));
  holder.className = styles.pages ?? "";
  holder.append(...pages.map((page) => toElement(toSvg(size, [page]))));
  // The content security policy allows no style element.
  const paper = new CSSStyleSheet();
  paper.replaceSync(`@page { size: ${size.width / PER_MM}mm ${size.height / PER_MM}mm; margin: 0 }`);
  document.adoptedStyleSheets.push(paper);
  return () => {
    holder.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== paper);
  };
}

/** While the map is shown, the browser's own print gives the plan. */
export function usePrinting(editor: MapEditor): void {
  useEffect(() => {
    const listening = new AbortController();
    let hide: (() => void) | undefined;
    function setShown(isShown: boolean): void {
      hide?.();
      hide = isShown ? showPlan(editor) : undefined;
    }
    // By the time that a print is asked for, it is too late to load them.
    void loadFonts();
    usePrintOptions.setState({ denominator: null });
    addEventListener("beforeprint", () => setShown(true), listening);
    addEventListener("afterprint", () => setShown(false), listening);
    return () => {
      listening.abort();
      setShown(false);
    };
  }, [editor]);
}
