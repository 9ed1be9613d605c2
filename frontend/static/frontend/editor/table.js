// A table of controls that works like a sheet: arrows and Enter move between rows, and it takes a paste.

import { copyText, tableText } from "./clipboard.js";
import { control } from "./controls.js";
import { button, html } from "./dom.js";
import { messages, unitOf } from "./form.js";
import { say, tell } from "./page.js";
import { headingOf, pasteTable } from "./pasting.js";
import { isBlank, pathText, read } from "./paths.js";
import { emit, store } from "./store.js";
import { textOf } from "./values.js";
import { selectedIn, view } from "./view.js";

const LONG_HEADING = 24;

export function tableOf(model) {
  const count = model.count(store.data);
  const rows = Array.from({ length: count }, (_row, row) =>
    rowOf(model, row, row === selectedIn(pathText(model.path), count)),
  );
  if (!count) return !model.columns.some(({ node }) => node.upload) && pasteBox(model);
  return html("div", { class: "sheet" }, html("table", { "aria-label": model.title }, head(model), rows));
}

/** An empty table has no cell to paste into. */
function pasteBox(model) {
  const columns = model.columns.map(headingOf).join(" | ");
  const named = {
    name: `${pathText(model.path)}:paste`,
    "aria-label": `${say("paste_here")}: ${model.title}`,
    title: columns,
  };
  const events = { onpaste: (event) => pasteTable(event, model, 0, 0), oninput: (event) => (event.target.value = "") };
  return html("input", { class: "paste-box", placeholder: `${say("paste_here")}: ${columns}`, ...named, ...events });
}

function head({ columns, detailed }) {
  const firsts = columns.filter((column, index) => !column.part || columns[index - 1]?.title !== column.title);
  const hasParts = columns.some((column) => column.part);
  const top = firsts.map((first) => {
    const span = first.part
      ? { colspan: columns.filter(({ title }) => title === first.title).length }
      : { rowspan: hasParts ? 2 : 1 };
    return html(
      "th",
      { scope: first.part ? "colgroup" : "col", class: first.title.length > LONG_HEADING && "is-long", ...span },
      first.title,
      unitOf(first),
    );
  });
  const more =
    detailed.length > 0 &&
    html(
      "th",
      { scope: "col", rowspan: hasParts ? 2 : 1, class: "is-more" },
      detailed.length > 1 ? say("details") : detailed[0].title,
    );
  const parts = columns
    .filter((column) => column.part)
    .map(({ part }) => html("th", { scope: "col", class: "is-part" }, part));
  return html("thead", {}, html("tr", {}, top, more), hasParts && html("tr", {}, parts));
}

/** Each row is a body of its own, with its messages and its details. */
function rowOf(model, row, isSelected) {
  const [list, own] = [pathText(model.path), pathText([...model.path, row])];
  const cells = model.columns.map((column, index) => {
    const label = say("in_row", { column: [column.title, column.part].filter(Boolean).join(" "), row: row + 1 });
    const onpaste = (event) => pasteTable(event, model, row, index);
    return html(
      "td",
      { class: `cell is-${column.node.type}`, onpaste, onkeydown: moveBetweenRows },
      control(column.node, column.path(row), { "aria-label": label }),
    );
  });
  const isOpen = model.detailed.length > 0 && Boolean(view.open.get(own));
  const wide = (kind, content) =>
    html("tr", { class: kind }, html("td", { colspan: cells.length + Math.min(model.detailed.length, 1) }, content));
  const select = ({ currentTarget: body }) => {
    view.selected.set(list, row);
    for (const each of body.parentElement.tBodies) each.classList.toggle("is-selected", each === body);
  };
  return html(
    "tbody",
    { class: isSelected && "is-selected", "data-path": own, "data-holder": true, onfocusin: select },
    html("tr", {}, cells, model.detailed.length > 0 && html("td", { class: "is-more" }, unfolder(model, row, isOpen))),
    wide("row-messages", messages({ "data-names-field": true })),
    isOpen && wide("row-details", html("div", {}, model.details(row))),
  );
}

function unfolder(model, row, isOpen) {
  const own = pathText([...model.path, row]);
  const sizeOf = (value) => (Array.isArray(value) ? value.length : Number(!isBlank(value)));
  const size = model.detailed.reduce((sum, { key }) => sum + sizeOf(read(store.data, [...model.path, row, key])), 0);
  const toggle = () => {
    view.open.set(own, !isOpen);
    emit("redraw");
  };
  const label = say("in_row", { column: model.detailed.map(({ title }) => title).join(", "), row: row + 1 });
  return button(size || "", toggle, {
    class: "unfold",
    name: `${own}:details`,
    "aria-expanded": String(isOpen),
    "aria-label": label,
  });
}

function moveBetweenRows(event) {
  const isPlain = event.target.matches("input:not([list], [type])") && !event.isComposing;
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
  if (!isPlain || !step) return;
  event.preventDefault();
  const body = event.currentTarget.closest("tbody");
  const neighbour = step > 0 ? body.nextElementSibling : body.previousElementSibling;
  const box = neighbour?.rows[0].cells[event.currentTarget.cellIndex]?.querySelector("input");
  box?.focus();
  box?.select();
}

export function copyButton(model) {
  const copy = () => {
    const rows = Array.from({ length: model.count(store.data) }, (_row, row) =>
      model.columns.map(({ node, path }) => textOf(node, read(store.data, path(row)))),
    );
    const isCopied = copyText(tableText([model.columns.map(headingOf), ...rows]));
    tell(isCopied ? say("copied", { count: rows.length }) : say("not_copied"), !isCopied);
  };
  return button(say("copy_table"), copy, { class: "link", "aria-label": `${say("copy_table")}: ${model.title}` });
}
