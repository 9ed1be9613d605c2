// The contour page: fetches the chosen group and load case, and keeps the choice in the address.

import { Sheet } from "./sheet.js";

const form = document.querySelector(".contours");
const canvas = form.querySelector("canvas");
const reading = form.querySelector(".reading");
const asked = new URLSearchParams(location.search);
const sheet = new Sheet(canvas, read);
let data = null;
let laidGroup = null;
let wantedLayer = asked.get("layer");
let picked = 0;
let request = null;

const layer = () => data.layers.find(({ key }) => key === form.elements.layer.value);
const figure = (number, decimals) => number.toFixed(decimals).replace("-", "−");

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

async function load() {
  request?.abort();
  const { signal } = (request = new AbortController());
  const choice = new FormData(form);
  choice.delete("layer");
  form.setAttribute("aria-busy", "true");
  try {
    const response = await fetch(`${form.dataset.values}?${new URLSearchParams(choice)}`, { signal });
    data = await response.json();
  } catch {
    if (signal.aborted) return;
    data = null;
  }
  form.removeAttribute("aria-busy");
  // The last picture must not stand under the name of another load case.
  form.querySelector(".notice").hidden = data !== null;
  for (const part of [canvas, reading, form.querySelector(".legend")]) part.style.visibility = data ? "" : "hidden";
  if (!data) return;
  form.elements.layer.replaceChildren(...data.layers.map(({ key, title }) => new Option(title, key, false, key === wantedLayer)));
  if (laidGroup !== choice.get("group")) sheet.lay(data);
  laidGroup = choice.get("group");
  show();
}

function show() {
  const { bands, colours, ticks, unit, peak } = layer();
  sheet.paint(bands.map((band) => colours[band] ?? data.noValue));
  const swatches = ticks.map((tick, band) => {
    const swatch = element("li", { className: colours[band] ? "" : "end" }, element("span", {}, tick));
    swatch.style.setProperty("--colour", colours[band] ?? "transparent");
    return swatch;
  });
  form.querySelector(".legend ol").replaceChildren(...swatches);
  form.querySelector(".legend > span").textContent = unit;
  sheet.pick(peak);
  read(picked);
  history.replaceState(null, "", `?${new URLSearchParams(new FormData(form))}`);
}

function read(index) {
  picked = index;
  const place = data.centres[index].map((coordinate, axis) => `${"xyz"[axis]} = ${figure(coordinate, 2)} m`);
  reading.querySelector("h2 span").textContent = `${data.numbers[index]} · ${place.join(", ")}`;
  const rows = data.layers.map(({ key, title, unit, decimals, values, cases }) => {
    const where = cases ? ` (${reading.dataset.case}${cases[index]})` : "";
    const value = values[index] === null ? "–" : `${figure(values[index], decimals)} ${unit}${where}`;
    return element("div", { className: key === layer().key ? "shown" : "" }, element("dt", {}, title), element("dd", {}, value));
  });
  reading.querySelector("dl").replaceChildren(...rows);
}

function goToPeak() {
  if (data) sheet.visit(layer().peak, 4);
}

form.addEventListener("change", ({ target }) => {
  if (target.name !== "layer") return load();
  wantedLayer = target.value;
  if (data) show();
});
form.addEventListener("submit", (event) => event.preventDefault());
canvas.addEventListener("keydown", ({ key }) => key.toLowerCase() === "m" && goToPeak());
for (const button of form.querySelectorAll("[data-key]")) {
  button.addEventListener("click", () => (button.dataset.key === "m" ? goToPeak() : sheet.press(button.dataset.key)));
}

for (const radio of form.querySelectorAll("[name=group]")) radio.checked ||= radio.value === asked.get("group");
for (const option of form.elements.case.options) option.selected ||= option.value === asked.get("case");
load();
