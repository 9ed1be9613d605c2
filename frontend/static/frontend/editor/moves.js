// What can be moved in the drawings, and where it may stop.

import { isNumber, tidy } from "./numbers.js";
import { say } from "./page.js";
import { pathText, read } from "./paths.js";

const AXES = ["x_m", "y_m", "z_m"];
const PLAIN_STEP_M = 0.1;

const shifted = (value, by) =>
  Array.isArray(value) ? value.map((each) => shifted(each, by)) : isNumber(value) && by ? tidy(value + by) : value;

function shift(holder, key, by) {
  if (holder?.[key] !== undefined) holder[key] = shifted(holder[key], by);
}

/** Moves an item with all that belongs to it. Deck points stop at `deck`, the deck's extents in x and y, if given. */
export function shiftCargo(item, by, deck = []) {
  const lashings = item.lashings ?? [];
  AXES.forEach((key, axis) => {
    for (const holder of [item, item.support, ...(item.support?.points ?? [])]) shift(holder, key, by[axis]);
    for (const point of [item.cog_m, ...lashings.flatMap((each) => [each.cargo_point_m, each.deck_point_m])])
      shift(point, axis, by[axis]);
    for (const { deck_point_m: point } of by[axis] && deck[axis] ? lashings : []) {
      if (isNumber(point?.[axis])) point[axis] = Math.min(Math.max(point[axis], deck[axis][0]), deck[axis][1]);
    }
  });
  shift(item.support, "tipping_line_y_m", by[1]);
  shift(item.support, "deck_z_m", by[2]);
  shift(item, "wind_centre_z_m", by[2]);
}

export function deckOf({ length_m, breadth_m } = {}) {
  return [isNumber(length_m) && [0, length_m], isNumber(breadth_m) && [-breadth_m / 2, breadth_m / 2]];
}

/** The lines along one axis at which things stop: strong members first, then frames, or else tenths of a metre. */
export function gridOf(vessel, strongMembers, axis) {
  const hasFrames = axis === 0 && isNumber(vessel?.frame_spacing_m) && vessel.frame_spacing_m >= PLAIN_STEP_M;
  const step = hasFrames ? vessel.frame_spacing_m : PLAIN_STEP_M;
  const zero = hasFrames && isNumber(vessel.frame_zero_m) ? vessel.frame_zero_m : 0;
  const strong = strongMembers?.[AXES[axis]] ?? [];
  const line = (number) => tidy(zero + number * step);
  const nearest = (lines, to) =>
    lines.reduce((best, each) => (Math.abs(each - to) < Math.abs(best - to) ? each : best), Infinity);
  return {
    hasFrames,
    step,
    strong,
    line,
    numberAt: (value) => (value - zero) / step,
    snapped(value, reach) {
      const member = nearest(strong, value);
      return Math.abs(member - value) <= Math.max(reach, step) ? member : line(Math.round((value - zero) / step));
    },
    next(value, sense, onlyStrong) {
      const members = strong.filter((each) => (each - value) * sense > 1e-6);
      const frame = line(sense * (Math.floor((sense * (value - zero)) / step + 1e-6) + (onlyStrong ? 5 : 1)));
      return nearest(onlyStrong && members.length ? members : [...members, frame], value);
    },
  };
}

/** The point of an item that snaps: its first support, or else its aft end; across, its middle. */
function anchorOf(item, snapsToMembers) {
  const supports = (key) =>
    [item.support?.[key] ?? item.support?.points?.map((point) => point[key])].flat().filter(isNumber);
  const [along, across] = [supports("x_m"), snapsToMembers ? supports("y_m") : []];
  return [
    along.length ? Math.min(...along) : item.x_m[0],
    across.length ? Math.min(...across) : (item.y_m[0] + item.y_m[1]) / 2,
  ];
}

// A handle is a thing to move: `field` is its path, `at` its (x, y), and `move(data, [x, y])` puts it there.

export function cargoHandle(item, index, snapsToMembers) {
  const move = (data, to) => {
    const from = anchorOf(data.cargo[index], snapsToMembers);
    shiftCargo(data.cargo[index], [tidy(to[0] - from[0]), tidy(to[1] - from[1]), 0], deckOf(data.vessel ?? {}));
  };
  return {
    id: `cargo-${index}`,
    field: `cargo[${index}]`,
    label: item.name ?? "–",
    at: anchorOf(item, snapsToMembers),
    move,
  };
}

/** `places` are the paths of its x and its y. A pier shares them with its row and its line. */
function pointHandle(data, label, field, places) {
  const move = (held, to) => places.forEach((place, axis) => (read(held, place.slice(0, -1))[place.at(-1)] = to[axis]));
  return { id: places.join(), field: pathText(field), label, at: places.map((place) => read(data, place)), move };
}

export function supportHandles(data, index) {
  const [path, { name, support }] = [["cargo", index, "support"], data.cargo[index]];
  if (support?.points) {
    return support.points.map((point, at) =>
      pointHandle(
        data,
        `${name}: ${point.name}`,
        [...path, "points", at],
        ["x_m", "y_m"].map((key) => [...path, "points", at, key]),
      ),
    );
  }
  if (!support?.x_m || !support.y_m || support.type === "strip_base") return [];
  const handle = (row, line) =>
    pointHandle(
      data,
      say("pier", { name, row: row + 1, line: line + 1 }),
      [...path, "x_m"],
      [
        [...path, "x_m", row],
        [...path, "y_m", line],
      ],
    );
  return support.x_m.flatMap((_x, row) => support.y_m.map((_y, line) => handle(row, line)));
}

export function deckPointHandle(data, index, at) {
  const path = ["cargo", index, "lashings", at];
  const label = say("deck_point", { name: data.cargo[index].name, lashing: read(data, path).name });
  return pointHandle(
    data,
    label,
    path,
    [0, 1].map((axis) => [...path, "deck_point_m", axis]),
  );
}
