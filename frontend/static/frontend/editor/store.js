// The data being edited, its history, and who is told of a change.

import { setup } from "./page.js";

const LONGEST_HISTORY = 200;
const listeners = {};
let lastGesture = null;

export const store = { data: setup.data, standing: setup.standing, past: [], future: [] };

/**
 * change    the data changed             redraw    the form no longer shows the data, and then `drawn`
 * select    the user is at a field       figures   there are new figures, perhaps of slightly older data
 * standing  a save was answered          preview   the server has answered about the data as it is
 * joined    another's edits came in      refused   the server refused to act, for these faults
 */
export function on(event, listener) {
  (listeners[event] ??= []).push(listener);
}

export function emit(event, detail) {
  listeners[event]?.forEach((listener) => listener(detail));
}

/** Applies an edit. Those of one `gesture`, such as typing in a field or one drag, are undone together. */
export function change(edit, { gesture = null, redraw = true } = {}) {
  const before = JSON.stringify(store.data);
  edit(store.data);
  if (JSON.stringify(store.data) !== before) {
    if (gesture === null || gesture !== lastGesture) store.past = [...store.past.slice(-LONGEST_HISTORY), before];
    [lastGesture, store.future] = [gesture, []];
    emit("change");
  }
  if (redraw) emit("redraw");
}

export function endGesture() {
  lastGesture = null;
}

export function replace(data) {
  store.data = data;
  endGesture();
  emit("change");
  emit("redraw");
}

/** Replaces all the data, as one step that can be undone. */
export function adopt(data) {
  change((held) => {
    Object.keys(held).forEach((key) => delete held[key]);
    Object.assign(held, structuredClone(data));
  });
}

function travel(from, to) {
  if (!from.length) return;
  to.push(JSON.stringify(store.data));
  replace(JSON.parse(from.pop()));
}

export const undo = () => travel(store.past, store.future);
export const redo = () => travel(store.future, store.past);
