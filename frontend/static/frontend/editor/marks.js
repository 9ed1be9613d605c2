// Puts the server's faults, notes and wants beside their fields.

import { byId, html } from "./dom.js";
import { describe, isWithin, pathOf } from "./paths.js";
import { elementFor, sectionOf } from "./sections.js";
import { on, store } from "./store.js";
import { view } from "./view.js";

const CONTROLS = "input, select, textarea";
let latest = {};

function clear(form) {
  form.querySelectorAll(".messages").forEach((slot) => slot.replaceChildren());
  form.querySelectorAll(".is-wanted").forEach((element) => element.classList.remove("is-wanted"));
  form.querySelectorAll("[aria-invalid]").forEach((element) => element.removeAttribute("aria-invalid"));
  form.querySelectorAll(CONTROLS).forEach((element) => element.setAttribute("aria-describedby", "help"));
}

function controlsOf(form, field) {
  return [...form.querySelectorAll(`:is(${CONTROLS})[data-path]`)].filter(
    ({ dataset: { path } }) => isWithin(field, path) || path.replace(/\[\d+\]$/, "") === field,
  );
}

function place(form, { field, message }, kind) {
  const isHidden = [...form.querySelectorAll("[data-hides]")].some((chip) => isWithin(field, chip.dataset.hides));
  const holder = sectionOf(field) === view.section && !isHidden && elementFor(field)?.closest("[data-holder]");
  if (!holder) return;
  const controls = controlsOf(form, field);
  if (kind === "wanted")
    return (controls.length ? controls : holder.dataset.path === field ? [holder] : []).forEach((each) =>
      each.classList.add("is-wanted"),
    );
  const slot = holder.querySelector(":scope > .messages, :scope > .row-messages .messages");
  const name =
    !holder.matches(".field") &&
    holder.dataset.path !== field &&
    describe(store.data, field).split(" › ").slice(pathOf(holder.dataset.path).length).join(" › ");
  slot.append(html("p", { class: kind }, name ? `${name}: ${message}` : message));
  for (const each of controls) {
    each.setAttribute("aria-describedby", `${slot.id} help`);
    if (kind === "fault") each.setAttribute("aria-invalid", "true");
  }
}

function badge(element, holds) {
  const count = (latest.faults ?? []).filter(({ field }) => holds(field)).length;
  element.dataset.faults = count || "";
  element.classList.toggle(
    "has-wants",
    [...(latest.missing ?? []), ...(latest.notes ?? [])].some(({ field }) => holds(field)),
  );
}

function mark() {
  const form = byId("form");
  clear(form);
  for (const [list, kind] of [
    ["faults", "fault"],
    ["notes", "note"],
    ["missing", "wanted"],
  ]) {
    latest[list]?.slice(0, 200).forEach((entry) => place(form, entry, kind));
  }
  [...byId("sections").children].forEach((tab, index) => badge(tab, (field) => sectionOf(field) === index));
  form.querySelectorAll(".chip").forEach((chip) => badge(chip, (field) => isWithin(field, chip.name)));
}

export function startMarks() {
  on("preview", (answer) => {
    latest = answer;
    mark();
  });
  on("drawn", mark);
}
