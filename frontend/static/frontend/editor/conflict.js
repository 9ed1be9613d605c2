// Asks the user about each thing that they and somebody else have both changed.

import { button, html } from "./dom.js";
import { merged } from "./merge.js";
import { say, setup } from "./page.js";
import { fieldsOf } from "./paths.js";
import { textOf } from "./values.js";

/** The words for a clash's place, and the form's node for it. */
function located(steps, data) {
  let [node, value] = [setup.form, data];
  const words = steps.map((step) => {
    node = node?.fields ? fieldsOf(node, value).find((field) => field.key === step) : node?.item;
    value = step.name ? value?.find((item) => item.name === step.name) : value?.[step];
    return step.name ?? node?.title ?? step;
  });
  return { node, words: words.join(" › ") };
}

function inWords(node, value) {
  if (value === undefined) return say("removed");
  if (!node || value === null) return JSON.stringify(value);
  if (node.type === "list") return value.map((item) => inWords(node.item, item)).join(" | ");
  if (node.type === "map")
    return Object.entries(value)
      .map((entry) => entry.join(" "))
      .join("; ");
  if (!node.fields) return textOf(node, value);
  return fieldsOf(node, value)
    .filter(({ key }) => key in value)
    .map((field) => `${field.title} ${inWords(field, value[field.key])}`)
    .join("; ");
}

export function downloadButton(data) {
  const download = () => {
    const href = URL.createObjectURL(new Blob([JSON.stringify(data, null, 2)], { type: "application/json" }));
    html("a", { href, download: "keelblock-mine.json" }).click();
  };
  return button(say("download_mine"), download, { class: "link" });
}

/** Resolves to the joined data. The dialog cannot be dismissed: until it is answered, nothing can be saved. */
export function joined(base, mine, theirs, name) {
  const clashes = [];
  const data = merged(base, mine, theirs, (clash) => (clashes.push(clash), clash.mine));
  if (!clashes.length) return Promise.resolve(data);

  const row = (clash, index) => {
    const { node, words } = located(clash.steps, mine);
    const side = (whose, label) =>
      html(
        "label",
        { class: "tick" },
        html("input", { type: "radio", name: `clash-${index}`, value: whose, required: true }),
        html("b", {}, label),
        html("span", {}, inWords(node, clash[whose])),
      );
    return html("fieldset", {}, html("legend", {}, words), side("mine", say("mine")), side("theirs", name));
  };
  const chooseAll = (whose) => () =>
    form.querySelectorAll(`[value=${whose}]`).forEach((radio) => (radio.checked = true));
  const form = html(
    "form",
    {},
    html("h2", { id: "conflict-title" }, say("conflict_title", { name })),
    html("p", {}, say("conflict_text")),
    html("div", { class: "clashes" }, clashes.map(row)),
    html(
      "div",
      { class: "actions" },
      html("button", { class: "button button-primary" }, say("conflict_save")),
      button(say("all_mine"), chooseAll("mine")),
      button(say("all_theirs"), chooseAll("theirs")),
      downloadButton(mine),
    ),
  );
  const dialog = html(
    "dialog",
    {
      class: "conflict",
      "aria-labelledby": "conflict-title",
      closedby: "none",
      onclose: () => dialog.isConnected && dialog.showModal(),
    },
    form,
  );
  document.querySelector(".editor").append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const choices = [...new FormData(form).values()];
      dialog.remove();
      resolve(merged(base, mine, theirs, (clash) => clash[choices.shift()]));
    });
  });
}
