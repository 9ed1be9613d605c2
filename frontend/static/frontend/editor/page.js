// What the server put in the page, and the way back to it.

export const setup = JSON.parse(document.getElementById("editor-setup").textContent);

export function say(key, parts = {}) {
  return setup.words[key].replace(/\{(\w+)\}/g, (_match, name) => parts[name]);
}

/** Resolves to {status, ...answer}. The status is 0 if the server was not reached, and 401 if the user is signed out. */
export async function post(url, body) {
  const token =
    document.cookie.match(/\bcsrftoken=([^;]+)/)?.[1] ?? document.querySelector("[name=csrfmiddlewaretoken]").value;
  const isFile = body instanceof FormData;
  const headers = { "X-CSRFToken": token, ...(isFile ? {} : { "Content-Type": "application/json" }) };
  try {
    const response = await fetch(url, { method: "POST", headers, body: isFile ? body : JSON.stringify(body) });
    if (response.redirected) return { status: 401 };
    const isJson = response.headers.get("Content-Type") === "application/json";
    return { ...(isJson ? await response.json() : {}), status: response.status };
  } catch {
    return { status: 0 };
  }
}

export function causeOf(answer) {
  if (answer.faults) return answer.faults.map((fault) => fault.message).join(" ");
  return say(
    { 0: "unreachable", 401: "signed_out", 403: "signed_out", 404: "deleted" }[answer.status] ?? "server_broke",
  );
}

/** Says what was just done, under the form and to screen readers. */
export function tell(text, isWarning = false) {
  const line = document.getElementById("told");
  line.textContent = text;
  line.classList.toggle("is-warning", isWarning);
}
