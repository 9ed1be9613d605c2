// A number with its unit, or a position by frame or from midships, in the unit of the field that it is typed in.

import { isNumber, numberIn, plain } from "./numbers.js";

const GRAVITY = 9.81;
// Each unit's names, with its size among its like. A field's own unit is matched by case, since kn is not kN.
const DIMENSIONS = [
  { "m 米": 1, "cm 厘米": 0.01, "mm 毫米": 0.001, "ft 英尺": 0.3048, "in 英寸": 0.0254 },
  { "t 吨 tonne tonnes": 1, "kg 千克 公斤": 0.001 },
  { "kN 千牛": 1, "N 牛": 0.001, daN: 0.01, "tf 吨力": GRAVITY, kgf: GRAVITY / 1000 },
  { "m2 平方米": 1, cm2: 1e-4, mm2: 1e-6 },
  { "m3 立方米": 1, "L 升": 0.001 },
  { "t/m3 g/cm3": 1, "kg/m3": 0.001 },
  { "N/mm2 MPa": 1 },
  { "km/h": 1, "m/s": 3.6, "kn knots 节": 1.852 },
  { "° deg 度": 1 },
].map((units) => new Map(Object.entries(units).flatMap(([names, size]) => names.split(" ").map((n) => [n, size]))));

const bare = (unit) => unit.normalize("NFKC").replace(/[\s^]/g, "");
const sizeIn = (units, name) => [...units].find(([each]) => each.toLowerCase() === bare(name).toLowerCase())?.[1];
export const isUnit = (name) => DIMENSIONS.some((units) => sizeIn(units, name));

/** How many of the field's units one of the typed is. */
function ratio(typed, unit = "") {
  if (unit && bare(typed) === bare(unit)) return 1;
  const units = DIMENSIONS.find((each) => each.has(bare(unit)));
  return units && sizeIn(units, typed) && sizeIn(units, typed) / units.get(bare(unit));
}

const WITH_UNIT = /^([\d\s.,'+-]*[\d.](?:e[+-]?\d+)?) ?([\p{L}°%].*)$/iu;
const FRAME = "(?:#|fr\\.?|frame|肋位|号肋位|号肋骨|号)";
const BY_FRAME = new RegExp(`^(?:${FRAME} ?(-?\\d+(?:\\.\\d+)?)|(-?\\d+(?:\\.\\d+)?) ?${FRAME}) ?(?:([+-]) ?(.+))?$`, "i");
const MIDSHIPS = "(?:a?midships?|ms|⊗|舯|船中|船舯)";
const SIGNED = new RegExp(`^${MIDSHIPS} ?(?:([+前])|([-后])) ?(.+)$`, "i");
const WORDED = new RegExp(`^(.+?) ?(?:(fwd|forward)|(aft|abaft))(?: of)? ${MIDSHIPS}$`, "i");

export const isPosition = (text) => [BY_FRAME, SIGNED, WORDED].some((form) => form.test(plain(text)));
const rounded = (number) => Number(number.toPrecision(12));

/**
 * `{value, isConverted}`, or `{doubt}` with the key of the words that say why not, or `{}` for what is no number.
 * `ship` has the length and the frames, and `amongCommas` is as for `numberIn`.
 */
export function measureIn(typed, node, { ship = {}, amongCommas = false } = {}) {
  const text = plain(typed);
  if (!isPosition(text)) return quantity(text, node, amongCommas);
  if (!node.is_along) return { doubt: "not_along" };
  const found = BY_FRAME.test(text) ? atFrame(text, ship, amongCommas) : fromMidships(text, ship, amongCommas);
  return isNumber(found.value) ? { value: rounded(found.value), isConverted: true } : found;
}

function quantity(text, { unit, is_share }, amongCommas) {
  const isBare = numberIn(text) !== undefined;
  const [, digits, name] = (!isBare && text.match(WITH_UNIT)) || [text, text, undefined];
  const factor = name === undefined ? 1 : name === "%" && is_share ? 0.01 : ratio(name, unit);
  if (!factor) return isUnit(name) ? { doubt: "other_unit" } : {};
  const value = numberIn(digits, { amongCommas, isSmallUnit: factor <= 0.001 });
  if (value === undefined) return /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(digits) ? { doubt: "two_readings" } : {};
  return factor === 1 ? { value } : { value: rounded(value * factor), isConverted: true };
}

/** Drawings give the distance past a frame in millimetres, and plans in metres. Only one can be less than a frame. */
function atFrame(text, { frame_spacing_m: spacing, frame_zero_m: zero }, amongCommas) {
  if (!isNumber(spacing)) return { doubt: "no_frames" };
  const [, after, before, sign, rest = "0"] = text.match(BY_FRAME);
  const past = quantity(rest, { unit: "m" }, amongCommas);
  if (!isNumber(past.value)) return past;
  const isBare = numberIn(rest) !== undefined;
  const isMillimetres = isBare && Number.isInteger(past.value) && past.value >= 10;
  const metres = isMillimetres ? past.value / 1000 : past.value;
  if (metres < 0 || (isBare && metres >= spacing)) return { doubt: "past_frame" };
  return { value: (isNumber(zero) ? zero : 0) + Number(after ?? before) * spacing + (sign === "-" ? -metres : metres) };
}

function fromMidships(text, { length_m: length }, amongCommas) {
  if (!isNumber(length)) return { doubt: "no_length" };
  const [signed, worded] = [text.match(SIGNED), text.match(WORDED)];
  const [isForward, rest] = signed ? [signed[1], signed[3]] : [worded[2], worded[1]];
  const away = quantity(rest, { unit: "m" }, amongCommas);
  if (!isNumber(away.value) || away.value < 0) return { doubt: away.doubt };
  return { value: length / 2 + (isForward ? away.value : -away.value) };
}

/** Several in one line. A comma between digits may part two numbers or be a decimal mark, so it is not read. */
export function measuresIn(text, node, options) {
  const words = plain(text.replace(/[，、]/g, " ")).split(/,?[\s;]+|,$/);
  const entries = isPosition(text) ? [plain(text)] : [];
  for (const word of entries.length ? [] : words.filter(Boolean))
    entries.push(entries.length && isUnit(word) ? `${entries.pop()} ${word}` : word);
  const found = entries.map((entry) => (entry.includes(",") ? {} : measureIn(entry, node, options)));
  // In "100 200 cm" the unit may be meant for both.
  const isMixed = found.some((each, index) => each.isConverted && !isPosition(entries[index]));
  const isUnread = (entry) => (isMixed && numberIn(entry) !== undefined) || entries.some(isLoose);
  return found.map((each, index) => (isUnread(entries[index]) ? undefined : each.value) ?? entries[index]);
}

const isLoose = (entry) => !/\d/.test(entry); // Such as the "aft" or the "+" that belongs to a number beside it.

/** A cell's text with what its column's heading says of it: a unit, frames, or midships. */
export function underHeading(text, heading, node) {
  if (node.type !== "number" || !/^[\d\s.,'+-]*\d$/.test(plain(text))) return text;
  const words = plain(heading);
  const unit = unitInHeading(words);
  const measured = unit && ratio(unit, node.unit) !== 1 ? `${plain(text)} ${unit}` : text;
  if (!node.is_along) return measured;
  if (/舯|船中|⊗|\ba?midships?\b/i.test(words)) {
    // Offices differ on which way is positive, so the heading must say.
    const isForward = /(fwd|forward) ?(\+|positive)|\+ ?(fwd|forward)|[前首艏]为?正|[前首艏] ?\+/i.test(words);
    return isForward ? `MS${plain(measured).replace(/^(?![+-])/, "+")}` : `${measured} (${words})`;
  }
  return !unit && /\b(frames?|fr)\b|肋|#/i.test(words) ? `#${plain(text)}` : measured;
}

/** The unit that ends a heading, as in "Mass (kg)", "Mass, kg" or "质量/kg". */
export function unitInHeading(heading) {
  const bracketed = [...plain(heading).matchAll(/[([]([^()[\]]+)[)\]]/g)].map((match) => match[1].trim());
  const endings = [...plain(heading).matchAll(/[\s,/_]|\p{sc=Han}(?=[a-z])/giu)].map((match) =>
    plain(heading).slice(match.index + 1),
  );
  return [...bracketed, ...endings].find((name) => name !== "in" && isUnit(name));
}
