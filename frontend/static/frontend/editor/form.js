// Lays out the fields of a part of the plan.

import { control, noneBox, tupleControl } from "./controls.js";
import { button, html, newId } from "./dom.js";
import { checklist } from "./files.js";
import { importButton } from "./importing.js";
import { columnsTable, list } from "./lists.js";
import { say } from "./page.js";
import { pasteAcross } from "./pasting.js";
import { fieldsOf, isBlank, pathText, read, write } from "./paths.js";
import { change, store } from "./store.js";
import { namesIn } from "./values.js";
import { view } from "./view.js";

const CONTAINERS = new Set(["group", "union", "list", "map", "columns"]);

export const isContainer = (node) => CONTAINERS.has(node.type);
export const messages = (attributes = {}) => html("div", { class: "messages", id: newId(), ...attributes });
export const unitOf = (node) => node.unit && html("span", { class: "unit" }, ` (${node.unit})`);

function isShown(field, holder) {
  if (field.is_hidden) return false;
  return (
    !field.shown_when || !isBlank(holder?.[field.key]) || field.shown_when[1].includes(holder?.[field.shown_when[0]])
  );
}

/** The part's single values in a grid, then what it contains. `takes` picks fields by their node and path. */
export function fields(node, path, takes = () => true) {
  const holder = read(store.data, path);
  const shown = fieldsOf(node, holder).filter((field) => isShown(field, holder) && takes(field, [...path, field.key]));
  const single = shown.filter((field) => !isContainer(field));
  return [
    single.length > 0 &&
      html(
        "div",
        { class: "fields" },
        single.map((each) => field(each, [...path, each.key])),
      ),
    shown.filter(isContainer).map((each) => container(each, [...path, each.key], { takes })),
  ];
}

export function field(node, path) {
  const id = newId();
  const isOneControl = !["tuple", "choices"].includes(node.type);
  const none = noneBox(node, path);
  const oninput = ({ target }) => none && !none.contains(target) && (none.firstElementChild.checked = false);
  const title = html(
    isOneControl ? "label" : "span",
    { class: "title", for: isOneControl && id },
    node.title,
    unitOf(node),
  );
  return html(
    "div",
    {
      class: `field field-${node.upload ? "file" : node.parts?.length > 2 ? "point" : node.type}`,
      "data-path": pathText(path),
      "data-key": node.key,
      "data-holder": true,
      oninput,
    },
    html("div", { class: "caption" }, title, none, node.outlines && outlineButtons(node, path)),
    node.type === "tuple" ? tupleControl(node, path) : control(node, path, { id }),
    messages(),
  );
}

function outlineButtons(node, path) {
  const insert = (outline) => {
    change((data) => write(data, path, [read(data, path), outline].filter(Boolean).join("\n")));
    const box = document.getElementsByName(pathText(path))[0];
    const blank = box.value.indexOf("____");
    box.focus();
    box.setSelectionRange(blank, blank + 4);
  };
  const offer = (text, outline) =>
    button(text, () => insert(outline), { class: "link", "aria-label": `${text}: ${node.title}` });
  return html(
    "span",
    { class: "actions" },
    offer(say("outline_zh"), node.outlines.zh),
    offer(say("outline_en"), node.outlines.en),
  );
}

/** A container under its heading. One that is not a tab's own starts folded while it is empty. */
export function container(node, path, { takes, isTop = false } = {}) {
  const [text, value] = [pathText(path), read(store.data, path)];
  const attributes = { class: "block", "data-path": text, "data-holder": true };
  const title = html(
    "h2",
    {},
    node.title,
    node.type === "list" && value?.length > 0 && html("span", { class: "unit" }, ` ${value.length}`),
  );
  if (node.type === "list")
    return html("div", attributes, node.key === "attachments" && checklist(node, path), list(node, path, title));
  const content = [
    messages(),
    node.type === "map"
      ? map(node, path)
      : node.type === "columns"
        ? columnsTable(node, path)
        : fields(node, path, takes),
  ];
  const tools = node.type === "union" && html("div", { class: "actions" }, importButton(node, path));
  if (isTop || node.type === "map" || node.type === "union")
    return html("div", attributes, html("div", { class: "heading" }, title, tools), content);
  const clear =
    !isBlank(value) &&
    button(say("clear"), () => change((data) => write(data, path, undefined)), {
      class: "link clear",
      "aria-label": `${say("clear")}: ${node.title}`,
    });
  const open = view.open.get(text) ?? (!isBlank(value) || Boolean(node.shown_when) || path.length === 1);
  const summary = html(
    "summary",
    { name: text, onclick: (event) => view.open.set(text, !event.currentTarget.parentElement.open) },
    title,
  );
  return html("details", { ...attributes, open }, summary, clear, content);
}

/** A value for each name of another list, and for any name that is no longer there. */
function map(node, path) {
  const names = [
    ...new Set([...(node.names_from ? namesIn(node.names_from) : []), ...Object.keys(read(store.data, path) ?? {})]),
  ];
  if (!names.length) return html("p", { class: "hint" }, say("nothing_to_fill"));
  const targets = names.map((name) => ({
    node: { ...node.item, title: name, unit: node.unit },
    path: [...path, name],
  }));
  const boxes = targets.map((target, index) => {
    const box = field(target.node, target.path);
    box.addEventListener("paste", (event) => pasteAcross(event, targets.slice(index)));
    return box;
  });
  return html("div", { class: "fields fields-narrow" }, boxes);
}
