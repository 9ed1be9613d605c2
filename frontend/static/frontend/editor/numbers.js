// Numbers as people type them and spreadsheets copy them. What could be read in two ways is not read.

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const DECIMAL_COMMA = /^[+-]?\d+,\d+(e[+-]?\d+)?$/i;
const ONE_GROUP = (mark) => new RegExp(`^[+-]?[1-9]\\d{0,2}[${mark}]\\d{3}$`);
const GROUPED = [
  /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/,
  /^[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/,
  /^[+-]?[1-9]\d{0,2}(?:[ '’]\d{3})+(?:[.,]\d+)?$/,
];

/** Full-width digits and signs become plain ones. A superscript stays, or 10³ would become 103. */
export const plain = (text) =>
  text
    .replace(/[^²³¹⁰-⁹₀-₉]+/g, (run) => run.normalize("NFKC"))
    .replace(/[−–]/g, "-")
    .replaceAll("。", ".")
    .replace(/[\u200b\ufeff]/g, "")
    .trim();

/** Whether the text can only be a number with a decimal comma. */
export const hasDecimalComma = (text) => DECIMAL_COMMA.test(plain(text)) && !ONE_GROUP(",").test(plain(text));

/** The number, or undefined. Beside decimal commas (`amongCommas`), 1.100 is as doubtful as 1,100 always is. */
export function numberIn(text, { unit = "", is_share = false } = {}, amongCommas = false) {
  let digits = plain(text);
  if (is_share && digits.endsWith("%")) {
    const percent = numberIn(digits.slice(0, -1), {}, amongCommas);
    return percent === undefined ? undefined : Number((percent / 100).toPrecision(12));
  }
  if (unit && digits.endsWith(unit)) digits = digits.slice(0, -unit.length).trim();
  if (ONE_GROUP(amongCommas ? ",." : ",").test(digits)) return undefined;
  if (!PLAIN.test(digits)) {
    if (DECIMAL_COMMA.test(digits)) digits = digits.replace(",", ".");
    else if (GROUPED[0].test(digits)) digits = digits.replaceAll(",", "");
    else if (GROUPED[1].test(digits)) digits = digits.replaceAll(".", "").replace(",", ".");
    else if (GROUPED[2].test(digits)) digits = digits.replace(/[ '’]/g, "").replace(",", ".");
    else return undefined;
  }
  return Number.isFinite(Number(digits)) ? Number(digits) : undefined;
}

/** Several numbers in one line. A comma between digits may part two numbers or be a decimal mark, so it is not read. */
export function numbersIn(text, node) {
  const entries = plain(text.replace(/[，、]/g, " "))
    .split(/,?[\s;]+|,$/)
    .filter(Boolean);
  return entries.map((entry) => (entry.includes(",") ? undefined : numberIn(entry, node)) ?? entry);
}

/** To a tenth of a millimetre, which clears the residue of binary arithmetic. */
export const tidy = (metres) => Math.round(metres * 1e4) / 1e4 + 0;

export const isNumber = (value) => typeof value === "number";
export const areNumbers = (values) => Array.isArray(values) && values.length > 0 && values.every(isNumber);
