// Elements are built, never parsed from text, so what a user typed stays text.

const PROPERTIES = new Set(["value", "checked", "selected"]);
let lastId = 0;

function fill(element, attributes, children) {
  element.append(...children.flat(Infinity).filter((child) => child || child === 0));
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === null || value === false) continue;
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (PROPERTIES.has(name)) element[name] = value;
    else element.setAttribute(name, value === true ? "" : value);
  }
  return element;
}

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const button = (text, onclick, attributes = {}) =>
  html("button", { type: "button", class: "button", onclick, ...attributes }, text);

/** A button that unfolds `[text, act]` entries. */
export const menu = (label, entries) =>
  html(
    "details",
    { class: "menu" },
    html("summary", { class: "button", name: label }, label),
    html(
      "div",
      {},
      entries.map(([text, act]) => button(text, (event) => choose(event, act), { class: null })),
    ),
  );

function choose({ target }, act) {
  target.closest("details").firstElementChild.focus();
  act();
}

export function show(element, ...children) {
  element.replaceChildren();
  fill(element, {}, children);
}

export const newId = () => `control-${++lastId}`;

export const byId = (id) => document.getElementById(id);

/** Redraws, and gives the focus back to whatever now has the same name, with the caret where it was. */
export function keepingFocus(container, redraw) {
  const old = document.activeElement;
  const name = container.contains(old) && old.getAttribute("name");
  const [typed, held, start, end] = [old?.value, old?.dataset.held, old?.selectionStart, old?.selectionEnd];
  redraw();
  if (document.activeElement === old) return; // It was not redrawn, and another view may hold one of the same name.
  const twin = name && container.querySelector(`[name="${CSS.escape(name)}"]`);
  if (!twin) return;
  twin.focus({ preventScroll: true });
  if (held === undefined || held !== twin.dataset.held) return;
  twin.value = typed; // "12." holds 12, but the next digit must still land behind the point.
  twin.setSelectionRange(start, end);
}
