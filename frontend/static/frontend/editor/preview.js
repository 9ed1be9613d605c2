// Asks the server what follows from the data, and shows it. Figures that are out of date look so.

import { button, byId, html, keepingFocus, show } from "./dom.js";
import { causeOf, post, say, setup } from "./page.js";
import { describe, pathOf, read } from "./paths.js";
import { focusField } from "./sections.js";
import { emit, on, store } from "./store.js";
import { view } from "./view.js";

const PAUSE_MS = 60;
const CHECKS_SHOWN = 6;
const WANTS_SHOWN = 8;
let [changes, isAsking, timer, figures, latest] = [0, false, null, {}, {}];

/** One request at a time. An answer to older data is shown as out of date, and followed by another request. */
async function ask() {
  if (isAsking) return;
  isAsking = true;
  const asked = changes;
  const answer = await post(setup.urls.preview, { data: store.data });
  isAsking = false;
  const isCurrent = asked === changes;
  if (answer.status === 200 && !answer.faults.length) figures = answer;
  if (isCurrent) latest = answer;
  draw();
  emit("figures", figures);
  if (!isCurrent) return ask();
  byId("side").dataset.state = figures === answer ? "current" : "stale";
  emit("preview", answer);
}

export const currentCondition = ({ conditions = [] }) => conditions.find(({ name }) => name === view.condition) ?? conditions[0];

function conditionFigures() {
  const current = currentCondition(figures);
  if (!current) return null;
  const onchange = ({ target }) => {
    view.condition = target.value;
    draw();
    emit("figures", figures);
  };
  const options = figures.conditions.map(({ name }) => html("option", { value: name, selected: name === current.name }, name));
  return [
    html("select", { name: "condition", "aria-label": say("condition_shown"), onchange }, options),
    html("dl", {}, current.figures.map(([title, value]) => html("div", {}, html("dt", {}, title), html("dd", {}, value)))),
  ];
}

function links(title, kind, entries, shown) {
  if (!entries?.length) return null;
  const entry = ({ field, message }) =>
    html("li", {}, button(describe(store.data, field) || say("whole"), () => focusField(field), { class: "link", name: `${kind}:${field}` }), html("span", {}, message));
  const list = (some) => html("ul", {}, some.map(entry));
  return html("section", { class: `findings findings-${kind}`, "aria-label": title }, html("h2", {}, title, html("span", { class: "unit" }, ` ${entries.length}`)), list(entries.slice(0, shown)), rest(kind, entries.slice(shown, 200), list));
}

function rest(key, entries, drawn) {
  const onclick = (event) => view.open.set(`:${key}`, !event.currentTarget.parentElement.open);
  return entries.length > 0 && html("details", { open: view.open.get(`:${key}`) }, html("summary", { name: `more:${key}`, onclick }, say("more", { count: entries.length })), drawn(entries));
}

function check({ status, status_name, title, clause, places, message, value, limit, utilisation, bar }) {
  const gauge = html("span", { class: "gauge" }, utilisation && html("i"));
  gauge.style.setProperty("--used", `${bar}%`);
  const where = [clause, ...places, value && `${value} ${limit}`].filter(Boolean).join(" · ");
  return html(
    "li",
    { class: `check check-${status}`, title: where },
    html("span", {}, status !== "pass" && html("b", {}, `${status_name} `), title),
    gauge,
    html("span", { class: "used" }, utilisation),
    status === "fail" && html("small", {}, [message, where].filter(Boolean).join(" ")),
  );
}

function checks() {
  if (!figures.counts) return null;
  const list = (some) => html("ul", {}, some.map(check));
  const failed = figures.checks.filter(({ status }) => status === "fail");
  const others = figures.checks.filter(({ status }) => status !== "fail").sort((a, b) => b.bar - a.bar);
  const room = Math.max(CHECKS_SHOWN - failed.length, 2);
  const counts = figures.counts.filter(([status]) => status !== "not_applicable").map(([status, name, count]) => html("span", { class: `count check-${status}` }, `${name} ${count}`));
  return html("section", { class: "checks figures", "aria-label": say("checks") }, html("h2", {}, say("checks"), counts), list([...failed, ...others.slice(0, room)]), rest("checks", others.slice(room), list));
}

function table({ title, columns, rows }) {
  const cells = (tag, texts) => html("tr", {}, texts.map((text) => html(tag, {}, text)));
  const body = [html("thead", {}, cells("th", columns)), html("tbody", {}, rows.map((row) => cells("td", row)))];
  return html("section", { class: "figures" }, html("h2", {}, title), html("table", { "aria-label": title }, body));
}

function draw() {
  const isRefused = latest.faults?.length > 0;
  keepingFocus(byId("side"), () => {
    show(byId("afloat"), conditionFigures());
    show(
      byId("findings"),
      latest.status !== undefined && latest.status !== 200 && html("p", { class: "notice" }, `${say("no_preview")} ${causeOf(latest)}`),
      links(say("faults"), "fault", latest.faults, WANTS_SHOWN),
      isRefused && figures.counts && html("p", { class: "hint" }, say("stale")),
      checks(),
      links(say("missing"), "wanted", [...(latest.notes ?? []), ...(latest.missing ?? [])], WANTS_SHOWN / 2),
      figures.tables?.map(table),
      latest.status === 200 && !isRefused && html("p", { class: "hint" }, say(figures.counts ? "only_a_preview" : "no_faults")),
    );
  });
}

export function startPreview() {
  on("change", () => {
    changes++;
    byId("side").dataset.state = "waiting";
    clearTimeout(timer);
    timer = setTimeout(ask, PAUSE_MS);
  });
  on("select", (text) => {
    const name = text.startsWith("conditions[") && read(store.data, [...pathOf(text).slice(0, 2), "name"]);
    if (!name || name === view.condition) return;
    view.condition = name;
    draw();
    emit("figures", figures);
  });
  ask();
}
