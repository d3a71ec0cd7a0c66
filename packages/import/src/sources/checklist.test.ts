import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { read } from "../read-for-test.ts";

const reasons = ({ problems }) => problems.map(({ row, code }) => [row, code]);

test("each Darwin Core row that is passed over is reported with its reason", async () => {
  const file = await read(`
    taxonID,scientificName,kingdom,taxonRank,taxonomicStatus,acceptedNameUsageID
    1,Acer rubrum L.,Plantae,species,accepted,
    2,Boletus edulis,Fungi,species,accepted,
    3,Sapindales,Plantae,order,accepted,
    4,Acer saccharinum,Plantae,species,misapplied,1
    5,Negundo aceroides,Plantae,species,synonym,99
    6,Rubus fruticosus agg.,Plantae,species,accepted,
    7,Rubus communis,Plantae,species,synonym,6
    8,Salix alba L. × Salix fragilis L.,Plantae,hybrid,accepted,`);
  expect(file).toMatchObject({ skipped: 7, plants: [{ name: "Acer rubrum" }] });
  expect(reasons(file)).toEqual([
    [3, "other-kingdom"],
    [4, "other-rank"],
    [5, "misapplied-name"],
    [6, "accepted-name-missing"],
    [7, "aggregate"],
    [8, "accepted-name-skipped"],
    [9, "unnamed-hybrid"],
  ]);
  expect(file.problems[0].message).toContain('"Boletus edulis"');
});

test.each(["hybrid", "nothospecies", "Species Hybrid"])("a named hybrid of rank %s is kept", async (rank) => {
  const { plants } = await read(`taxonID,scientificName,taxonRank\n1,Mentha ×piperita L.,${rank}`);
  expect(plants).toMatchObject([{ name: "Mentha x piperita" }]);
});

test.each([
  ["GermanSL", "TaxonUsageID,TaxonName,TaxonConceptID,GRUPPE\n1,Zea mays,1,S\n2,Bryum argenteum,2,M"],
  ["USDA", "Symbol,Scientific Name,Group\nZEMA,Zea mays,Monocot\nBRAR71,Bryum argenteum,Moss"],
])("a moss in %s is reported by its row", async (_, table) => {
  expect(reasons(await read(table))).toEqual([[3, "other-group"]]);
});

test.each([
  ["&#44;", "&#34;", '1,"Zea mays L., 1753"'],
  ["&#x9;", "&quot;", '1\t"Zea mays"'],
  ["&#59;", "&apos;", "1;'Zea mays'"],
])("entities in meta.xml are decoded: %s and %s", async (delimiter, quote, row) => {
  const meta = `<archive><core fieldsTerminatedBy="${delimiter}" fieldsEnclosedBy="${quote}">
    <files><location>a&#38;b.txt</location></files><id index="0"/>
    <field index="1" term="scientificName"/><field term="family" default="Po&#97;ceae"/>
  </core></archive>`;
  const { plants } = await read(zipSync({ "meta.xml": strToU8(meta), "a&b.txt": strToU8(row) }));
  expect(plants).toMatchObject([{ name: "Zea mays", family: "Poaceae" }]);
});
