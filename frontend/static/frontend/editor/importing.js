// Imports one table from a file. The server reads it; a dialog shows what was understood and asks what is left open.

import { button, html, keepingFocus, show } from "./dom.js";
import { causeOf, post, say, setup, tell } from "./page.js";
import { pathText, read, write } from "./paths.js";
import { focusField } from "./sections.js";
import { change, store } from "./store.js";

const UNUSED = "unused";

export function importButton(node, path) {
  if (!Object.hasOwn(setup.tables.takes_more, node.id)) return null;
  const text = say(node.type === "union" ? "import_piers" : "import_table");
  const onchange = ({ target }) => {
    if (target.files.length) openDialog(node, path, target.files[0]);
    target.value = "";
  };
  const named = { name: `${pathText(path)}:import`, "aria-label": `${text}: ${node.title}` };
  return html(
    "span",
    { class: "button picker" },
    html("span", { "aria-hidden": "true" }, text),
    html("input", { type: "file", accept: setup.tables.endings.join(","), onchange, ...named }),
  );
}

function openDialog(node, path, file) {
  const hasRows = setup.tables.takes_more[node.id] && read(store.data, path)?.length > 0;
  const [answers, meanings] = [hasRows ? { existing: "replace" } : {}, {}];
  let [preview, latest] = [null, 0];

  const content = html("div", { class: "import-content" }, say("uploading", { name: file.name }));
  const accept = button(say("import_do"), finish, { class: "button button-primary", disabled: true });
  const dialog = html(
    "dialog",
    { class: "conflict import", "aria-labelledby": "import-title", onclose: () => dialog.remove() },
    html("h2", { id: "import-title" }, say("import_title", { title: node.title, name: file.name })),
    content,
    html("div", { class: "actions" }, accept, button(say("import_cancel"), () => dialog.close())),
  );

  async function ask() {
    const turn = ++latest;
    const columns = Object.entries(meanings).map((pair) => pair.join(":"));
    const body = new FormData();
    const fields = { ...answers, columns: columns.join(","), field: pathText(path), file };
    Object.entries({ ...fields, data: new Blob([JSON.stringify(store.data)]) }).forEach((pair) => body.append(...pair));
    accept.disabled = true;
    const answer = await post(setup.urls.table, body);
    if (turn !== latest) return;
    preview = answer.status === 200 ? answer : { ...preview, change: null, faults: [{ message: causeOf(answer) }] };
    for (const { field } of preview.faults) if (Object.hasOwn(setup.tables.questions, field)) answers[field] ??= "";
    if (preview.sheets?.length > 1) answers.sheet ||= preview.sheet ?? "";
    accept.disabled = !preview.change;
    keepingFocus(content, () => show(content, findings(preview), questions(), figures(preview, remap), notes(preview)));
  }

  function questions() {
    const answer = (name) => (event) => {
      if (name === "sheet") Object.keys(meanings).forEach((column) => delete meanings[column]);
      answers[name] = event.target.value;
      ask();
    };
    const shown = Object.entries(answers).map(([name, value]) => question(name, value, preview, answer(name)));
    return shown.length > 0 && html("div", { class: "fields" }, shown);
  }

  function remap(column, meaning) {
    meanings[column] = meaning;
    ask();
  }

  function finish() {
    dialog.close();
    change((data) => write(data, preview.change.path, preview.change.value));
    focusField(pathText(path));
    tell(say("imported", { count: preview.count }));
  }

  document.querySelector(".editor").append(dialog);
  dialog.showModal();
  ask();
}

const select = (pairs, chosen, attributes) =>
  html(
    "select",
    attributes,
    pairs.map(([value, label]) => html("option", { value, selected: value === chosen }, label)),
  );

// With an answer shown already, choosing it would change nothing, and so could not confirm it.
const unchosen = (isOpen) => (isOpen ? [["", say("import_choose")]] : []);

function question(name, value, preview, onchange) {
  const { title, choices } = setup.tables.questions[name];
  const pairs = name === "sheet" ? preview.sheets.map((each) => [each, each]) : choices.map((c) => [c.value, c.label]);
  const attributes = { name: `import:${name}`, onchange, "aria-invalid": !value && "true" };
  const control = pairs.length
    ? select([...unchosen(!value), ...pairs], value, attributes)
    : html("input", { ...attributes, value, inputmode: "decimal" });
  return html("label", { class: "field" }, html("span", { class: "title" }, title), control);
}

function findings({ faults, change }) {
  const lines = [...new Set(faults.map(({ message }) => message))].map((message) => html("li", {}, message));
  const attributes = { class: change ? "notice" : "notice notice-fail", role: "alert", tabindex: 0 };
  return lines.length > 0 && html("div", attributes, change && say("import_to_correct"), html("ul", {}, lines));
}

function figures({ columns = [], rows, meanings, count }, remap) {
  const shown = [...columns.entries()].filter(([, each]) => each.heading || each.meaning);
  if (!shown.length) return null;
  const meaningOf = ({ column, meaning, title, is_in_doubt: isInDoubt }) =>
    meanings.length
      ? select([...unchosen(isInDoubt), [UNUSED, say("import_unused")], ...meanings], isInDoubt ? "" : (meaning ?? UNUSED), {
          "aria-invalid": isInDoubt && "true",
          name: `import:${column}`,
          "aria-label": say("import_meaning", { column }),
          onchange: ({ target }) => remap(column, target.value),
        })
      : title;
  const line = (title, cell) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, title),
      shown.map(([index, each]) => cell(each, index)),
    );
  const cell = (each, ...content) => html("td", { class: !each.meaning && "is-unused" }, content);
  const head = [
    line(say("import_in_file"), (each) =>
      html(
        "th",
        { scope: "col" },
        html("span", { class: "unit" }, `${each.column} `),
        each.heading,
        html("div", { class: "unit" }, [each.unit, each.datum].filter(Boolean).join(" · ")),
      ),
    ),
    line(say("import_read_as"), (each) => cell(each, meaningOf(each))),
    line(say("import_row"), (each) => cell(each, html("span", { class: "unit" }, each.meaning && each.plan_unit))),
  ];
  const body = rows.map(([row, ...values]) => line(row, (each, index) => cell(each, [values[index]].flat().join(" ~ "))));
  const table = html("table", {}, html("thead", {}, head), html("tbody", {}, body));
  const more = count > rows.length ? say("more", { count: count - rows.length }) : "";
  return [
    html("p", { class: "hint" }, say("import_shown")),
    html("div", { class: "import-table", tabindex: 0, role: "group", "aria-label": say("import_read_as") }, table, more),
  ];
}

function notes({ notes = [], skipped = [] }) {
  const lines = [...notes, ...skipped.map((row) => say("import_skipped", row))].map((text) => html("li", {}, text));
  return lines.length > 0 && html("ul", { class: "import-notes", tabindex: 0 }, lines);
}
