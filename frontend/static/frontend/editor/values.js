// A field's value as text, and back. Text that cannot be read is kept as it is, and the server names its fault.

import { measureIn, measuresIn } from "./measures.js";
import { plain } from "./numbers.js";
import { say } from "./page.js";
import { isBlank, pathOf, read } from "./paths.js";
import { store } from "./store.js";

export const namesIn = (list) => [
  ...new Set((read(store.data, pathOf(list)) ?? []).map((item) => item.name).filter(Boolean)),
];

export function optionsOf(node) {
  if (node.names_from) return namesIn(node.names_from).map((name) => ({ value: name, label: name }));
  if (node.type === "flag")
    return [
      { value: true, label: say("yes") },
      { value: false, label: say("no") },
    ];
  return node.options ?? node.item?.options ?? node.suggested ?? [];
}

export function textOf(node, value) {
  if (Array.isArray(value)) {
    const isNumeric = node.item.type === "number";
    return value
      .map((each) => textOf(isNumeric ? node.item : { ...node, type: "text" }, each))
      .join(isNumeric ? "  " : "; ");
  }
  return optionsOf(node).find((option) => option.value === value)?.label ?? (isBlank(value) ? "" : String(value));
}

/** One number of a point, an extent or a list. Of a point, only the first lies along the ship. */
export const partOf = ({ item, unit, is_along, parts }, index = 0) => ({
  ...item,
  unit,
  is_along: is_along && (parts?.length !== 3 || index === 0),
});

const ship = () => store.data.vessel ?? store.data.dock ?? {};
export const readingOf = (node, text, amongCommas) => measureIn(text, node, { ship: ship(), amongCommas });

/** `undefined` if the text is blank. */
export function valueOf(node, text, amongCommas = false) {
  if (!text.trim()) return undefined;
  if (node.type === "paragraphs") return text;
  if (node.type === "number") return readingOf(node, text, amongCommas).value ?? text.trim();
  if (node.item?.type === "number") return measuresIn(text, partOf(node), { ship: ship() });
  if (node.item)
    return text
      .split(/[;；]/)
      .filter((each) => each.trim())
      .map((each) => chosen(node, each));
  return chosen(node, text);
}

const simple = (text) =>
  plain(String(text))
    .toLowerCase()
    .replace(/[\s_-]+/g, " ");

/** An option is known by its code, or by its name in either language. */
function chosen(node, text) {
  const isIt = (option) =>
    [option.value, option.label, ...(option.names ?? [])].some((name) => simple(name) === simple(text));
  const options = optionsOf(node);
  const option = options.find(({ label }) => label === text.trim()) ?? options.find(isIt);
  return option ? option.value : text.trim();
}

export function isUnderstood(node, value) {
  if (value === undefined) return true;
  if (Array.isArray(value)) return value.every((each) => isUnderstood(node.item, each));
  if (node.type === "number") return typeof value === "number";
  return !["choice", "flag"].includes(node.type) || optionsOf(node).some((option) => option.value === value);
}
