import {
  boxAround,
  boxHolds,
  cornersOfFrame,
  distanceBetween,
  formOf,
  minus,
  ORIGIN,
  plus,
} from "@hortulus/garden";
import type { Point } from "@hortulus/garden";
import { commit, showPreview } from "../actions.ts";
import { contentsOf, withContents } from "../contents.ts";
import { moved } from "../edit/arranging.ts";
import { withFills } from "../edit/fills.ts";
import { isSetting } from "../features.ts";
import type { Changes, Feature } from "../features.ts";
import { hitOf, hitsAt } from "../hits.ts";
import type { Hit } from "../hits.ts";
import { SELECT } from "../map-editor.ts";
import type { MapEditor, View } from "../map-editor.ts";
import type { Things } from "../scene.ts";
import { frameOfThings, listOf, onlyFeatureIn, select, selectedIn, withGroups } from "../selection.ts";
import { panning, snapperFor } from "./gestures.ts";
import type { Gesture, Pointer, Snapper } from "./gestures.ts";
import { handlesOf } from "./handles.ts";
import type { Handle } from "./handles.ts";

const idsOf = (things: Things): Set<string> => new Set(listOf(things).map(({ id }) => id));

/** Shows changes to the things while the pointer moves, and commits the last of them as one step. */
function editing(
  editor: MapEditor,
  from: Pointer,
  things: Things,
  changesFor: (by: Point, snapper: Snapper) => Changes,
  isStem = false,
): Gesture {
  const options = { except: idsOf(things), withPlants: things.features.length === 0, isStem };
  return {
    drag: (to) =>
      showPreview(editor, changesFor(minus(to.point, from.point), snapperFor(editor, to, options))),
    drop: () => commit(editor, editor.view.getState().preview ?? {}),
  };
}

/** The points by which things line up with others. */
function anchorsOf(things: Things): Point[] {
  const feature = onlyFeatureIn(things);
  const form = feature && formOf(feature);
  if (form && "points" in form) return form.points;
  const [largest] = things.figures;
  // A guild goes by its tree's stem.
  return things.features.length === 0 && largest && !largest.planting.block
    ? [largest.planting]
    : cornersOfFrame(frameOfThings(things));
}

function moving(editor: MapEditor, from: Pointer, things: Things, contents: ReadonlySet<string>): Gesture {
  const carried = withContents({ scene: editor.view.getState().scene, contents }, things);
  const anchors = anchorsOf(things);
  return editing(
    editor,
    from,
    carried,
    (by, snapper) =>
      moved(carried, { by: plus(by, snapper.shift(anchors.map((anchor) => plus(anchor, by)))) }),
    anchors.length === 1,
  );
}

function pulling(editor: MapEditor, from: Pointer, selected: Things, handle: Handle): Gesture {
  const gesture = editing(editor, from, selected, (by, snapper) =>
    withFills(editor.view.getState(), handle.pull(by, snapper)),
  );
  return {
    ...gesture,
    click() {
      if (handle.name === "add")
        commit(
          editor,
          handle.pull(ORIGIN, snapperFor(editor, { ...from, isFree: true }, { withPlants: false })),
        );
      editor.view.setState({ corner: handle.index ?? null, side: "details" });
    },
  };
}

/** Takes the plantings whose centre is inside, and the features that are wholly inside. */
function boxing(editor: MapEditor, from: Pointer, click: () => void): Gesture {
  const { view } = editor;
  return {
    click,
    drag: ({ point }) => view.setState({ marquee: boxAround([from.point, point]) }),
    drop() {
      const { marquee, scene, selection } = view.getState();
      if (!marquee) return;
      const ids = withGroups(scene, [
        ...scene.figures.map(({ planting }) => planting).filter((planting) => boxHolds(marquee, planting)),
        ...scene.features.filter(
          (feature) => !isSetting(feature) && feature.corners.every((corner) => boxHolds(marquee, corner)),
        ),
      ]);
      select(editor, from.adds ? [...selection, ...ids] : ids, { tool: SELECT, side: "details" });
    },
  };
}

/** A click takes the top thing with its group. Each further click there takes the thing alone, then the next below. */
function clickOn(editor: MapEditor, from: Pointer, hits: Hit[]): void {
  const { scene, selection, camera } = editor.view.getState();
  const { lastClick } = editor;
  editor.lastClick = from.point;
  const choices = hits.flatMap((hit) => (hit.groupId ? [withGroups(scene, [hit]), [hit.id]] : [[hit.id]]));
  const [top] = choices;
  if (!top) return from.adds ? undefined : select(editor, [], { side: "plants" });
  if (from.adds) {
    const toggled = top.every((id) => selection.has(id))
      ? [...selection].filter((id) => !top.includes(id))
      : [...selection, ...top];
    return select(editor, toggled, { side: "details" });
  }
  const isAgain = lastClick && distanceBetween(lastClick, from.point) * camera.scale <= from.reach;
  const current = choices.findLastIndex(
    (ids) => new Set(ids).size === selection.size && ids.every((id) => selection.has(id)),
  );
  select(editor, (isAgain && choices[current + 1]) || top, { side: "details" });
}

/** Of the view. A larger bed is the ground that one pans by, until it is selected. */
const LARGE_SHARE = 0.3;

function isGround(feature: Feature, { camera, size }: View): boolean {
  const { left, top, right, bottom } = boxAround(feature.corners);
  const isLarge =
    (right - left) * (bottom - top) * camera.scale ** 2 > LARGE_SHARE * size.width * size.height;
  return isSetting(feature) || "value" in feature || (isLarge && formOf(feature).type !== "line");
}

function handleAt(selected: Things, state: View, { point, reach }: Pointer): Handle | undefined {
  const offset = ({ at }: Handle): number => distanceBetween(at, point) * state.camera.scale;
  return handlesOf(selected, state)
    .filter((handle) => offset(handle) <= reach)
    .sort((a, b) => offset(a) - offset(b))[0];
}

export function selecting(editor: MapEditor, from: Pointer): Gesture {
  const state = editor.view.getState();
  const { scene, camera, tool } = state;
  const selected = selectedIn(state);
  const handle = tool.name === "select" && handleAt(selected, state, from);
  if (handle) return pulling(editor, from, selected, handle);

  const named = scene.features.filter(({ id }) => id === from.onNameOf).map(hitOf);
  const hits = [
    ...named,
    ...hitsAt(scene, from.point, from.reach / camera.scale).filter(({ id }) => id !== from.onNameOf),
  ];
  const click = (): void => clickOn(editor, from, hits);
  if (from.adds || tool.name === "marquee") return boxing(editor, from, click);

  const [top] = hits;
  const held = idsOf(withContents(state, selected));
  // A finger covers several things at once, and a selected bed may lie under a crown.
  const outweighsTop = ({ feature }: Hit): boolean =>
    from.isFinger || (feature !== undefined && !isGround(feature, state));
  if (hits.some((hit) => held.has(hit.id) && (hit === top || outweighsTop(hit))))
    return { ...moving(editor, from, selected, state.contents), click };
  // A swipe must be safe anywhere, so a finger moves only what is selected.
  if (!top || from.isFinger || (top.feature && isGround(top.feature, state)))
    return panning(editor, from, click);

  const selection = new Set(withGroups(scene, [top]));
  const things = selectedIn({ scene, selection });
  const contents = contentsOf(scene, things.features);
  const gesture = moving(editor, from, things, contents);
  return {
    ...gesture,
    click,
    drop() {
      gesture.drop?.();
      select(editor, selection, { contents });
    },
  };
}
