import { boxAround, centreOf, distanceBetween, minus, ORIGIN, plus } from "@hortulus/garden";
import type { Point } from "@hortulus/garden";
import { ownedKey, readJson, shelf } from "../../browser/storage.ts";
import { useConnection } from "../../server/connection.ts";
import { viewCentre } from "../actions.ts";
import { withContents } from "../contents.ts";
import type { MapEditor } from "../map-editor.ts";
import { selectedIn } from "../selection.ts";
import { addCopies, bundleOf, deleteThings } from "./arranging.ts";
import type { Bundle } from "./arranging.ts";

// In the browser's storage, so that it reaches other tabs. The system's clipboard would carry ids to other installations.

/** Characters. A larger one would take the room that unsent changes need, and stays in this tab. */
const MAX_STORED_LENGTH = 200_000;

let inThisTab: Bundle | null = null;
let lastPaste: { aim: Point; at: Point } | undefined;

function storageKey(): string {
  const { identity } = useConnection.getState();
  return identity ? ownedKey("clipboard", identity) : "clipboard";
}

const readClipboard = (): Bundle | null => readJson<Bundle>(shelf, storageKey()) ?? inThisTab;

export function copySelected(editor: MapEditor): void {
  const bundle = bundleOf(editor);
  if (bundle.plantings.length + bundle.features.length === 0) return;
  const text = JSON.stringify(bundle);
  inThisTab = bundle;
  lastPaste = undefined;
  if (text.length > MAX_STORED_LENGTH || !shelf.write(storageKey(), text)) shelf.remove(storageKey());
}

export function cutSelected(editor: MapEditor): void {
  const state = editor.view.getState();
  copySelected(editor);
  deleteThings(editor, withContents(state, selectedIn(state)));
}

/** By which a paste steps aside, so that it hides neither the last one nor the original. */
const ASIDE_PX = 24;

/** Under the mouse, or else in the middle of the view. */
export function paste(editor: MapEditor): void {
  const bundle = readClipboard();
  if (!bundle) return;
  const middle = centreOf(
    boxAround([...bundle.plantings, ...bundle.features.flatMap(({ corners }) => corners)]),
  );
  const aside = ASIDE_PX / editor.view.getState().camera.scale;
  const aim = editor.pointer ?? viewCentre(editor);
  const isAgain = lastPaste !== undefined && distanceBetween(lastPaste.aim, aim) < aside / 4;
  const isHidden = isAgain || distanceBetween(middle, aim) < aside / 4;
  const at = plus(isAgain && lastPaste ? lastPaste.at : aim, isHidden ? { x: aside, y: aside } : ORIGIN);
  lastPaste = { aim, at };
  addCopies(editor, bundle, [minus(at, middle)]);
}
