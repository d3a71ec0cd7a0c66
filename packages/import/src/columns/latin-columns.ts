import { genusOf } from "../names/known-plant.ts";
import { isPlainlyLatin } from "../names/latin-look.ts";
import { isBinomial, isLatin, shareOf } from "../names/style.ts";
import { headerWords } from "./meaning.ts";
import { why } from "./messages.ts";
import { best } from "./survey.ts";
import type { Survey, SurveyedColumn } from "./survey.ts";

/** Such a column may be full of names, but not of the row's own plant. */
const OTHER_PLANTS =
  /\b(?:syn\w*|former|old|alt|companions?|friends?|foes?|enem\w+|antagonists?|neighbou?rs?|hosts?|parent\w*|rootstock|similar|look ?alikes?|confus\w+|alternatives?|replaces?|substitutes?|instead|related|pests?|diseases?|pollinat\w*|wildlife|avoid|with|follows?|after|before|image|photo|bild|url|link|file|family|familie|order|class|colou?r|scent|flavou?r|taste)\b|nachbar|verwechs|doppelg|ersatz|ähnlich|partner|unterlage|mischkultur|farbe|vorkultur|nachkultur|vorfrucht|schädling/i;

export const mayNameOwnPlant = ({ header }: SurveyedColumn): boolean =>
  !OTHER_PLANTS.test(headerWords(header).join(" "));

/** Below this share of Latin names, a column has common ones too. */
const ALL_LATIN = 0.9;

function judgeParts(survey: Survey): void {
  const { known } = survey;
  const isEpithets = (column: SurveyedColumn | undefined): boolean =>
    shareOf(
      column?.sample ?? [],
      (text) => /^(?:x )?[a-z-]+$/.test(text) && (known.latin.isEpithet(text) || isPlainlyLatin(text)),
    ) >= 0.6;
  const isGenera = (column: SurveyedColumn): boolean =>
    shareOf(
      column.sample,
      (text) => /^\p{Lu}\p{Ll}+$/u.test(text) && (known.latin.isGenus(text) || isPlainlyLatin(text)),
    ) >= 0.7;

  if (!survey.first("genus")) survey.headed("genus")[0]?.readAs("genus", why.header);
  if (!survey.first("genus", "uniqueName") && survey.headed("uniqueName").length === 0) {
    const { open } = survey;
    const next = ({ index }: SurveyedColumn): SurveyedColumn | undefined =>
      open.find((other) => other.index === index + 1);
    open.find((column) => isEpithets(next(column)) && isGenera(column))?.readAs("genus", why.cells);
  }
  const genus = survey.first("genus");
  if (!genus || survey.first("species")) return;
  const [headed] = survey.headed("species");
  if (headed) headed.readAs("species", why.header);
  else
    survey.open
      .find((column) => column.index === genus.index + 1 && isEpithets(column))
      ?.readAs("species", why.cells);
}

/** Whether a column of names stands beside it, and the catalogue puts most rows' two plants into different families. */
function namesOtherPlants(column: SurveyedColumn, survey: Survey): boolean {
  const { latin, common } = survey.known;
  const own = survey
    .headed("name", "commonName", "commonNameEn", "commonNameDe")
    .find((other) => other !== column);
  if (!own || /lat|bot|sci|wiss|tax|spec/i.test(column.header)) return false;
  const familyOf = (name: string): string | null | undefined => latin.plant(genusOf(name))?.family;
  const verdicts = column.rows.flatMap((row) => {
    const family = familyOf(column.cells.text(row));
    const families = common
      .called(own.cells.text(row))
      .flatMap(({ uniqueName }) => familyOf(uniqueName) ?? []);
    return family && families.length > 0 ? !families.includes(family) : [];
  });
  return verdicts.filter(Boolean).length > verdicts.length * 0.6;
}

function judgeWhole(survey: Survey): void {
  const { known } = survey;
  if (survey.first("uniqueName")) return;
  const latinShare = ({ sample }: SurveyedColumn): number => shareOf(sample, (text) => isLatin(text, known));
  const binomialShare = ({ sample }: SurveyedColumn): number =>
    shareOf(sample, (text) => isBinomial(text, known));
  const declared = survey.headed("uniqueName");
  const confirmed = declared.find((column) => binomialShare(column) >= 0.3);
  if (confirmed) return confirmed.readAs("uniqueName", why.header);

  // Beside a genus and its species, only a column that calls itself a name is the whole of them.
  const candidates = survey.first("species")
    ? survey.headed("name")
    : survey.open.filter((column) => mayNameOwnPlant(column) && !namesOtherPlants(column, survey));
  const score = (column: SurveyedColumn): number => {
    const isHeaded = column.meaning?.role === "name" || column.meaning?.role === "species";
    const binomials = binomialShare(column);
    // A column of bare genera is as likely the group that a row belongs to.
    return binomials === 0 ? 0 : (binomials + latinShare(column)) / 2 + (isHeaded ? 0.2 : 0);
  };
  const found = best(candidates, score, 0.55);
  if (found) {
    const share = latinShare(found.column);
    found.column.readAs(share >= ALL_LATIN ? "uniqueName" : "name", why.latinCells(share));
  } else {
    declared
      .find(({ sample }) => sample.length === 0 || sample.some((text) => /\p{L}/u.test(text)))
      ?.readAs("uniqueName", why.header);
  }
}

/** Finds the columns of Latin names and their parts, under any header or none. */
export function judgeLatinColumns(survey: Survey): void {
  judgeParts(survey);
  judgeWhole(survey);
  const cultivars = survey.headed("cultivar");
  const isVariety = ({ header }: SurveyedColumn): boolean =>
    /variet/i.test(header) && !/cultivar/i.test(header);
  const cultivar = survey.first("cultivar") ?? cultivars.find((column) => !isVariety(column)) ?? cultivars[0];
  if (cultivar && !cultivar.judgement) cultivar.readAs("cultivar", why.header);
  if (survey.first("subspecies")) return;
  const [subspecies] = survey.headed("subspecies");
  if (subspecies) subspecies.readAs("subspecies", why.header);
  else if (cultivar)
    survey.headed("cultivar").find(isVariety)?.readAs("subspecies", why.besideCultivar(cultivar.header));
}
