import { settingsOf, toGardenFile } from "@hortulus/garden";
import { EMPTY_SEED, parsePlantName } from "@hortulus/shared";
import type { Garden, GardenFile, GardenSettings, Planting, ThingList } from "@hortulus/shared";
import { TRPCError } from "@trpc/server";
import { findByName } from "../catalogue/read-plant.ts";
import type { Owner } from "../rpc/procedures.ts";
import { createSeed } from "../seeds/seed-box.ts";
import { SeedEntity } from "../seeds/seed-entity.ts";
import { changeGarden, createGarden } from "./change-garden.ts";
import { addPicture, readPicture } from "./pictures.ts";
import { readGarden } from "./read-garden.ts";

const MAX_NAMED = 20;

async function plantIdsOf({ em }: Owner, names: Set<string>): Promise<Map<string, number>> {
  const ids = new Map<string, number>();
  for (const name of names) {
    const parsed = parsePlantName(name);
    const [plant, other] = parsed.ok ? await findByName(em, parsed.name) : [];
    if (plant && !other) ids.set(name, plant.id);
  }
  const missing = [...names].filter((name) => !ids.has(name));
  if (missing.length === 0) return ids;
  const listed = missing.slice(0, MAX_NAMED).join(", ") + (missing.length > MAX_NAMED ? ", …" : "");
  throw new TRPCError({
    code: "BAD_REQUEST",
    message: `plantings: the catalogue lacks ${listed}. Add them and try again.`,
  });
}

/** The gardener's packet of that name, or else a new one in the archive, which only carries the name. */
async function seedIdOf(
  owner: Owner,
  packet: { plantId: number; additionalName: string | null },
): Promise<number> {
  const found = await owner.em.findOne(
    SeedEntity,
    { ...packet, ownerId: owner.userId },
    { orderBy: { isArchived: "asc", id: "asc" } },
  );
  return (found ?? (await createSeed(owner, { ...EMPTY_SEED, ...packet, isArchived: true }))).id;
}

/** The plantings of a file, with this installation's ids. */
export async function resolvePlantings(owner: Owner, named: GardenFile["plantings"]): Promise<Planting[]> {
  const plantIds = await plantIdsOf(owner, new Set(named.map(({ plant }) => plant)));
  const seedIds = new Map<string, number>();
  const plantings: Planting[] = [];
  for (const { plant, seed, ...planting } of named) {
    const plantId = plantIds.get(plant) ?? 0;
    const key = JSON.stringify([plantId, seed]);
    if (seed && !seedIds.has(key)) seedIds.set(key, await seedIdOf(owner, { plantId, ...seed }));
    plantings.push({ ...planting, plantId, seedId: seedIds.get(key) });
  }
  return plantings;
}

/** Makes a new garden of these contents, and returns its id. `picture` is the background's file, in base64. */
async function createFilled(
  owner: Owner,
  contents: GardenSettings & Pick<Garden, ThingList> & { picture?: string },
): Promise<number> {
  const { background, ...before } = settingsOf(contents);
  const id = await createGarden(owner, before);
  const added = background && contents.picture && (await addPicture(owner, id, contents.picture));
  const adding = <Thing>(things: Thing[] = []): { after: Thing }[] => things.map((after) => ({ after }));
  await changeGarden(owner, {
    id,
    ...(added && {
      settings: { before, after: { ...before, background: { ...background, pictureId: added.pictureId } } },
    }),
    plantings: adding(contents.plantings),
    areas: adding(contents.areas),
    structures: adding(contents.structures),
  });
  return id;
}

async function pictureOf(owner: Owner, { id, background }: Garden): Promise<string | undefined> {
  return background && (await readPicture(owner, id, background.pictureId)).data;
}

export async function exportGarden(owner: Owner, id: number): Promise<GardenFile> {
  const garden = await readGarden(owner, id);
  return toGardenFile(garden, await pictureOf(owner, garden));
}

export async function importGarden(owner: Owner, file: GardenFile): Promise<number> {
  return createFilled(owner, { ...file, plantings: await resolvePlantings(owner, file.plantings) });
}

export async function copyGarden(owner: Owner, { id, name }: { id: number; name: string }): Promise<number> {
  const garden = await readGarden(owner, id);
  return createFilled(owner, { ...garden, name, picture: await pictureOf(owner, garden) });
}
