import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SMALL_CATALOGUE } from "../known-for-test.ts";
import { read } from "../read-for-test.ts";
import { checkName } from "./check-name.ts";

async function readName(header, text) {
  const { plants, problems, doubts } = await read(
    `${header}\tHeight (cm)\n"${text.replaceAll('"', '""')}"\t10`,
  );
  return {
    plant: plants.find(({ height }) => height),
    codes: problems.map(({ code }) => code),
    candidates: doubts[0]?.candidates.map(({ uniqueName }) => uniqueName),
  };
}

describe("in a column of Latin names", () => {
  test.each([
    ["Acer palmatum Thunb.", "Acer palmatum"],
    ["ACER PALMATUM", "Acer palmatum"],
    ["Malus domestica Borkh", "Malus domestica"],
    ["Picea sitchensis (Bong.) Carrière", "Picea sitchensis"],
    ["Aloe vera (L.) Burm. f.", "Aloe vera"],
    ["Phormium tenax J.R. Forst. & G. Forst.", "Phormium tenax"],
    ["Hebe salicifolia Hook. f. var. paludosa (Cockayne) de Lange", "Hebe salicifolia paludosa"],
    ["Fuchsia magellanica Lam., 1788", "Fuchsia magellanica"],
    ["Foeniculum vulgare ssp.vulgare var.azoricum", "Foeniculum vulgare azoricum"],
    ["Brassica oleracea (Acephala Group) 'Redbor'", "Brassica oleracea acephala 'Redbor'"],
    ["Mentha aquatica x M. spicata", "Mentha aquatica x Mentha spicata"],
    ["Lavandula angustifolia (in Sorten)", "Lavandula angustifolia"],
    ["Aspidistra elatior", "Aspidistra elatior"],
    ["1. Quercus robur*", "Quercus robur"],
    ["Aeonium decorum varieties", "Aeonium decorum"],
    ["Arctostaphylos uva ursi", "Arctostaphylos uva-ursi"],
    ["Salvia spp.", "Salvia"],
    ["malus domestica topaz", "Malus domestica 'Topaz'"],
    ["<i>Rosa</i> 'Peace'", "Rosa 'Peace'"],
    ["Leek", "Allium porrum"],
  ])("%s is %s", async (text, name) => {
    expect(await readName("Latin name", text)).toEqual({ plant: { name, height: 10 }, codes: [] });
  });

  test.each([
    ["Rosa KNOCK OUT ('Radrazz')", { name: "Rosa 'Radrazz'", alternateName: "KNOCK OUT" }],
    ["Rosa Gertrude Jekyll = 'Ausbord'", { name: "Rosa 'Ausbord'", alternateName: "Gertrude Jekyll" }],
    ["Rosa 'Korbin' Iceberg®", { name: "Rosa 'Korbin'", alternateName: "Iceberg" }],
    ["Thymus vulgaris - common thyme", { name: "Thymus vulgaris", commonNameEn: ["common thyme"] }],
    ["Lauch (Allium porrum)", { name: "Allium porrum", commonNameDe: ["Lauch"] }],
  ])("%s keeps its other name", async (text, plant) => {
    expect(await readName("Latin name", text)).toEqual({ plant: { ...plant, height: 10 }, codes: [] });
  });

  test.each([
    ["Solanum lycopersicum Tumbling Tom", "Solanum lycopersicum 'Tumbling Tom'", "guessed-cultivar"],
    ["Acer palmatum Thunb. Bloodgood", "Acer palmatum 'Bloodgood'", "guessed-cultivar"],
    ["Lavandula angustifolia L. Hidcote", "Lavandula angustifolia 'Hidcote'", "guessed-cultivar"],
    ["Fuchsia Mrs. Popple", "Fuchsia 'Mrs. Popple'", "guessed-cultivar"],
    ["Salvia guaranitica Black and Blue", "Salvia guaranitica 'Black and Blue'", "guessed-cultivar"],
    ["Rosa Bonica®", "Rosa 'Bonica'", "guessed-cultivar"],
    ["Malus domestica 'Topaz' auf M9", "Malus domestica 'Topaz'", "ignored-words"],
    ["Malus domestica [Syn Malus pumila]", "Malus domestica", "ignored-words"],
    ["Malus domestica 'Gala', 'Fuji'", "Malus domestica 'Gala'", "several-plants"],
    ["Malus domestica (syn. Malus pumila)", "Malus domestica", "ignored-words"],
    ["Solanum lycopersicum 'Sungold'", "Solanum lycopersicum 'Sungold'", "near-twin"],
  ])("%s is %s, with a warning", async (text, name, code) => {
    expect(await readName("Latin name", text)).toMatchObject({ plant: { name }, codes: [code] });
  });

  test.each([
    ["Ribes rubrum rot", "says-more", "Ribes rubrum 'Rot'"],
    ["Acer palmatum (dwarf)", "says-more", "Acer palmatum 'Dwarf'"],
    ["Rosa canina and related species", "says-more", "Rosa canina"],
    ["Malus domestica on M9", "stock-details", "Malus domestica"],
    ["Acer palmatum 80-100 cm", "stock-details", "Acer palmatum"],
    ["Acer palmatum C3", "stock-details", "Acer palmatum"],
    ["Tagetes patula, T. erecta", "several-plants", "Tagetes erecta"],
    ["Lavendula angustifolia", "near-twin", "Lavandula angustifolia"],
    ["Ribes rubrun", "near-twin", "Ribes rubrum"],
    ["Solanum lycopersicon", "near-twin", "Solanum lycopersicum"],
    ["Lavendula stoechas", "near-twin", "Lavandula stoechas"],
    ["Solanum tuberosa 'Linda'", "near-twin", "Solanum tuberosum 'Linda'"],
    ["Solanum lycopersicum 'Berner-Rose'", "near-twin", "Solanum lycopersicum 'Berner Rose'"],
    ["Tomate Omas Rote", "says-more", "Solanum lycopersicum 'Omas Rote'"],
  ])("%s is asked about", async (text, code, candidate) => {
    expect(await readName("Latin name", text)).toEqual({
      codes: [code],
      candidates: expect.arrayContaining([candidate]),
    });
  });

  test.each(["Various genera", "Green manure", "Virginia sweetspire"])("%s founds no genus", async (text) => {
    expect((await read(`Latin name,Height (cm)\n${text},10`)).plants).toEqual([]);
  });

  test("a missing species is added, but without values that may be of one form of it", async () => {
    expect(await read("Latin name,Family,Height (m)\nGnetum gnemon (male),Gnetaceae,3")).toMatchObject({
      plants: [expect.toSatisfy(({ name, family, height }) => name === "Gnetum gnemon" && family && !height)],
      doubts: [{ taken: null, message: expect.stringContaining("without the row's values") }],
    });
  });

  test("a flora's citations are authors, in all their shapes", async () => {
    const names = [
      "Erigeron hessii G.L. Nesom",
      "Opuntia dillenii (Ker Gawl.) Haw.",
      "Abronia villosa S. Watson",
      "Rosa myriadenia Greene, nom. inq.",
      "Phippsia algida (Sol.) R. Br.",
      "Ulva clathratioides L.G. Kraft, Kraft, & R.F. Waller",
    ];
    const { plants, problems } = await read(
      ["Latin name\tNo", ...names.map((name) => `${name}\t1`)].join("\n"),
    );
    expect(plants.map(({ name }) => name)).toEqual(names.map((name) => name.split(" ", 2).join(" ")));
    expect(problems).toEqual([]);
  });

  test("a column that raises its epithets has species, not cultivars", async () => {
    const { plants } = await read(
      "Latin name\nCalathea Crocata\nOxalis Triangularis\nStephanotis Floribunda\nHosta Blue Angel",
    );
    expect(plants.map(({ name }) => name)).toEqual([
      "Calathea crocata",
      "Oxalis triangularis",
      "Stephanotis floribunda",
      "Hosta 'Blue Angel'",
    ]);
  });

  test("a bare surname is an author only where the column cites authors", async () => {
    const names = async (others) =>
      (await read(`Latin name\n${others}\nRumex acetosa Whitfield`)).plants.at(-1).name;
    expect(await names("Zea mays L.\nAbies alba Mill.")).toBe("Rumex acetosa");
    expect(await names("Zea mays\nAbies alba")).toBe("Rumex acetosa 'Whitfield'");
  });
});

describe("in a column of common names", () => {
  test.each([
    ["Tomatoes", "Solanum lycopersicum"],
    ["Tomatensamen", "Solanum lycopersicum"],
    ["Apple tree", "Malus domestica"],
    ["Potato, sweet", "Ipomoea batatas"],
    ["Bean, runner", "Phaseolus coccineus"],
    ["Beans (French)", "Phaseolus vulgaris"],
    ["Swede / Rutabaga", "Brassica napus napobrassica"],
    ["Tomato 'Sungold'", "Solanum lycopersicum cerasiforme 'Sungold'"],
    ["Sungold tomato", "Solanum lycopersicum cerasiforme 'Sungold'"],
    ["Thymus vulgaris", "Thymus vulgaris"],
  ])("%s is %s, and renames nothing", async (text, name) => {
    expect(await readName("Plant", text)).toEqual({ plant: { name, height: 10 }, codes: [] });
  });

  test.each([
    ["Carrot 'Flyaway'", "Daucus carota sativus 'Flyaway'", "guessed-species"],
    ["Topaz", "Malus domestica 'Topaz'", "guessed-plant"],
    ["Marigold", "Calendula officinalis", "guessed-plant"],
  ])("%s is guessed to be %s", async (text, name, code) => {
    expect(await readName("Plant", text)).toMatchObject({ plant: { name }, codes: [code] });
  });

  test.each([
    ["Mint", "ambiguous-common-name", "Mentha x piperita"],
    ["Leeks and carrots", "ambiguous-common-name", "Allium porrum"],
    ["Potato vine", "says-more", "Solanum tuberosum"],
    ["Strawberry tree", "says-more", "Fragaria x ananassa"],
    ["Runer bean", "unknown-common-name", "Phaseolus coccineus"],
    ["Japanese lavender", "unknown-common-name", "Lavandula angustifolia"],
    ["Kartofel", "unknown-common-name", "Solanum tuberosum"],
  ])("%s is asked about", async (text, code, candidate) => {
    expect(await readName("Plant", text)).toEqual({
      codes: [code],
      candidates: expect.arrayContaining([candidate]),
    });
  });

  test.each([
    ["Bean", "Runner", "Phaseolus coccineus"],
    ["Bean", "Broad", "Vicia faba"],
    ["Tomatoes", "Brandywine Tomato", "Solanum lycopersicum 'Brandywine'"],
    ["Tomato", "Solanum cheesmaniae", "Solanum cheesmaniae"],
    ["Herbs", "Thyme", "Thymus vulgaris"],
    ["Bean", "Broad bean Hangdown", "Vicia faba 'Hangdown'"],
    ["Tomato", "i.S.", "Solanum lycopersicum"],
    ["Tomato", "Strawberry", undefined],
  ])("%s of the variety %s is %s", async (crop, variety, name) => {
    expect((await read(`Crop,Variety\n${crop},${variety}`)).plants[0]?.name).toBe(name);
  });
});

test("a variety that bears another plant's name is a cultivar, with that plant offered", async () => {
  expect((await read("Crop,Variety\nKale,Lavender")).doubts).toMatchObject([
    {
      taken: "Brassica oleracea sabellica 'Lavender'",
      candidates: [{ id: null }, { uniqueName: "Lavandula angustifolia" }],
    },
  ]);
});

describe("a common name beside a Latin one", () => {
  const heights = async (rows) => {
    const { plants } = await read(`Latin name,Common name,Height (cm)\n${rows}`);
    return plants.map(({ name, height }) => `${name} ${height}`);
  };

  test("leads to the variety that it names", async () => {
    expect(await heights("Brassica oleracea,Kale,60\nBrassica oleracea,Cabbage,40")).toEqual([
      "Brassica oleracea sabellica 60",
      "Brassica oleracea capitata 40",
    ]);
    expect(await heights("Daucus carota,carrot,30")).toEqual(["Daucus carota 30"]);
  });

  test("guesses no species for a genus", async () => {
    expect(await heights("Allium,Leek 'Purple Sensation',90")).toEqual(["Allium 'Purple Sensation' 90"]);
  });

  test("is remarked on if it could be a cultivar's, or is another plant's", async () => {
    const { doubts } = await read(
      "Latin name,Common name,Height (cm)\nSolanum lycopersicum,Micro Tom,15\nRosa canina,Leek,200",
    );
    expect(doubts.map(({ candidates }) => candidates[1].uniqueName)).toEqual([
      "Solanum lycopersicum 'Micro Tom'",
      "Allium porrum",
    ]);
    expect(await heights("Acer palmatum,Kugelahorn,500")).toEqual([]);
  });

  test("keeps a cultivar's values from its species", async () => {
    expect(await heights("Solanum lycopersicum,Tiny Tim Tomato,30")).toEqual([]);
    expect(
      await heights("Solanum lycopersicum,Tomato Roma,90\nSolanum lycopersicum,Tomato 'Matina',180"),
    ).toEqual(["Solanum lycopersicum 'Roma' 90", "Solanum lycopersicum 'Matina' 180"]);
  });

  test.each([
    ["Ipomoea batatas", "Potato, sweet", ["sweet potato"]],
    ["Nigella sativa", "black cumin / kalonji", ["black cumin", "kalonji"]],
    ["Polygonum paronychia", "Beach/Dune Knotweed", ["Beach/Dune Knotweed"]],
    ["Achillea millefolium 'Paprika'", "Yarrow, Paprika", ["Yarrow"]],
    ["Perilla frutescens", "<b>shiso</b>&nbsp;(plant)", ["shiso"]],
  ])("%s is called %s", async (latin, text, commonNameEn) => {
    expect((await read(`Latin name,English name\n${latin},"${text}"`)).plants).toEqual([
      { name: latin, commonNameEn },
    ]);
  });
});

test("no word after a species' name lets a row write to the species without a warning", async () => {
  const word = fc.constantFrom(
    "rot",
    "Tom",
    "Little Gem",
    "(dwarf)",
    "M9",
    "5 l",
    "- mixed",
    "®",
    "F1",
    "/",
    "'",
    "100",
    "auf",
  );
  await fc.assert(
    fc.asyncProperty(fc.array(word, { minLength: 1, maxLength: 4 }), async (words) => {
      fc.pre(words.some((own) => /\w/.test(own)));
      const { plant, codes } = await readName("Latin name", `Ribes rubrum ${words.join(" ")}`);
      expect(plant?.name === "Ribes rubrum" && codes.length === 0).toBe(false);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("any text is read or asked about", () => {
  const piece = fc.oneof(
    fc.constantFrom("Rosa", "canina", "x", "'", "(", ")", "L.", "var.", "=", ",", "Tomato", " "),
    fc.string({ unit: "binary", maxLength: 4 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      const { uniqueName, doubt } = checkName(pieces.join(" "), SMALL_CATALOGUE, "de");
      expect(uniqueName ?? doubt).toEqual(expect.any(String));
    }),
    { seed: 1, numRuns: 500 },
  );
});
