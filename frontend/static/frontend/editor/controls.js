// The control for one value. Its `name` is the field's path.

import { byId, html, newId, show } from "./dom.js";
import { fileControl } from "./files.js";
import { say, setup, tell } from "./page.js";
import { pasteAcross, pasteSeries } from "./pasting.js";
import { fieldsOf, isBlank, nodesAlong, pathText, read, walk, write } from "./paths.js";
import { change, endGesture, store } from "./store.js";
import { namesIn, optionsOf, partOf, readingOf, textOf, valueOf } from "./values.js";

/** `label` holds the attributes that name the control: an `id` that a label points to, or an `aria-label`. */
export function control(node, path, label) {
  const attributes = {
    ...label,
    name: pathText(path),
    "data-path": pathText(path),
    "aria-required": node.is_required && "true",
  };
  if (node.upload) return fileControl(node, path, attributes);
  if (node.type === "choices") return checkboxes(node, path, label);
  if (node.type === "choice" || node.type === "flag" || node.names_from) return select(node, path, attributes);
  return textBox(node, path, attributes);
}

export function tupleControl(node, path) {
  const targets = node.parts.map((_part, index) => ({ node: partOf(node, index), path: [...path, index] }));
  const boxes = node.parts.map((part, index) => {
    const box = control(partOf(node, index), [...path, index], { "aria-label": `${node.title} ${part}` });
    box.addEventListener("paste", (event) => pasteAcross(event, targets.slice(index)));
    return html("span", { class: "part" }, html("span", { "aria-hidden": "true" }, part), box);
  });
  return html("div", { class: "tuple" }, boxes);
}

function textBox(node, path, attributes) {
  const shown = () => textOf(node, read(store.data, path));
  const isLong = node.type === "paragraphs";
  const box = html(isLong ? "textarea" : "input", {
    ...attributes,
    class: `is-${node.type}`,
    value: shown(),
    "data-held": shown(),
    placeholder: isBlank(node.default) ? undefined : textOf(node, node.default),
    inputmode: node.type === "number" && "decimal",
    autocomplete: "off",
    spellcheck: String(isLong),
  });
  const keep = () => {
    change((data) => write(data, path, valueOf(node, box.value)), { gesture: attributes.name, redraw: false });
    box.dataset.held = shown();
  };
  let before = shown();
  box.addEventListener("input", (event) => event.isComposing || keep());
  box.addEventListener("compositionend", keep);
  box.addEventListener("focus", () => (before = shown()));
  box.addEventListener("change", () => {
    if (!box.isConnected) return;
    if (node.key === "name") {
      if (before && shown()) followRename(path, before, shown());
      byId("form")
        .querySelectorAll("select")
        .forEach((each) => each.dispatchEvent(new Event("renamed")));
    }
    if (node.type === "number") tellReading(node, box.value.trim());
    box.value = before = shown(); // Shows how the text was read.
    endGesture();
  });
  if (node.type === "series") box.addEventListener("paste", (event) => pasteSeries(event, node, path));
  if (!node.suggested) return box;
  const list = html(
    "datalist",
    { id: newId() },
    node.suggested.map(({ label }) => html("option", { value: label })),
  );
  box.setAttribute("list", list.id);
  return html("span", { class: "with-list" }, box, list);
}

function tellReading(node, text) {
  const { value, isConverted, doubt } = readingOf(node, text);
  if (doubt) tell(say(doubt, { text, unit: node.unit ?? "–" }), true);
  else if (isConverted) tell(say("read_as", { text, value: `${value} ${node.unit ?? ""}`.trim() }));
}

/** Whatever names a tank or a cargo item follows its new name. */
function followRename(path, old, name) {
  const list = path.slice(0, -2);
  const items = read(store.data, list);
  if (!Array.isArray(items) || items.some((item, index) => index !== path.at(-2) && [old, name].includes(item.name)))
    return;
  const renamed = (each) => (each === old ? name : each);
  const follow = (field, holder) => {
    if (field.names_from !== pathText(list)) return;
    const value = holder[field.key];
    if (field.type === "map")
      holder[field.key] = Object.fromEntries(Object.entries(value).map(([key, each]) => [renamed(key), each]));
    else holder[field.key] = Array.isArray(value) ? value.map(renamed) : renamed(value);
  };
  change((data) => walk(setup.form, data, follow), { gesture: pathText(path), redraw: false });
}

/** The options, with whatever else the data holds, so that it can be seen and changed. */
function offered(node, values) {
  const options = optionsOf(node);
  const strays = values.filter((value) => !isBlank(value) && !options.some((option) => option.value === value));
  return [...options, ...strays.map((value) => ({ value, label: String(value) }))];
}

function select(node, path, attributes) {
  const blank = isBlank(node.default) ? "–" : say("by_default", { value: textOf(node, node.default) });
  let options;
  const onchange = ({ target }) => change((data) => choose(data, path, options[target.selectedIndex].value));
  const box = html("select", { ...attributes, onchange, onrenamed: fill });
  function fill() {
    const held = read(store.data, path);
    options = [{ value: undefined, label: blank }, ...offered(node, [held])];
    show(
      box,
      options.map(({ value, label }) => html("option", { value: String(value ?? label) }, label)),
    );
    box.selectedIndex = Math.max(
      options.findIndex(({ value }) => value === held),
      0,
    );
  }
  fill();
  return box;
}

/** Choosing another kind of a part keeps the fields that both kinds have. */
function choose(data, path, value) {
  const [holderPath, key] = [path.slice(0, -1), path.at(-1)];
  const union = nodesAlong(data, holderPath).at(-1);
  if (union?.tag !== key) return write(data, path, value);
  const held = read(data, holderPath) ?? {};
  const fields = value === undefined ? [] : union.variants[value].fields;
  const isKept = (old) => old.key in held && fields.some((field) => field.key === old.key && field.type === old.type);
  const kept = fieldsOf(union, held)
    .filter(isKept)
    .map((field) => [field.key, held[field.key]]);
  if (kept.length < Object.keys(held).length) tell(say("fields_dropped"), true);
  const isRow = typeof holderPath.at(-1) === "number";
  if (value !== undefined || !isRow)
    write(data, holderPath, value === undefined ? undefined : { ...Object.fromEntries(kept), [key]: value });
}

function checkboxes(node, path, label) {
  // Names that are left out mean all of them, those to come included.
  const ifAbsent = node.names_from && !node.starts_empty ? namesIn(node.names_from) : [];
  const values = () => read(store.data, path) ?? ifAbsent;
  const toggle = (value, isOn) => {
    const chosen = isOn ? [...values(), value] : values().filter((each) => each !== value);
    const isAsAbsent = chosen.length === ifAbsent.length && ifAbsent.every((each) => chosen.includes(each));
    change((data) => write(data, path, isAsAbsent ? undefined : chosen));
  };
  const box = ({ value, label: text }) => {
    const state = { checked: values().includes(value), onchange: (event) => toggle(value, event.target.checked) };
    return html(
      "label",
      { class: "tick" },
      html("input", { type: "checkbox", name: `${pathText(path)}=${value}`, ...state }),
      text,
    );
  };
  return html(
    "div",
    { class: "ticks", role: "group", "aria-label": label["aria-label"] ?? node.title },
    offered(node, values()).map(box),
  );
}

/** An empty list says "there is none", where an absent one says "not known yet". */
export function noneBox(node, path) {
  const value = read(store.data, path);
  if (!node.may_be_none || value?.length) return null;
  const onchange = (event) => change((data) => write(data, path, event.target.checked ? [] : undefined));
  const named = { name: `${pathText(path)}=`, "aria-label": `${node.title}: ${say("none")}` };
  return html(
    "label",
    { class: "tick none" },
    html("input", { type: "checkbox", checked: Array.isArray(value), onchange, ...named }),
    say("none"),
  );
}
