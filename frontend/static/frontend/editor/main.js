import { button, byId, html, show } from "./dom.js";
import { startDrawings } from "./drawings.js";
import { startFindings } from "./findings.js";
import { startFleet } from "./fleet.js";
import { startMarks } from "./marks.js";
import { say, setup, tell } from "./page.js";
import { startPreview } from "./preview.js";
import { act, save, startSaving } from "./saving.js";
import { focusField, startSections } from "./sections.js";
import { on, redo, store, undo } from "./store.js";

function onShortcut(event) {
  if (event.key === "Escape") closeMenus(null);
  if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog[open]")) return;
  const command = { z: event.shiftKey ? redo : undo, y: redo, s: save }[event.key.toLowerCase()];
  if (!command) return;
  event.preventDefault();
  command();
}

function closeMenus(clicked) {
  for (const menu of document.querySelectorAll(".editor .menu[open]")) {
    if (clicked?.closest("summary")?.parentElement !== menu) menu.open = false;
  }
}

async function finish({ currentTarget: finisher }) {
  finisher.disabled = true;
  const answer = await act(setup.urls.assess ?? setup.urls.publish);
  if (answer) location.assign(answer.url);
  else finisher.disabled = false;
}

on("change", () => {
  byId("undo").disabled = !store.past.length;
  byId("redo").disabled = !store.future.length;
});
on("refused", ([first]) => {
  focusField(first.field);
  tell(`${say("correct_first")} ${first.message}`, true);
});
on("joined", (name) => {
  const dismiss = button(say("dismiss"), () => show(byId("joined")));
  show(byId("joined"), html("div", { class: "notice actions" }, html("span", {}, say("joined", { name })), dismiss));
});
byId("undo").addEventListener("click", undo);
byId("redo").addEventListener("click", redo);
byId("finish")?.addEventListener("click", finish);
byId("form").addEventListener("input", () => tell(""));
document.addEventListener("keydown", onShortcut);
document.addEventListener("click", (event) => closeMenus(event.target));

startMarks();
startFindings();
startFleet();
startSaving();
startPreview();
if (setup.drawing === "ship") startDrawings();
startSections();
