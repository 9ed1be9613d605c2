// The figures, checks, faults and wants beside the form.

import { button, byId, html, keepingFocus, show } from "./dom.js";
import { causeOf, say } from "./page.js";
import { describe, pathOf, read } from "./paths.js";
import { focusField, sectionOf } from "./sections.js";
import { emit, on, store } from "./store.js";
import { view } from "./view.js";

const CHECKS_SHOWN = 8;
const FAULTS_SHOWN = 8;
const WANTS_SHOWN = 4;
const MOST_LISTED = 200;
let [figures, latest] = [{}, {}];

export const currentCondition = ({ conditions = [] }) =>
  conditions.find(({ name }) => name === view.condition) ?? conditions[0];

function conditionFigures() {
  const current = currentCondition(figures);
  if (!current) return null;
  const onchange = ({ target }) => showCondition(target.value);
  const options = figures.conditions.map(({ name }) =>
    html("option", { value: name, selected: name === current.name }, name),
  );
  return [
    html("select", { name: "condition", "aria-label": say("condition_shown"), onchange }, options),
    html(
      "dl",
      {},
      current.figures.map(([title, value]) => html("div", {}, html("dt", {}, title), html("dd", {}, value))),
    ),
  ];
}

function links(title, kind, entries, shown) {
  if (!entries?.length) return null;
  const entry = ({ field, message }) =>
    html(
      "li",
      {},
      button(describe(store.data, field) || say("whole"), () => focusField(field), {
        class: "link",
        name: `${kind}:${field}`,
      }),
      html("span", {}, message),
    );
  const list = (some) => html("ul", {}, some.map(entry));
  return html(
    "section",
    { class: `findings findings-${kind}`, "aria-label": title },
    html("h2", {}, title, html("span", { class: "unit" }, ` ${entries.length}`)),
    list(entries.slice(0, shown)),
    rest(kind, entries.slice(shown, MOST_LISTED), list),
  );
}

function rest(key, entries, drawn) {
  const onclick = (event) => view.open.set(`:${key}`, !event.currentTarget.parentElement.open);
  return (
    entries.length > 0 &&
    html(
      "details",
      { open: view.open.get(`:${key}`) },
      html("summary", { name: `more:${key}`, onclick }, say("more", { count: entries.length })),
      drawn(entries),
    )
  );
}

function check({ status, status_name, title, clause, places, message, value, limit, utilisation, bar }) {
  const gauge = html("span", { class: "gauge" }, utilisation && html("i"));
  gauge.style.setProperty("--used", `${bar}%`);
  const where = [clause, ...places, value && say("against", { value, limit })].filter(Boolean).join(" · ");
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
  const isDue = ({ id }) => !(figures.is_partial && id.startsWith("transfer.")); // It would say that none is given.
  const isFirst = ({ status, is_headline }) => status === "fail" || is_headline;
  const first = figures.checks.filter(isFirst);
  const others = figures.checks.filter((each) => !isFirst(each) && isDue(each));
  const room = Math.max(CHECKS_SHOWN - first.length, 2);
  const counts = figures.counts
    .filter(([status]) => status !== "not_applicable")
    .map(([status, name, count]) => html("span", { class: `count check-${status}` }, `${name} ${count}`));
  return html(
    "section",
    { class: "checks figures", "aria-label": say("checks") },
    html(
      "h2",
      {},
      say("checks"),
      figures.is_partial ? html("span", { class: "unit pending" }, say("partial")) : counts,
    ),
    list([...first, ...others.slice(0, room)]),
    rest("checks", others.slice(room), list),
  );
}

function table({ title, columns, rows }) {
  const cells = (tag, texts) =>
    html(
      "tr",
      {},
      texts.map((text) => html(tag, {}, text)),
    );
  const body = [
    html("thead", {}, cells("th", columns)),
    html(
      "tbody",
      {},
      rows.map((row) => cells("td", row)),
    ),
  ];
  return html("section", { class: "figures" }, html("h2", {}, title), html("table", { "aria-label": title }, body));
}

function draw() {
  const isRefused = latest.faults?.length > 0;
  const byField = new Map([...(latest.missing ?? []), ...(latest.notes ?? [])].map((want) => [want.field, want]));
  const wants = [...byField.values()].sort((a, b) => sectionOf(a.field) - sectionOf(b.field));
  keepingFocus(byId("side"), () => {
    show(byId("afloat"), conditionFigures());
    show(
      byId("findings"),
      latest.status !== undefined &&
        latest.status !== 200 &&
        html("p", { class: "notice" }, `${say("no_preview")} ${causeOf(latest)}`),
      links(say("faults"), "fault", latest.faults, FAULTS_SHOWN),
      isRefused && figures.counts && html("p", { class: "hint" }, say("stale")),
      checks(),
      links(say("missing"), "wanted", wants, WANTS_SHOWN),
      figures.tables?.map(table),
      latest.status === 200 &&
        !isRefused &&
        html("p", { class: "hint" }, say(figures.counts ? "only_a_preview" : "no_faults")),
    );
  });
}

export function startFindings() {
  on("figures", (answer) => {
    figures = answer;
    draw();
  });
  on("preview", (answer) => {
    latest = answer;
    draw();
  });
  on("select", (text) => {
    const name = text.startsWith("conditions[") && read(store.data, [...pathOf(text).slice(0, 2), "name"]);
    if (name && name !== view.condition) showCondition(name);
  });
}

function showCondition(name) {
  view.condition = name;
  emit("figures", figures);
}
