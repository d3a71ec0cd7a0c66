import { asRow, isCrop, rounded } from "@hortulus/garden";
import type { Point } from "@hortulus/garden";
import type { Edit, Planting } from "@hortulus/shared";
import { useEffect } from "react";
import { packetFor } from "../../picker/packets.ts";
import type { PlantChoice } from "../../picker/picker-props.ts";
import { newId } from "../../saving/new-id.ts";
import { commit, focusMap } from "../actions.ts";
import { bedAt } from "../hits.ts";
import type { MapEditor, View } from "../map-editor.ts";
import { rememberPlanted } from "../recent-plants.ts";
import { select } from "../selection.ts";

/** Where a plant goes. With `from` it is a row, and with `fills` a crop takes the bed that it is dropped on. */
export interface Placing {
  at: Point;
  from?: Point;
  fills?: boolean;
}

/** The new planting, and those that make room for it. */
export function plantingEdits(
  { scene, fillBed }: View,
  { plant, seed }: PlantChoice,
  { at, from, fills }: Placing,
): Edit<Planting>[] {
  const planting = { id: newId(), plantId: plant.id, ...(seed && { seedId: seed.id }), ...rounded(at) };
  if (from) return [{ after: asRow(planting, plant, [from, at]) }];
  const bed = fills && isCrop(plant) && bedAt(scene, at);
  return (bed && fillBed?.(bed, { planting, plant }, scene.garden)) || [{ after: planting }];
}

function addPlanting(editor: MapEditor, choice: PlantChoice, placing: Placing, note?: string): void {
  const edits = plantingEdits(editor.view.getState(), choice, placing);
  const added = edits.find(({ before }) => !before)?.after;
  if (!added) return;
  if (note) added.note = note;
  rememberPlanted(editor.session.id, added);
  commit(editor, { plantings: edits }, { plants: [choice.plant], seeds: choice.seed && [choice.seed] });
  select(editor, [added.id]);
}

/** A new packet stays in the seed box when the planting is undone. Without one, the variety's name is kept as a note. */
export function place(editor: MapEditor, choice: PlantChoice, placing: Placing): void {
  const { plant, newPacket: name } = choice;
  if (name === undefined) addPlanting(editor, choice, placing);
  else
    void packetFor(plant, name).then((seed) =>
      addPlanting(editor, { plant, seed: seed ?? undefined }, placing, seed ? undefined : name),
    );
  focusMap(editor);
}

/** Without it, as when the server is away, a crop is dropped as one plant. */
export function useBedFilling({ view }: MapEditor, hasBed: boolean): void {
  useEffect(() => {
    if (hasBed)
      import("@hortulus/garden/fill-bed").then(
        ({ fillBed }) => view.setState({ fillBed }),
        () => null,
      );
  }, [view, hasBed]);
}
