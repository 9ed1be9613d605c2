// Uploads: a hull file, and attachments against the checklist.

import { button, html } from "./dom.js";
import { causeOf, post, say, setup, tell } from "./page.js";
import { read, unusedName, write } from "./paths.js";
import { change, store } from "./store.js";

/** A file input that looks like a button. `keep` is given the data and the stored file. */
function picker(kind, text, attributes, keep) {
  const onchange = async ({ target }) => {
    const [file] = target.files;
    if (!file) return;
    const body = new FormData();
    body.append("file", file);
    tell(say("uploading", { name: file.name }));
    const { status, ...stored } = await post(setup.urls[kind], body);
    target.value = "";
    if (status !== 200) return tell(`${file.name}: ${causeOf({ status, ...stored })}`, true);
    change((data) => keep(data, stored));
    tell(say("uploaded", { name: stored.file }));
  };
  const accept = kind === "hull" && setup.hull_endings.join(",");
  return html(
    "span",
    { class: "button picker" },
    html("span", { "aria-hidden": "true" }, text),
    html("input", { type: "file", accept, onchange, ...attributes }),
  );
}

function link(kind, { file, sha256 }) {
  return /^[0-9a-f]{64}$/i.test(sha256)
    ? html("a", { href: `${setup.urls[kind]}${sha256.toLowerCase()}`, download: true }, file)
    : html("span", {}, file);
}

export function fileControl(node, path, attributes) {
  const owner = path.slice(0, -1);
  const held = read(store.data, owner) ?? {};
  const set = (data, fields) => Object.entries(fields).forEach(([key, value]) => write(data, [...owner, key], value));
  // A row may have moved or gone while its file was on the way.
  const keep = (data, stored) => read(data, owner)?.name === held.name && set(data, stored);
  const remove = () => change((data) => set(data, { file: undefined, sha256: undefined }));
  return html(
    "div",
    { class: "file" },
    picker(node.upload, say(held.file ? "replace" : "upload"), attributes, keep),
    held.file && link(node.upload, held),
    held.file && node.upload === "hull" && button(say("remove"), remove, { class: "link" }),
  );
}

export function checklist(node, path) {
  const attached = read(store.data, path) ?? [];
  const row = ({ content, title, need }) => {
    const files = attached.filter((each) => each.file && each.contents?.includes(content));
    const keep = (data, stored) => {
      const items = read(data, path) ?? [];
      const same = items.find((each) => each.sha256 === stored.sha256);
      if (same) same.contents = [...new Set([...(same.contents ?? []), content])];
      else
        write(data, path, [
          ...items,
          { name: unusedName(content === "other" ? stored.file : title, items), contents: [content], ...stored },
        ]);
    };
    const state = files.length ? "attached" : need;
    const label = { name: `checklist:${content}`, "aria-label": `${say("upload")}: ${title}` };
    return html(
      "tr",
      {},
      html("th", { scope: "row" }, title),
      html("td", {}, html("span", { class: `need need-${state}` }, say(`need_${state}`))),
      html(
        "td",
        { class: "file" },
        files.map((each) => link("attachment", each)),
      ),
      html("td", {}, picker("attachment", say("upload"), label, keep)),
    );
  };
  return [
    html("div", { class: "heading" }, html("h2", {}, say("checklist"))),
    html("table", { class: "checklist", "aria-label": say("checklist") }, html("tbody", {}, setup.checklist.map(row))),
    setup.checklist.some(({ need }) => need === "outside") && html("p", { class: "hint" }, say("outside_note")),
  ];
}
