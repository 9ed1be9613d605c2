// Lists, as tables or in tabs, and the booklet's tables, which the plan holds column by column.

import { noneBox } from "./controls.js";
import { button, html } from "./dom.js";
import { field, fields, isContainer, messages } from "./form.js";
import { importButton } from "./importing.js";
import { say } from "./page.js";
import { emptyOf, pathText, read, unusedName, write } from "./paths.js";
import { focusField } from "./sections.js";
import { change, emit, store } from "./store.js";
import { copyButton, tableOf } from "./table.js";
import { toolsFor } from "./tools.js";
import { selectedIn, view } from "./view.js";
import { partOf } from "./values.js";

const isInDetails = (node) => isContainer(node) || ["choices", "paragraphs"].includes(node.type);

/** One column, or one for each number of a point or an extent. `at` gives the path in a row. */
function columnsOf(node, title, unit, at) {
  if (node.type !== "tuple") return [{ node, title, unit, path: at }];
  return node.parts.map((part, index) => ({
    node: partOf(node, index),
    title,
    part,
    unit,
    path: (row) => [...at(row), index],
  }));
}

function newItem(node, items) {
  if (node.item.type === "union") return { [node.item.tag]: Object.keys(node.item.variants)[0] };
  if (!node.item.fields?.some((each) => each.key === "name")) return emptyOf(node.item);
  return { name: unusedName(`${node.title} ${items.length + 1}`, items) };
}

function listModel(node, path) {
  const items = (data) => read(data, path) ?? [];
  const shown = node.item.fields?.filter((each) => !each.is_hidden);
  return {
    title: node.title,
    path,
    columns: shown
      ? shown
          .filter((each) => !isInDetails(each))
          .flatMap((each) => columnsOf(each, each.title, each.unit, (row) => [...path, row, each.key]))
      : columnsOf(node.item, node.title, node.unit, (row) => [...path, row]),
    detailed: node.item.type === "union" ? [{ title: say("details") }] : (shown?.filter(isInDetails) ?? []),
    details: (row) =>
      fields(
        node.item,
        [...path, row],
        (each, at) => at.length > path.length + 2 || isInDetails(each) || !shown.some(({ key }) => key === each.key),
      ),
    count: (data) => items(data).length,
    add: (data) => write(data, path, [...items(data), newItem(node, items(data))]),
    remove: (data, row) =>
      write(data, path, items(data).length > 1 ? items(data).filter((_item, index) => index !== row) : undefined),
    duplicate(data, row) {
      const copy = structuredClone(items(data)[row]);
      if (copy?.name) copy.name = unusedName(copy.name, items(data));
      items(data).splice(row + 1, 0, copy);
    },
  };
}

function toolbar(model, title, ...extras) {
  const [text, count] = [pathText(model.path), model.count(store.data)];
  const act = (word, edit, rowAfter) => {
    const onclick = () => {
      const row = selectedIn(text, model.count(store.data));
      change((data) => edit(data, row));
      const next = Math.min(rowAfter(row), model.count(store.data) - 1);
      if (next >= 0) view.selected.set(text, next);
      focusField(next >= 0 ? pathText(model.columns[0].path(next)) : text);
    };
    return button(say(word), onclick, { name: `${text}:${word}`, "aria-label": `${say(word)}: ${model.title}` });
  };
  const onRow = count > 0 && [
    model.duplicate && act("duplicate", model.duplicate, (row) => row + 1),
    act("remove", model.remove, (row) => row),
  ];
  return html(
    "div",
    { class: "heading" },
    title,
    html(
      "div",
      { class: "actions" },
      extras[0],
      act("add", model.add, () => Infinity),
      onRow,
      extras.slice(1),
    ),
  );
}

export function list(node, path, title) {
  const [model, text] = [listModel(node, path), pathText(path)];
  const isInTabs = node.in_tabs && !view.tabular.has(text);
  const switchLayout = () => {
    view.tabular[isInTabs ? "add" : "delete"](text);
    emit("redraw");
  };
  const layout =
    node.in_tabs &&
    button(say(isInTabs ? "as_table" : "as_tabs"), switchLayout, { name: `${text}:layout`, class: "link" });
  const tools = [importButton(node, path), toolsFor(node, path)];
  const hasRows = model.count(store.data) > 0;
  return [
    toolbar(model, title, noneBox(node, path), tools, !isInTabs && hasRows && copyButton(model), layout),
    messages(),
    isInTabs && hasRows ? tabs(node, path) : tableOf(model),
  ];
}

function tabs(node, path) {
  const [items, text] = [read(store.data, path), pathText(path)];
  const current = selectedIn(text, items.length);
  const tab = (item, index) => {
    const own = pathText([...path, index]);
    const choose = () => {
      view.selected.set(text, index);
      emit("redraw");
      emit("select", own);
    };
    const state = index === current ? { "aria-current": "true" } : { "data-hides": own };
    return button(item.name ?? "–", choose, { class: "chip", name: own, "data-label": `${own}.name`, ...state });
  };
  const item = html(
    "div",
    { class: "item", "data-path": pathText([...path, current]), "data-holder": true },
    messages(),
    fields(node.item, [...path, current]),
  );
  return [html("div", { class: "chips", role: "group", "aria-label": node.title }, items.map(tab)), item];
}

export function columnsTable(node, path) {
  const across = node.fields.find((each) => each.key === node.across);
  const down = node.fields.filter((each) => each !== across);
  const grid = read(store.data, [...path, down.find(({ type }) => type === "list")?.key]) ?? [];
  const headings = [...(read(store.data, [...path, node.across]) ?? [])];
  while (grid.some((row) => row?.length > headings.length)) headings.push("?"); // So that spare cells can be cleared.
  const given = (data) => down.map((each) => read(data, [...path, each.key])).filter(Boolean);
  const count = (data) => Math.max(0, ...given(data).map((column) => column.length));
  const model = {
    title: node.title,
    path,
    columns: down.flatMap(({ key, title, unit, type, item, is_along }) =>
      type === "series"
        ? [{ node: { ...item, unit, is_along }, title, unit, path: (row) => [...path, key, row] }]
        : headings.map((heading, index) => ({
            node: { ...item.item, unit },
            title,
            unit,
            part: `${heading} ${across.unit}`,
            path: (row) => [...path, key, row, index],
          })),
    ),
    detailed: [],
    count,
    add(data) {
      const row = count(data);
      for (const each of down.filter(({ key, is_required }) => is_required || read(data, [...path, key]))) {
        const column = read(data, [...path, each.key]) ?? [];
        while (column.length <= row) column.push(each.type === "series" ? null : headings.map(() => null));
        write(data, [...path, each.key], column);
      }
    },
    remove(data, row) {
      given(data).forEach((column) => column.splice(row, 1));
      if (!count(data)) down.forEach(({ key }) => write(data, [...path, key], undefined));
    },
  };
  const headingsField =
    across &&
    html(
      "div",
      { class: "fields", onchange: () => setTimeout(emit, 0, "redraw") },
      field(across, [...path, across.key]),
    );
  return [
    headingsField,
    toolbar(model, html("span"), null, importButton(node, path), count(store.data) > 0 && copyButton(model)),
    tableOf(model),
  ];
}
