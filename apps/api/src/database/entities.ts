import { DeletedPlantEntity, PlantEntity } from "../catalogue/plant-entity.ts";
import { ResolvedPlantEntity } from "../catalogue/resolved-plant-entity.ts";
import { PlantNameEntity } from "../search/plant-name-entity.ts";
import { UserEntity } from "../users/user-entity.ts";
import { SettingEntity } from "./settings.ts";

export const ENTITIES = [
  SettingEntity,
  UserEntity,
  PlantEntity,
  DeletedPlantEntity,
  ResolvedPlantEntity,
  PlantNameEntity,
];
