// A server cuts off a body that is too large, which a browser may show as a lost connection. So it is never sent.

const { largest, refusal } = document.currentScript.dataset;

document.addEventListener(
  "change",
  (event) => {
    const input = event.target;
    if (input.type !== "file") return;
    const files = [...(input.form?.elements ?? [input])].flatMap((each) => [...(each.files ?? [])]);
    const isTooLarge = files.reduce((sum, file) => sum + file.size, 0) > Number(largest);
    input.setCustomValidity(isTooLarge ? refusal : "");
    if (!isTooLarge) return;
    event.stopPropagation();
    input.reportValidity();
    input.value = "";
    input.addEventListener("blur", () => input.setCustomValidity(""), { once: true });
  },
  { capture: true },
);
