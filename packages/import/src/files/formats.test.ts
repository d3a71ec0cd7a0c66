import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { MAX_CELL_LENGTH, MAX_JSON_DEPTH, MAX_UNPACKED_BYTES } from "../limits.ts";
import { read } from "../read-for-test.ts";

const ROWS = [
  ["Botanischer Name", "Deutscher Name", "Höhe (m)"],
  ["Prunus avium", "Süßkirsche", "12.5"],
  ["Daucus carota", "Möhre", "0.3"],
];
const PLANTS = [
  { name: "Prunus avium", commonNameDe: ["Süßkirsche"], height: 1250 },
  { name: "Daucus carota", commonNameDe: ["Möhre"], height: 30 },
];

const text = (separator = ",", lineEnd = "\n") => ROWS.map((row) => row.join(separator) + lineEnd).join("");
const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, strToU8(content)])));

/** Sheets by name, each a record of row number and cells. */
function workbook(sheets) {
  const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const names = Object.keys(sheets);
  const cellXml = (cell, at) =>
    /^[\d.]+$/.test(cell)
      ? `<c r="${at}"><v>${cell}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  const rowXml = ([number, cells]) =>
    `<row r="${number}">${cells.map((cell, index) => cellXml(cell, "ABC"[index] + number)).join("")}</row>`;
  return zip({
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><sheets>${names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((name) => `<Relationship Id="${name}" Type="${RELATIONS}/worksheet" Target="worksheets/${name}.xml"/>`).join("")}</Relationships>`,
    ...Object.fromEntries(
      names.map((name) => [
        `xl/worksheets/${name}.xml`,
        `<worksheet><sheetData>${Object.entries(sheets[name]).map(rowXml).join("")}</sheetData></worksheet>`,
      ]),
    ),
  });
}

const objects = ROWS.slice(1).map((row) =>
  Object.fromEntries(row.map((cell, index) => [ROWS[0][index], cell])),
);

test.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${text()}`)],
  ["UTF-16 with tabs", iconv.encode(text("\t", "\r\n"), "utf-16le", { addBOM: true })],
  ["UTF-16 without a mark", iconv.encode(text(), "utf-16be")],
  [
    "Windows-1252 with semicolons and decimal commas",
    iconv.encode(text(";").replaceAll(".", ","), "windows-1252"),
  ],
  ["Mac Roman with bare CR", iconv.encode(text(",", "\r"), "macintosh")],
  [
    "UTF-8 and Windows-1252 in one line",
    Buffer.from(
      Buffer.from(text()).toString("latin1").replace("Deutscher Name", "Deutscher Name (gebr\xe4uchlich)"),
      "latin1",
    ),
  ],
  ["JSON whose keys differ in case", JSON.stringify(objects).replace("Deutscher Name", "deutscher name")],
  ["decomposed umlauts", text().normalize("NFD")],
  ["Excel's sep= line", `sep=;\n${text(";")}`],
  ["a JSON list", JSON.stringify(objects)],
  ["a wrapped JSON list", JSON.stringify({ count: 2, plants: objects })],
  ["JSON below a comment", `// from https://example.org\n${JSON.stringify(objects)}`],
  ["a fenced block", `\`\`\`csv\n${text()}\`\`\`\n`],
  ["JSON lines", objects.map((item) => JSON.stringify(item)).join("\n")],
  ["a zipped table", zip({ "list.csv": text(), "__MACOSX/._list.csv": "" })],
  ["XLSX", workbook({ Liste: { 1: ROWS[0], 2: ROWS[1], 3: ROWS[2] } })],
])("a list saved as %s gives the same plants", async (_, content) => {
  expect((await read(content)).plants).toEqual(PLANTS);
});

test("another alphabet's code page gets a warning, and is read once it is named", async () => {
  const bytes = iconv.encode("Latin name,Other names\nAllium sativum,чеснок", "windows-1251");
  expect((await read(bytes)).problems).toMatchObject([{ message: expect.stringContaining("--encoding") }]);
  expect((await read(bytes, { encoding: "windows-1251" })).plants).toMatchObject([
    { alternateName: "чеснок" },
  ]);
});

test("every sheet of a workbook is read, unless one is named", async () => {
  const bytes = workbook({
    Info: { 1: ["Stand 2026"] },
    Obst: { 3: ROWS[0], 4: ROWS[1] },
    Beet: { 2: ROWS[0], 3: ROWS[2], 7: ["Zea mays", "Mais", "viel"] },
  });
  expect(await read(bytes)).toMatchObject({
    plants: [...PLANTS, { name: "Zea mays" }],
    problems: [{ message: expect.stringContaining('"Info"') }, { sheet: "Beet", row: 7, column: "Höhe (m)" }],
  });
  expect((await read(bytes, { sheet: "obst" })).plants).toEqual([PLANTS[0]]);
  await expect(read(bytes, { sheet: "Wald" })).rejects.toThrow("Its sheets: Info, Obst, Beet");
});

describe("a file that is not read says why", () => {
  test.each([
    ["nothing", "", /empty/],
    ["a PDF", "%PDF-1.7", /PDF.*XLSX or CSV/],
    ["a cut-off .xls", Buffer.from("d0cf11e0a1b11ae1", "hex"), /damaged workbook/],
    ["an .odt", zip({ "content.xml": "<office:body><office:text/></office:body>" }), /\.odt.*XLSX or CSV/],
    ["a .docx", zip({ "word/document.xml": "" }), /Word/],
    ["a web page without a table", "<!doctype html><p>Zea mays", /HTML/],
    ["a cut-off archive", zip({ "list.csv": text() }).slice(0, 60), /damaged/],
    ["cut-off JSON", '[{"name": "Zea', /not valid JSON/],
    ["an open quote", `${text()}"Zea mays,Mais,2\nAllium cepa,Zwiebel,1`, /Row 4 opens a quote/],
    ["a huge cell", `${text()}Zea mays,${"a".repeat(MAX_CELL_LENGTH + 1)},1`, /Row 4 .*250000/],
    ["deep JSON", "[".repeat(MAX_JSON_DEPTH + 1) + "]".repeat(MAX_JSON_DEPTH + 1), /nested/],
  ])("%s", async (_, content, cause) => {
    await expect(read(content)).rejects.toMatchObject({
      name: "UnreadableFileError",
      message: expect.stringMatching(cause),
    });
  });

  test("an archive that unpacks past the limit", async () => {
    const bytes = zipSync({ "list.csv": new Uint8Array(MAX_UNPACKED_BYTES + 1) }, { level: 1 });
    await expect(read(bytes)).rejects.toThrow("unpacks to more than 300 MB");
  });
});
