// What is open on the screen. None of it is saved.

export const view = {
  section: 0,
  selected: new Map(), // The current item of each list, by the list's path.
  open: new Map(), // Whether a group or a row's details are unfolded, where the user has chosen.
  tabular: new Set(), // Lists that are shown as a table rather than in tabs.
  condition: null,
};

export const selectedIn = (list, count) => Math.min(view.selected.get(list) ?? 0, count - 1);
