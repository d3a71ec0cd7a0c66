import { navigate } from "../browser/router.tsx";
import { client, queryClient } from "../server/client.ts";

export const GARDEN_LIST = { queryKey: ["gardens"], queryFn: () => client.gardens.list(), staleTime: 0 };
export const DELETED_GARDENS = {
  queryKey: ["gardens", "deleted"],
  queryFn: () => client.gardens.deleted(),
  staleTime: 0,
  gcTime: 0,
};

/** After the list of gardens has changed. Without one, it goes to whichever is left. */
export function goToGarden(garden?: { id: number }): void {
  void queryClient.invalidateQueries(GARDEN_LIST);
  navigate(garden ? `/gardens/${garden.id}` : "/");
}
