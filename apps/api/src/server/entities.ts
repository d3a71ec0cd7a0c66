import type { EntitySchema } from "@mikro-orm/core";
import { CredentialEntity, UserEntity } from "../accounts/user-entity.ts";
import { DeletedPlantEntity, PlantEntity } from "../catalogue/plant-entity.ts";
import { PlantNameEntity } from "../catalogue/plant-name-entity.ts";
import { ResolvedPlantEntity } from "../catalogue/resolved-plant-entity.ts";
import { SettingEntity } from "../database/settings.ts";
import {
  AppliedChangeEntity,
  AreaEntity,
  GardenEntity,
  PlantingEntity,
  StructureEntity,
} from "../gardens/entities.ts";
import { ImportChangeEntity, ImportEntity, LeftoverPlantEntity } from "../history/entities.ts";
import { SeedEntity } from "../seeds/seed-entity.ts";

export const ENTITIES: EntitySchema[] = [
  SettingEntity,
  UserEntity,
  CredentialEntity,
  PlantEntity,
  DeletedPlantEntity,
  ResolvedPlantEntity,
  PlantNameEntity,
  GardenEntity,
  PlantingEntity,
  AreaEntity,
  StructureEntity,
  AppliedChangeEntity,
  SeedEntity,
  ImportEntity,
  ImportChangeEntity,
  LeftoverPlantEntity,
];
