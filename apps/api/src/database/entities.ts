import { DeletedPlantEntity, PlantEntity } from "../catalogue/plant-entity.ts";
import { ResolvedPlantEntity } from "../catalogue/resolved-plant-entity.ts";
import { PlantNameEntity } from "../search/plant-name-entity.ts";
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
];
