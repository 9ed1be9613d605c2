// Asks the server what follows from the data. Figures that are out of date look so.

import { byId } from "./dom.js";
import { post, setup } from "./page.js";
import { emit, on, store } from "./store.js";

const PAUSE_MS = 50;
const PATIENCE_MS = 900; // Before showing a fault, since a number is often wrong until its last digit.
const IDLE_MS = 1000; // Before asking for the slow parts, which would hold up the answer to the next change.
const RETRY_MS = 5000;
let [changes, isAsking, timer, typedAt] = [0, false, null, 0];

function later(task, milliseconds) {
  clearTimeout(timer);
  timer = setTimeout(task, milliseconds);
}

const isSound = (answer) => answer.status === 200 && !answer.faults.length;

/** One request at a time. If the data changed meanwhile, its figures are shown while the next is on its way. */
async function ask() {
  if (isAsking) return;
  const asked = changes;
  isAsking = true;
  const answer = await post(setup.urls.preview, { data: store.data });
  isAsking = false;
  if (isSound(answer)) emit("figures", answer);
  if (asked !== changes) ask();
  else if (isSound(answer)) conclude(answer);
  else later(() => conclude(answer), Math.max(typedAt + PATIENCE_MS - Date.now(), 0));
}

async function askInFull() {
  const asked = changes;
  const answer = await post(setup.urls.preview, { data: store.data, in_full: true });
  if (asked !== changes) return;
  if (isSound(answer)) emit("figures", answer);
  conclude(answer);
}

function conclude(answer) {
  emit("preview", answer);
  byId("side").dataset.state = isSound(answer) ? "current" : "stale";
  if (answer.is_partial) later(askInFull, IDLE_MS);
  else if (answer.status !== 200 && answer.status !== 500) later(ask, RETRY_MS);
}

export function startPreview() {
  byId("form").addEventListener("input", () => (typedAt = Date.now()));
  on("change", () => {
    changes++;
    byId("side").dataset.state = "waiting";
    later(ask, PAUSE_MS);
  });
  ask();
}
