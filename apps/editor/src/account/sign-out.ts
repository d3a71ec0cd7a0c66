import { shelf } from "../browser/storage.ts";
import { forgetCopies } from "../saving/outbox.ts";
import { endSession } from "../server/client.ts";

const signOuts = new BroadcastChannel("hortulus.sign-out");

/** Loads the page anew, so that nothing of the account stays in memory. */
function leave(): void {
  forgetCopies(shelf);
  for (const key of shelf.keys()) if (key.startsWith("clipboard")) shelf.remove(key);
  location.assign("/");
}

/** Takes the browser's other tabs along. False if the gardener is still signed in. */
export async function signOut(): Promise<boolean> {
  if (!(await endSession())) return false;
  signOuts.postMessage(null);
  leave();
  return true;
}

export function followSignOuts(): void {
  signOuts.addEventListener("message", leave);
}
