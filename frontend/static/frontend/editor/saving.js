// Saves as the user types. Each save names the one it builds on; if another came between, the two are joined.

import { downloadButton, joined } from "./conflict.js";
import { byId, show } from "./dom.js";
import { areSame, merged } from "./merge.js";
import { causeOf, post, say, setup, tell } from "./page.js";
import { keepPlace } from "./sections.js";
import { adopt, emit, on, replace, store } from "./store.js";

const PAUSE_MS = 700;
const RETRY_MS = 5000;
let saved = structuredClone(store.data); // What the server held at `store.standing.saves`.
let [queue, timer] = [Promise.resolve(), null];

export const isSaved = () => areSame(store.data, saved);

function showState(state, ...more) {
  byId("saved").dataset.state = state;
  show(byId("saved"), say(state), more);
}

function stand(standing) {
  store.standing = standing;
  emit("standing");
}

function inTurn(task) {
  const turn = queue.then(task);
  queue = turn.catch(() => {});
  return turn;
}

async function join({ data: theirs, standing, by }) {
  const [base, name] = [saved, by ?? say("somebody")];
  showState("not_saved");
  const isNews = !areSame(base, theirs) && !areSame(store.data, theirs); // A save's answer may have been lost.
  const data = await joined(base, store.data, theirs, name);
  // Undoing one's own step must not undo theirs.
  const rebased = (step) => JSON.stringify(merged(base, JSON.parse(step), theirs, (clash) => clash.theirs));
  [store.past, store.future] = [store.past.map(rebased), store.future.map(rebased)];
  saved = structuredClone(theirs);
  stand(standing);
  if (isNews) emit("joined", name);
  keepPlace(data);
  replace(data);
}

async function send() {
  while (!isSaved()) {
    const data = structuredClone(store.data);
    const answer = await post(setup.urls.save, { saves: store.standing.saves, data });
    if (answer.status === 409) await join(answer);
    else if (answer.status === 200) {
      saved = data;
      stand(answer.standing);
    } else {
      showState("not_saved", ` ${causeOf(answer)}`, downloadButton(store.data));
      saveIn(RETRY_MS);
      return false;
    }
  }
  showState("saved");
  return true;
}

/** Resolves to whether all is saved. */
export const save = () => inTurn(send);

function saveIn(milliseconds) {
  clearTimeout(timer);
  timer = setTimeout(save, milliseconds);
}

/** Has the server act on exactly what the user sees. Resolves to its answer, or to null after saying why not. */
export function act(url, body = {}) {
  return inTurn(async () => {
    const seen = structuredClone(store.data);
    if (!(await send())) return null;
    const answer = areSame(seen, store.data)
      ? await post(url, { ...body, saves: store.standing.saves })
      : { status: 409 };
    if (answer.status === 409 && answer.data) await join(answer);
    if (answer.status !== 200) {
      tell(answer.status === 409 ? say("look_again") : causeOf(answer), true);
      if (answer.faults) emit("refused", answer.faults);
      return null;
    }
    if (answer.data) {
      saved = answer.data;
      adopt(merged(seen, store.data, answer.data, (clash) => clash.mine));
    }
    stand(answer.standing);
    return answer;
  });
}

/** A link or a form that leaves the page waits for the save. */
function saveFirst(event, proceed) {
  if (isSaved()) return;
  event.preventDefault();
  save().then((isDone) => proceed(isDone));
}

export function startSaving() {
  showState("saved");
  on("change", () => {
    if (byId("saved").dataset.state !== "not_saved") showState("saving");
    saveIn(PAUSE_MS);
  });
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]:not([download])");
    if (link && !event.ctrlKey && !event.metaKey && !link.hash) saveFirst(event, () => location.assign(link.href));
  });
  document.addEventListener("submit", (event) => {
    const { target: form, submitter } = event;
    if (!form.closest("dialog")) saveFirst(event, (isDone) => isDone && form.requestSubmit(submitter));
  });
  window.addEventListener("beforeunload", (event) => isSaved() || event.preventDefault());
}
