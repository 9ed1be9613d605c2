// The editor's tabs, and the way to any field.

import { button, byId, html, keepingFocus, show } from "./dom.js";
import { container, field, fields, isContainer, messages } from "./form.js";
import { setup, tell } from "./page.js";
import { isWithin, nodesAlong, pathIn, pathOf, pathText, read } from "./paths.js";
import { emit, on, store } from "./store.js";
import { view } from "./view.js";

const exists = (text) => nodesAlong({}, pathOf(text)).length === pathOf(text).length;
const named = setup.sections
  .map((section) => ({ ...section, paths: section.paths.filter(exists) }))
  .filter(({ paths }) => paths.length);
const isNamed = (key) => named.some(({ paths }) => paths.includes(key));
// A part of the plan that no tab names gets one of its own.
const unnamed = setup.form.fields.filter((each) => isContainer(each) && !isNamed(each.key));
unnamed.sort((a, b) => (a.key === "attachments") - (b.key === "attachments"));
export const sections = [...named, ...unnamed.map(({ title, key }) => ({ title, paths: [key] }))];

/** The index of the tab that shows a field. */
export function sectionOf(text) {
  const depths = sections.map(({ paths }) =>
    Math.max(-1, ...paths.filter((path) => isWithin(text, path)).map((path) => path.length)),
  );
  return depths.indexOf(Math.max(...depths));
}

function content(text) {
  const path = pathOf(text);
  const takes = (_node, at) => !sections.some(({ paths }) => paths.includes(pathText(at)));
  const node = nodesAlong(store.data, path).at(-1);
  if (!node)
    return html(
      "div",
      { class: "block", "data-path": "", "data-holder": true },
      messages(),
      fields(setup.form, [], takes),
    );
  return isContainer(node)
    ? container(node, path, { takes, isTop: true })
    : html("div", { class: "fields block" }, field(node, path));
}

function draw() {
  const tab = ({ title }, index) => {
    const choose = () => {
      view.section = index;
      emit("redraw");
      byId("form").scrollTop = 0;
      showHelp(sections[index].paths[0]);
      tell("");
      history.replaceState(null, "", `?field=${sections[index].paths[0]}`);
    };
    return button(title, choose, {
      class: null,
      name: `section-${index}`,
      "aria-current": index === view.section && "true",
    });
  };
  keepingFocus(byId("sections"), () => show(byId("sections"), sections.map(tab)));
  const sheets = () => [...byId("form").querySelectorAll(".sheet")];
  const scrolled = sheets().map((sheet) => sheet.scrollLeft);
  keepingFocus(byId("form"), () => show(byId("form"), sections[view.section].paths.map(content)));
  sheets().forEach((sheet, index) => (sheet.scrollLeft = scrolled[index] ?? 0));
  emit("drawn");
}

/** The innermost element that shows the field, or else its nearest parent. */
export function elementFor(text) {
  const holders = [...byId("form").querySelectorAll("[data-path]")].filter((element) =>
    isWithin(text, element.dataset.path),
  );
  return holders.reduce(
    (best, each) => (each.dataset.path.length >= best.dataset.path.length ? each : best),
    holders[0],
  );
}

/** Opens whatever hides the field, and returns its element. */
export function reveal(text) {
  const path = pathOf(text);
  const nodes = nodesAlong(store.data, path);
  view.section = sectionOf(text);
  nodes.forEach((node, depth) => {
    const [here, next] = [pathText(path.slice(0, depth + 1)), nodes[depth + 1]];
    const isRow = typeof path[depth] === "number";
    if (isRow) view.selected.set(pathText(path.slice(0, depth)), path[depth]);
    if (isRow ? next && (isContainer(next) || next.type === "choices") : isContainer(node)) view.open.set(here, true);
  });
  emit("redraw");
  const element = elementFor(text);
  element?.scrollIntoView({ block: "nearest", inline: "nearest" });
  return element;
}

export function focusField(text) {
  const element = reveal(text) ?? byId("form");
  const controls = [...byId("form").querySelectorAll(":is(input, select, textarea)[data-path]")];
  const firstWithin = (outer) => controls.find((each) => isWithin(each.dataset.path, outer));
  const target =
    firstWithin(text) ?? firstWithin(element.dataset.path) ?? element.querySelector("input, button") ?? element;
  target.focus({ preventScroll: true });
  target.scrollIntoView({ block: "center", inline: "nearest" });
  if (target.matches("input:not([type])")) target.select();
}

/** Before `data` comes in with rows added or removed: keystrokes must go on reaching the same item, or none. */
export function keepPlace(data) {
  const moved = (text) => pathIn(data, store.data, pathOf(text));
  const selected = [...view.selected].map(([list, row]) => moved(`${list}[${row}]`)).filter(Boolean);
  view.selected = new Map(selected.map((path) => [pathText(path.slice(0, -1)), path.at(-1)]));
  const box = document.activeElement;
  if (!box.matches("#form [name][data-path]")) return;
  const path = moved(box.name);
  if (path) box.name = pathText(path);
  else box.removeAttribute("name");
}

function showHelp(text) {
  const nodes = nodesAlong(store.data, pathOf(text)).reverse();
  const helped = nodes.find((node) => node.help);
  const { clause, text: advice } = helped?.help ?? {};
  show(
    byId("help"),
    helped && [html("strong", {}, helped.title), advice, clause && html("span", { class: "clause" }, clause)],
  );
}

export function startSections() {
  on("redraw", draw);
  on("change", () => {
    for (const label of document.querySelectorAll("[data-label]"))
      label.textContent = read(store.data, pathOf(label.dataset.label)) ?? label.dataset.blank ?? "–";
  });
  byId("form").addEventListener("focusin", ({ target }) => {
    const text = target.closest("[data-path]")?.dataset.path ?? "";
    showHelp(text);
    emit("select", text);
  });
  const wanted = new URLSearchParams(location.search).get("field");
  if (wanted) focusField(wanted);
  else {
    draw();
    showHelp(sections[0].paths.at(-1));
  }
}
