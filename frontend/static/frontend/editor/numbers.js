// Numbers as people type them and spreadsheets copy them. What could be read in two ways is not read.
// rules_core/plan/numbers.py reads the same forms, and tests/typed_numbers.py holds both to one table.

const WITH_POINT = /^[+-]?((\d+|[1-9]\d{0,2}([, ']\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?$/i;
const WITH_COMMA = /^[+-]?((\d+|[1-9]\d{0,2}([. ']\d{3})+)(,\d*)?|,\d+)(e[+-]?\d{1,3})?$/i;

/** Full-width digits and signs become plain ones. A superscript stays, or 10³ would become 103. */
export const plain = (text) =>
  text
    .replace(/[^²³¹⁰-⁹₀-₉①-⑨]+/g, (run) => run.normalize("NFKC"))
    .replace(/[−–—‐]/g, "-")
    .replaceAll("。", ".")
    .replaceAll("’", "'")
    .replace(/[\u200b\u200e\u200f\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .replace(/^ ?'+/, "")
    .trim();

/** Whether the text can only be a number with a decimal comma. */
export const hasDecimalComma = (text) => WITH_COMMA.test(plain(text)) && !WITH_POINT.test(plain(text));

/**
 * The number, or undefined. 1.100 has decimals and 1,100 is doubtful; in a unit as small as the millimetre it is the
 * other way round. Beside decimal commas, both are doubtful.
 */
export function numberIn(typed, { amongCommas = false, isSmallUnit = false } = {}) {
  const text = plain(typed);
  const withPoint = WITH_POINT.test(text) ? Number(text.replace(/[, ']/g, "")) : undefined;
  const withComma = WITH_COMMA.test(text) ? Number(text.replace(/[. ']/g, "").replace(",", ".")) : undefined;
  const areTwo = withPoint !== undefined && withComma !== undefined && withPoint !== withComma;
  if (areTwo && (amongCommas || text.includes(".") === isSmallUnit)) return undefined;
  return Number.isFinite(withPoint ?? withComma) ? (withPoint ?? withComma) : undefined;
}

/** To a tenth of a millimetre, which clears the residue of binary arithmetic. */
export const tidy = (metres) => Math.round(metres * 1e4) / 1e4 + 0;

export const isNumber = (value) => typeof value === "number";
export const areNumbers = (values) => Array.isArray(values) && values.length > 0 && values.every(isNumber);
