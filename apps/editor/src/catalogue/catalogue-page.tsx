import { EXPORT_FORMATS, MAX_QUERY_LENGTH, RANKS } from "@hortulus/shared";
import type { ExportFormat } from "@hortulus/shared";
import { useMutation } from "@tanstack/react-query";
import { Download, Plus, SearchX } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { useAccount } from "../account/use-account.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { HistoryButton } from "../imports/history-button.tsx";
import { ImportButton } from "../imports/import-button.tsx";
import { client } from "../server/client.ts";
import { Button } from "../ui/button.tsx";
import { download } from "../ui/download.ts";
import { Input } from "../ui/field.tsx";
import { Menu } from "../ui/menu.tsx";
import { EmptyState, ErrorNotice } from "../ui/notice.tsx";
import { SheetPage } from "../ui/sheet-page.tsx";
import { messages } from "./messages.ts";
import { PlantDialog } from "./plant-dialog.tsx";
import { PlantList } from "./plant-list.tsx";
import { PlantView } from "./plant-view.tsx";

function Content({
  id,
  query,
  mayEdit,
}: {
  id: number | undefined;
  query: string;
  mayEdit: boolean;
}): ReactNode {
  const language = useLanguage();
  const t = useMessages(messages);
  if (query !== "") {
    return (
      <PlantList
        title={t.results}
        listKey={["search", query, language]}
        fetchPage={(request) =>
          client.plants.search({ query, language, filter: { rank: [...RANKS] }, ...request })
        }
        whenEmpty={<EmptyState icon={SearchX} title={t.nothing} />}
      />
    );
  }
  if (id !== undefined) return <PlantView key={id} id={id} mayEdit={mayEdit} />;
  // A genus whose family is unknown stands among the families.
  return (
    <PlantList
      key="top"
      title={t.families}
      listKey={["top"]}
      fetchPage={(request) =>
        client.plants.list({ filter: { rank: ["family", "genus"], hasParent: false }, ...request })
      }
    />
  );
}

export function CataloguePage({ id }: { id?: number }): ReactNode {
  const t = useMessages(messages);
  const mayEdit = useAccount()?.mayEditCatalogue ?? false;
  // A search ends when one of its results is opened.
  const [search, setSearch] = useState({ id, text: "" });
  if (search.id !== id) setSearch({ id, text: "" });
  const [isAdding, setIsAdding] = useState(false);
  const exporting = useMutation({
    mutationFn: async (format: ExportFormat) =>
      download(`hortulus-catalogue.${format}`, await client.catalogue.export({ format })),
  });

  const actions = (
    <>
      {mayEdit && (
        <>
          <Button variant="primary" icon={Plus} onClick={() => setIsAdding(true)}>
            {t.addPlant}
          </Button>
          <ImportButton into="catalogue" />
        </>
      )}
      <Menu
        label={t.export}
        items={EXPORT_FORMATS.map((format) => ({
          label: format.toUpperCase(),
          onSelect: () => exporting.mutate(format),
        }))}
        trigger={(props) => (
          <Button icon={Download} disabled={exporting.isPending} {...props}>
            {t.export}
          </Button>
        )}
      />
      {mayEdit && <HistoryButton into="catalogue" />}
    </>
  );
  return (
    <SheetPage title={t.catalogue} subtitle={mayEdit ? t.dropHint : undefined} actions={actions}>
      {exporting.error && <ErrorNotice error={exporting.error} />}
      <Input
        type="search"
        aria-label={t.search}
        placeholder={t.search}
        maxLength={MAX_QUERY_LENGTH}
        value={search.text}
        onChange={({ target }) => setSearch({ id, text: target.value })}
      />
      <Content id={id} query={search.text.trim()} mayEdit={mayEdit} />
      {isAdding && <PlantDialog onClose={() => setIsAdding(false)} />}
    </SheetPage>
  );
}
