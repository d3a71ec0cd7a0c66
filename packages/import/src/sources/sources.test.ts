import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { read } from "../read-for-test.ts";

// The rows are made up; the headers and the quirks are the publishers'.

test("PracticalPlants", async () => {
  const file = await read(`
    Folder Name,Binomial name,Common Name,Synonyms,Mature Size,Water,Sun,Ecosystem Niche,Edible uses,Flower Colour
    Sorbus_domestica,Sorbus domestica,Service tree,Sorb,12-15 x 8 metres,low,indirect sun,Canopy,Fruit (Jam),white
    Crambe_maritima,Crambe,,?,2 x 3 feet,aquatic,?,,None listed.,`);
  expect(file).toMatchObject({ source: "practicalplants", problems: [], ignoredColumns: ["Flower Colour"] });
  expect(file.plants[0]).toEqual({
    name: "Sorbus domestica",
    commonNameEn: ["Service tree", "Sorb"],
    height: 1500,
    spread: 800,
    waterRequirement: ["dry"],
    lightRequirement: ["full shade"],
    ecosystemNiche: ["canopy"],
    isTree: true,
    edible: true,
    edibleParts: ["fruit"],
    edibleUsesEn: "Jam",
    externalSource: ["practicalplants"],
    externalId: "Sorbus_domestica",
    externalUrl: "https://practicalplants.org/wiki/Sorbus_domestica",
  });
  expect(file.plants[1]).toMatchObject({
    name: "Crambe maritima",
    height: 61,
    spread: 91,
    waterRequirement: ["water"],
  });
  expect(file.plants[1]).not.toHaveProperty("edible");
});

const OWN = {
  id: 7,
  scientific_name: "Sium sisarum",
  name: "Skirret",
  slug: "skirret",
  link: "/plants/skirret",
};
const DATA = {
  Height: "1.2",
  "German name": "true",
  "Soil type": "Light (sandy), Heavy (clay)",
  Growth: "Fast",
};
const csv = (row) =>
  [Object.keys(row), Object.values(row)].map((cells) => `"${cells.join('","')}"`).join("\n");

test.each([
  ["CSV", csv({ ...OWN, ...DATA })],
  [
    "prefixed CSV",
    csv({
      ...OWN,
      ...Object.fromEntries(Object.entries(DATA).map(([key, value]) => [`data.${key}`, value])),
    }),
  ],
  [
    "API JSON",
    JSON.stringify({
      plants: [{ ...OWN, data: Object.entries(DATA).map(([key, value]) => ({ key, value })) }],
    }),
  ],
])("Permapeople's %s", async (_, content) => {
  const { plants, problems } = await read(content);
  expect(problems).toMatchObject([{ code: "junk-name" }]);
  expect(plants).toEqual([
    {
      name: "Sium sisarum",
      commonNameEn: ["Skirret"],
      height: 120,
      soilTexture: ["sandy", "clay"],
      growthRate: ["vigorous"],
      externalSource: ["permapeople"],
      externalId: "7",
      externalUrl: "https://permapeople.org/plants/skirret",
    },
  ]);
});

const [, ...REINSAAT_NAMES] = readFileSync(new URL("reinsaat-names.tsv", import.meta.url), "utf8")
  .trim()
  .split("\n");

test.each(REINSAAT_NAMES.map((line) => line.split("\t")))(
  "Reinsaat's %s, %s",
  async (latin, name, uniqueName) => {
    const row = {
      name,
      "Scientific name": latin,
      "Sow/ plant outdoors": "[8, 9]",
      "Thousand grain weight": "2,5 g",
    };
    expect((await read(csv(row))).plants).toEqual([
      { name: uniqueName, sowingOutdoors: [8, 9], seedWeight1000: 2.5, externalSource: ["reinsaat"] },
    ]);
  },
);

test("a Reinsaat list without Latin names is refused with the reason", async () => {
  await expect(read("name,Article number,Portion contents\nLimba,1,20")).rejects.toThrow(
    'without the column "Scientific name"',
  );
});

test.each([
  {
    Genus: "Sium",
    Species: "sisarum",
    Height: "1.2",
    Soils: "['Light', 'Medium']",
    Edibility: "4",
    PFAF: "",
  },
  { "Latin name": "Sium sisarum", Height: "1.2", Soil: "LM", "Edibility Rating": "4" },
])("PFAF with $0", async (row) => {
  expect((await read(csv(row))).plants).toMatchObject([
    {
      name: "Sium sisarum",
      height: 120,
      soilTexture: ["sandy", "loamy"],
      edible: true,
      externalSource: ["pfaf"],
    },
  ]);
});

test("GermanSL gives German names and synonyms of vascular plants", async () => {
  const file = await read(`
    TaxonUsageID;TaxonName;NameAuthor;TaxonConceptID;TaxonRank;GRUPPE;VernacularName;IsChildTaxonOfID
    1;Larix europaea;DC.;2.0;SPE;S;;
    2;Larix decidua;Mill.;2;SPE;S;Lärche, Europäische;3
    3;Pinaceae;;3;FAM;S;;
    4;Larix sibirica;auct.;2;SPE;S;;
    5;Bryum argenteum;Hedw.;5;SPE;M;Silbermoos;`);
  expect(file).toMatchObject({
    source: "germansl",
    skipped: 2,
    plants: [
      { name: "Larix decidua", commonNameDe: ["Europäische Lärche"], family: "Pinaceae", externalId: "2" },
      { name: "Pinaceae" },
      { name: "Larix decidua", synonyms: ["Larix europaea"] },
    ],
  });
});

const TAXA = "t1\tAcer rubrum L.\tt1\nt2\tRufacer rubrum (L.) Small\tt1";
const MAPLE = [
  { name: "Acer rubrum", externalId: "t1" },
  { name: "Acer rubrum", synonyms: ["Rufacer rubrum"] },
];

test("a bare Darwin Core table", async () => {
  expect(await read(`taxonID\tscientificName\tacceptedNameUsageID\n${TAXA}`)).toMatchObject({
    source: "darwincore",
    plants: MAPLE,
  });
});

test("a Darwin Core archive is read as its meta.xml says", async () => {
  const fields = (...terms) =>
    terms
      .map((term, index) => `<field index="${index + 1}" term="http://rs.tdwg.org/dwc/terms/${term}"/>`)
      .join("");
  const meta = `<archive>
    <core fieldsTerminatedBy="\\t"><files><location>a.txt</location></files><id index="0"/>${fields("scientificName", "acceptedNameUsageID")}</core>
    <extension rowType="VernacularName"><files><location>b.txt</location></files><coreid index="0"/>${fields("vernacularName", "language")}</extension>
  </archive>`;
  const names = "t1,érable rouge,fr\nt1,red maple,en\nt1,Rot-Ahorn,deu";
  const { plants } = await read(
    zipSync({ flora: { "meta.xml": strToU8(meta), "a.txt": strToU8(TAXA), "b.txt": strToU8(names) } }),
  );
  expect(plants).toMatchObject([
    { ...MAPLE[0], commonNameEn: ["red maple"], commonNameDe: ["Rot-Ahorn"] },
    MAPLE[1],
  ]);
});

test("the USDA checklist", async () => {
  const file = await read(`
    "Symbol","Synonym Symbol","Scientific Name with Author","Common Name","Family"
    "ACRU","","Acer rubrum L.","red maple","Aceraceae"
    "ACRU","RURU","Rufacer rubrum (L.) Small","",""`);
  expect(file).toMatchObject({
    source: "usda",
    plants: [{ commonNameEn: ["red maple"], externalId: "ACRU" }, MAPLE[1]],
  });
});

test("a forced source reads a table that is not recognised, or says that it does not fit", async () => {
  const table = "scientific_name,Height\nSium sisarum,1.2";
  expect((await read(table, { source: "permapeople" })).plants).toMatchObject([{ height: 120 }]);
  await expect(read(table, { source: "germansl" })).rejects.toThrow("does not read as germansl");
});
