// Comforts for a submission's pages, all of which work without this script.

const panel = document.querySelector(".working-panel");
const { user, submission } = document.querySelector(".review").dataset;
const keyOf = (field) => `${user} ${submission} ${field.id}`;
const typedFields = (root) => root.querySelectorAll("textarea[id], input[type=text][id]");

// Sending one form reloads the page, so the text that waits in the others is kept for as long as the tab lives.
function restoreUnsent(root) {
  for (const field of typedFields(root)) {
    field.value ||= sessionStorage.getItem(keyOf(field)) ?? "";
    if (field.value) field.closest("details")?.setAttribute("open", "");
  }
}

restoreUnsent(document);
document.addEventListener("input", ({ target }) => {
  if (target.id && target.form) sessionStorage.setItem(keyOf(target), target.value);
});
document.addEventListener("submit", ({ target }) => {
  for (const field of typedFields(target)) sessionStorage.removeItem(keyOf(field));
}, { capture: true });

panel.addEventListener("htmx:afterSettle", () => {
  const discussion = panel.querySelector(".discussion");
  if (!discussion) return;
  const count = document.querySelector("[data-working].chosen .count");
  if (count) count.textContent = discussion.dataset.count;
  document.querySelector("#comment-total").textContent = discussion.dataset.total;
  restoreUnsent(discussion);
  discussion.querySelector(":scope > form textarea").focus();
});

panel.addEventListener("keydown", ({ key, isComposing }) => {
  if (key !== "Escape" || isComposing) return;
  panel.classList.remove("open");
  document.querySelector("[data-working].chosen")?.focus();
});

const filter = document.querySelector("#filter");
if (filter) {
  filter.hidden = false;
  filter.addEventListener("input", () => {
    const words = filter.value.toLowerCase().split(/\s+/);
    for (const row of document.querySelectorAll("[data-filtered]")) {
      row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word));
    }
  });
}
