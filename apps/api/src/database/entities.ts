import { DeletedPlantEntity, PlantEntity } from "../catalogue/plant-entity.ts";
import { ResolvedPlantEntity } from "../catalogue/resolved-plant-entity.ts";
import { AppliedChangeEntity, AreaEntity, GardenEntity, PlantingEntity } from "../gardens/entities.ts";
import { PlantNameEntity } from "../search/plant-name-entity.ts";
import { SeedEntity } from "../seeds/seed-entity.ts";
import { CredentialEntity, UserEntity } from "../users/user-entity.ts";
import { SettingEntity } from "./settings.ts";

export const ENTITIES = [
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
  AppliedChangeEntity,
  SeedEntity,
];
