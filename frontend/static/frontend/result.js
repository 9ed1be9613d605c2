// Opens a number's working in the side panel. Without this script, the same links open it as a page.

const panel = document.querySelector(".working-panel");
const back = document.querySelector("#working-back");
let trail = [];

function show() {
  back.hidden = trail.length < 2;
  panel.classList.add("open");
  htmx.ajax("GET", trail.at(-1), { source: panel, target: "#working" });
}

document.addEventListener("click", (event) => {
  const number = event.target.closest("a[data-working]");
  if (number && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    if (!panel.contains(number)) {
      trail = [];
      document.querySelector("[data-working].chosen")?.classList.remove("chosen");
      number.classList.add("chosen");
    }
    trail.push(number.href);
    show();
  }
  const anchor = event.target.closest("a[href^='#']");
  const folded = anchor && document.querySelector(anchor.hash)?.closest("details");
  if (folded) folded.open = true;
});

back.addEventListener("click", () => {
  trail.pop();
  show();
});
document.querySelector("#working-close").addEventListener("click", () => panel.classList.remove("open"));
