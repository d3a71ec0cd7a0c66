import { CFB, utils, write } from "@e965/xlsx";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { openFile } from "./open-file.ts";

const rateHeader = (rows) => Number(rows.some((row) => row.includes("Name")));
const open = async (content) => (await openFile(Buffer.from(content), { rateHeader })).grids;

function workbook(sheets, bookType = "xlsx", settings = {}) {
  const book = Object.assign(utils.book_new(), { Workbook: settings });
  for (const [name, { rows, merges = [] }] of Object.entries(sheets)) {
    const sheet = {
      ...utils.aoa_to_sheet(rows),
      "!merges": merges.map((range) => utils.decode_range(range)),
    };
    utils.book_append_sheet(book, sheet, name);
  }
  return write(book, { bookType, type: "buffer" });
}

function edited(bytes, path, edit) {
  const files = unzipSync(bytes);
  return zipSync({ ...files, [path]: strToU8(edit(Buffer.from(files[path]).toString())) });
}

const number = (v, z) => ({ t: "n", v, z });

describe.each(["xlsx", "xlsb", "xls", "xlml", "ods", "fods"])("a workbook saved as %s", (type) => {
  test("has its merged cells filled down, but not across", async () => {
    const rows = [["Bäume"], ["Name", "Height"], [null, "m"], ["Oak", 30], [null, 25], []];
    const [grid] = await open(workbook({ A: { rows, merges: ["A1:B1", "A2:A3", "A4:A6"] } }, type));
    expect(grid.rows).toEqual([
      ["Bäume", ""],
      ["Name", "Height"],
      ["", "m"],
      ["Oak", "30"],
      ["Oak", "25"],
    ]);
  });
});

test.each(["xlsx", "xlsb", "xls"])("%s gives units, months, errors and hidden sheets", async (type) => {
  const rows = [[number(4.25, '0 "m"'), number(45_352, "mmm"), { t: "e", v: 7 }]];
  const settings = { Sheets: [{ Hidden: 0 }, { Hidden: 1 }] };
  expect(await open(workbook({ Now: { rows }, Old: { rows } }, type, settings))).toMatchObject([
    {
      sheet: "Now",
      isHidden: false,
      rows: [["4.25 m", "March", ""]],
      faults: [
        { row: 1, column: 2, code: "error-cell", wording: { en: expect.stringContaining("#DIV/0!") } },
      ],
    },
    { sheet: "Old", isHidden: true },
  ]);
});

describe("XLSX", () => {
  const SHEET = "xl/worksheets/sheet1.xml";
  const formulas = edited(workbook({ A: { rows: [["x"]] } }), SHEET, (xml) =>
    xml.replace("</row>", '<c r="B1"><f>1+1</f><v/></c><c r="C1"><f>1-1</f><v>0</v></c>$&'),
  );

  test("a formula without a result is a fault, and one that gives 0 is not", async () => {
    expect(await open(formulas)).toMatchObject([
      { rows: [["x", "", "0"]], faults: [{ column: 1, code: "uncalculated-formula" }] },
    ]);
  });

  test("0 is no result in a workbook that asks to be calculated", async () => {
    const bytes = edited(formulas, "xl/workbook.xml", (xml) =>
      xml.replace("</sheets>", '$&<calcPr fullCalcOnLoad="1"/>'),
    );
    expect(await open(bytes)).toMatchObject([
      { rows: [["x", "", ""]], faults: [{ column: 1 }, { column: 2 }] },
    ]);
  });

  test("formatting does not widen a sheet", async () => {
    const bytes = edited(workbook({ A: { rows: [["x"]] } }), SHEET, (xml) =>
      xml
        .replace(/ref="A1"/, 'ref="A1:XFD1048576"')
        .replace("</row>", '<c r="XFD1" s="0"/>$&<row r="1048576"/>'),
    );
    expect(await open(bytes)).toMatchObject([{ rows: [["x"]] }]);
  });

  test("a chart sheet is passed over", async () => {
    const bytes = edited(
      workbook({ Chart: { rows: [[1]] }, A: { rows: [["x"]] } }),
      "xl/_rels/workbook.xml.rels",
      (xml) => xml.replace('relationships/worksheet"', 'relationships/chartsheet"'),
    );
    expect(await open(bytes)).toMatchObject([{ sheet: "A" }]);
  });

  test("a sheet that cannot be read is not lost in silence", async () => {
    const { [SHEET]: _, ...files } = unzipSync(workbook({ A: { rows: [[1]] }, B: { rows: [[2]] } }));
    await expect(open(zipSync(files))).rejects.toThrow("damaged workbook");
  });
});

describe("ODS", () => {
  const ods = (rows, styles = "") =>
    zipSync({
      "content.xml":
        strToU8(`<office:document-content><office:automatic-styles>${styles}</office:automatic-styles>
        <office:body><office:spreadsheet><table:table table:name="A &amp; B" table:style-name="ta1">${rows}</table:table>
        </office:spreadsheet></office:body></office:document-content>`),
    });
  const row = (cells, repeats = 1) =>
    `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`;
  const cell = (attributes, shown) =>
    `<table:table-cell ${attributes}${shown ? `><text:p>${shown}</text:p></table:table-cell>` : "/>"}`;
  const float = (value) => `office:value-type="float" office:value="${value}"`;
  const WIDE = 'table:number-columns-repeated="16384"';

  test("units and months are taken from what a cell shows", async () => {
    const cells = [
      cell(float(4.25), "4 m"),
      cell(float(1500), "1,5 kg"),
      cell('office:value-type="percentage" office:value="0.855"', "86 %"),
      cell('office:value-type="date" office:date-value="2024-03-01"', "Mär 24"),
      cell(float(7)),
      cell('office:value-type="string" office:string-value="Oak"'),
    ];
    expect(await open(ods(`<table:table-row/>${row(cells.join(""))}`))).toMatchObject([
      { rows: [[], ["4.25 m", "1,5 kg", "85.5%", "March", "7", "Oak"]] },
    ]);
  });

  test("errors, formulas without a result and hidden sheets are marked", async () => {
    const cells =
      cell('table:formula="of:=x()" office:value-type="string"', "Err:502") + cell('table:formula="of:=1"');
    const style =
      '<style:style style:name="ta1"><style:table-properties table:display="false"/></style:style>';
    expect(await open(ods(row(cells), style))).toMatchObject([
      { sheet: "A & B", isHidden: true, faults: [{ code: "error-cell" }, { code: "uncalculated-formula" }] },
    ]);
  });

  test("a million empty rows cost nothing", async () => {
    const [grid] = await open(ods(row(cell(float(1), "1") + cell(WIDE), 2) + row(cell(WIDE), 1_048_574)));
    expect(grid.rows).toEqual([["1"], ["1"]]);
  });

  test.each([
    ["rows", row(cell(float(1), "1"), 1_048_576)],
    ["cells", row(cell(`${WIDE} ${float(1)}`, "1"), 400_000)],
  ])("a value repeated in too many %s is refused", async (what, rows) => {
    await expect(open(ods(rows))).rejects.toThrow(new RegExp(`more than \\d+ ${what}`));
  });
});

test("a web page's table is read as text, with or without end tags", async () => {
  const page = `<html><body><table style=a:b;c:d><thead><tr><th>Name<th>Zone<th>Height
    <tr><td rowspan=2><i>S&uuml;&#223;kirsche</i></td> <td>5-9</td><td>0,5</td></tr><tr><td>4<td>`;
  expect(await open(page)).toMatchObject([
    {
      rows: [
        ["Name", "Zone", "Height"],
        ["Süßkirsche", "5-9", "0,5"],
        ["Süßkirsche", "4", ""],
      ],
    },
  ]);
});

test.each([
  ["EncryptedPackage", /password/],
  ["WordDocument", /Word document/],
])("an Office file with the stream %s says what it is", async (stream, cause) => {
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, stream, Buffer.alloc(16));
  await expect(open(CFB.write(file, { type: "buffer" }))).rejects.toThrow(cause);
});
