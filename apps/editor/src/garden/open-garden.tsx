import type { Garden } from "@hortulus/shared";
import { useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import type { ReactNode } from "react";
import { navigate } from "../browser/router.tsx";
import { ownedKey, shelf } from "../browser/storage.ts";
import { useMessages } from "../i18n/language.ts";
import type { GardenSession } from "../saving/garden-session.ts";
import { client } from "../server/client.ts";
import { checkConnection, confirmedIdentity, useConnection } from "../server/connection.ts";
import { ErrorNotice, Loading } from "../ui/notice.tsx";
import { GoneGarden } from "./deleted-gardens.tsx";
import styles from "./garden.module.css";
import { messages } from "./messages.ts";
import { SaveNotice } from "./save-notice.tsx";
import { useGardenSession, useSessionState } from "./use-garden.ts";

async function pathOfLastGarden(firstName: string): Promise<string> {
  const [owner, gardens] = await Promise.all([confirmedIdentity(), client.gardens.list()]);
  const paths = gardens.map(({ id }) => `/gardens/${id}`);
  // Format 1's key has no owner, but here it only chooses among the gardener's own gardens.
  const last = shelf.read(ownedKey("garden-path", owner)) ?? shelf.read("garden-path");
  const path = paths.find((known) => known === last) ?? paths[0];
  return path ?? `/gardens/${(await client.gardens.create({ name: firstName })).id}`;
}

function LoadError(props: { error: unknown; onRetry: () => unknown }): ReactNode {
  return (
    <div className={styles.loadError}>
      <ErrorNotice {...props} />
    </div>
  );
}

/** `/`: goes to the garden that was open last, or makes a first one. */
export function LastGarden(): ReactNode {
  const t = useMessages(messages);
  const { data, error, refetch } = useQuery({
    queryKey: ["last-garden"],
    queryFn: () => pathOfLastGarden(t.firstName),
    gcTime: 0,
  });
  useEffect(() => {
    if (data) navigate(data, { replace: true });
  }, [data]);
  return error ? <LoadError error={error} onRetry={refetch} /> : <Loading />;
}

interface OpenGardenProps {
  id: number;
  children: (garden: Garden, session: GardenSession) => ReactNode;
}

function Opened({
  session,
  children,
}: { session: GardenSession } & Pick<OpenGardenProps, "children">): ReactNode {
  const garden = useSessionState(session, (state) => state.garden);
  const error = useSessionState(session, (state) => state.loadError);
  const isGone = useSessionState(session, (state) => state.isGone);
  if (garden && !isGone) return children(garden, session);
  if (!isGone && !error) return <Loading />;
  return (
    <div className={styles.loadError}>
      {isGone ? (
        <GoneGarden id={session.id} />
      ) : (
        <ErrorNotice error={error} onRetry={() => session.refresh()} />
      )}
      <SaveNotice session={session} />
    </div>
  );
}

/** Shows its children once the garden is there, or else why it is not. */
export function OpenGarden({ id, children }: OpenGardenProps): ReactNode {
  const session = useGardenSession(id);
  const error = useConnection((state) => (state.identity ? null : state.error));
  if (session) return <Opened session={session}>{children}</Opened>;
  return error ? <LoadError error={error} onRetry={checkConnection} /> : <Loading />;
}
