// Draws the ship and her cargo in one view, straight from the data, so that a drag needs no server.

import { svg } from "./dom.js";
import { cargoHandle, deckOf, deckPointHandle, gridOf, supportHandles } from "./moves.js";
import { areNumbers, isNumber } from "./numbers.js";
import { isWithin } from "./paths.js";

export const [X, Y, Z] = [0, 1, 2];
const EXTENTS = ["x_m", "y_m", "z_m"];
const PIER_HALF_WIDTH_M = 0.2; // As in the books: a plan gives no size for its piers.
const CLOSEST_LINES_PX = 7;
const CLOSEST_LABELS_PX = 34;

/**
 * `frame` has the view's `across` and `up` axes, its `spans`, its `scale` in pixels a metre, and `px(a, u)`.
 * Returns the elements, and the handles that they stand for.
 */
export function scene(frame, data, { outlines, strong_members, waterline, selected }) {
  const { across, up, spans, px } = frame;
  const [vessel, handles, isPlan] = [data.vessel ?? {}, new Map(), up === Y];
  const at = (point) => px(point[across], point[up]);
  const lit = (field) => (field && isWithin(selected, field) ? " is-selected" : "");
  const line = (from, to, kind) => svg("line", { x1: from[0], y1: from[1], x2: to[0], y2: to[1], class: kind });
  const dot = ([cx, cy], r, kind) => svg("circle", { cx, cy, r, class: kind });
  const rule = (axis, value, kind) =>
    axis === across
      ? line(px(value, spans[up][0]), px(value, spans[up][1]), kind)
      : line(px(spans[across][0], value), px(spans[across][1], value), kind);

  function box(extents, kind, least = 0) {
    if (!areNumbers(extents[across]) || !areNumbers(extents[up])) return null;
    const [a, b] = [0, 1].map((end) => px(extents[across][end], extents[up][end]));
    const [width, height] = [0, 1].map((axis) => Math.max(Math.abs(a[axis] - b[axis]), least));
    return svg("rect", { x: (a[0] + b[0] - width) / 2, y: (a[1] + b[1] - height) / 2, width, height, class: kind });
  }
  const boxOf = (part, kind) =>
    box(
      EXTENTS.map((key) => part[key]),
      kind,
    );

  function movable(handle, ...shapes) {
    handles.set(handle.id, handle);
    return svg(
      "g",
      { class: "handle", name: handle.id, role: "button", tabindex: -1, "aria-label": handle.label },
      svg("title", {}, handle.label),
      shapes,
    );
  }

  function hull() {
    const outline = outlines?.[isPlan ? "deck" : across === X ? "profile" : "section"];
    return outline
      ? svg("polygon", { points: outline.map(([a, u]) => px(a, u)).join(" "), class: "hull" })
      : box([...deckOf(vessel), [0, vessel.depth_m]], "hull");
  }

  function grid() {
    const frames = gridOf(vessel, strong_members, X);
    const marks = [X, Y]
      .filter((axis) => axis === across || axis === up)
      .flatMap((axis) => gridOf(vessel, strong_members, axis).strong.map((value) => rule(axis, value, "strong")));
    if (across !== Y) {
      const every = (pixels) =>
        [1, 5, 10, 20, 50, 100, 200, 500, 1000].find((count) => count * frames.step * frame.scale >= pixels) ?? 10000;
      const [lines, labels] = [every(CLOSEST_LINES_PX), every(CLOSEST_LABELS_PX)];
      const [first, last] = spans[X].map(frames.numberAt);
      for (let number = Math.ceil(first / lines) * lines; number <= last; number += lines) {
        const [x, y] = px(frames.line(number), spans[up][0]);
        marks.unshift(rule(X, frames.line(number), number % labels ? "frame" : "frame frame-major"));
        if (isPlan && !(number % labels))
          marks.push(
            svg(
              "text",
              { x, y: y + 11, class: "tick-label" },
              frames.hasFrames ? `#${number}` : `${frames.line(number)} m`,
            ),
          );
      }
    }
    return [marks, (isPlan || across === Y) && rule(Y, 0, "centre")];
  }

  function water() {
    if (isPlan || !waterline || !isNumber(vessel.length_m)) return null;
    const [aft, fore, heel] = waterline;
    const height =
      across === X
        ? (x) => aft + ((fore - aft) * x) / vessel.length_m
        : (y) => (aft + fore) / 2 - y * Math.tan((heel * Math.PI) / 180);
    const [from, to] = spans[across].map((end) => px(end, height(end)));
    const below = spans[across].map((end) => px(end, spans[Z][0])).reverse();
    return [svg("polygon", { points: [from, to, ...below].join(" "), class: "water" }), line(from, to, "waterline")];
  }

  function supports(item, index) {
    const heights = [item.support?.deck_z_m, item.z_m?.[0]];
    if (item.support?.type === "strip_base") return box([item.support.x_m, item.support.y_m, heights], "pier base");
    const placed = supportHandles(data, index).filter((handle) => areNumbers(handle.at));
    const seen = new Map(placed.reverse().map((handle) => [isPlan ? handle.id : handle.at[across], handle]));
    return [...seen.values()]
      .reverse()
      .slice(0, 1000)
      .map((handle) => {
        const extents = [...handle.at.map((value) => [value - PIER_HALF_WIDTH_M, value + PIER_HALF_WIDTH_M]), heights];
        const pier = box(extents, `pier${lit(handle.field)}`, 5);
        return pier && movable(handle, box(extents, "reach", 12), pier);
      });
  }

  function cargo(item, index) {
    const [body, lashings] = [boxOf(item, `cargo${lit(`cargo[${index}]`)}`), item.lashings ?? []];
    const isMovable = body && areNumbers(item.x_m) && areNumbers(item.y_m);
    const lashed = (each, row) =>
      areNumbers(each.cargo_point_m) &&
      areNumbers(each.deck_point_m) &&
      line(
        at(each.cargo_point_m),
        at(each.deck_point_m),
        `lashing ${each.purpose === "tipping" ? "tipping" : "sliding"}${lit(`cargo[${index}].lashings[${row}]`)}`,
      );
    const eye = (each, row) => {
      if (!areNumbers(each.deck_point_m)) return null;
      const mark = dot(at(each.deck_point_m), isPlan ? 3 : 2, `eye${lit(`cargo[${index}].lashings[${row}]`)}`);
      return isPlan ? movable(deckPointHandle(data, index, row), dot(at(each.deck_point_m), 7, "reach"), mark) : mark;
    };
    return [
      isMovable ? movable(cargoHandle(item, index, strong_members?.y_m?.length > 0), body) : body,
      lashings.map(lashed),
      areNumbers(item.cog_m) && centre(at(item.cog_m)),
      supports(item, index),
      lashings.map(eye),
    ];
  }

  const centre = ([x, y]) => [
    dot([x, y], 4.5, "cog"),
    svg("path", { d: `M${x - 4.5} ${y}h9a4.5 4.5 0 0 0-4.5-4.5v9a4.5 4.5 0 0 1-4.5-4.5`, class: "cog-quarters" }),
  ];

  /** The port half of the cross-section that is being edited, with its image. */
  function plates() {
    const section = across === Y && vessel.girder?.sections?.[selected.match(/^vessel\.girder\.sections\[(\d+)/)?.[1]];
    return (section?.plates ?? []).map(({ from_m, to_m }, row) => {
      const kind = `plate${selected.includes(`.plates[${row}]`) ? " is-selected" : ""}`;
      return (
        areNumbers(from_m) &&
        areNumbers(to_m) &&
        [1, -1].map((side) => line(px(side * from_m[0], from_m[1]), px(side * to_m[0], to_m[1]), kind))
      );
    });
  }

  const each = (key, drawn) => (vessel[key] ?? []).map((part, index) => drawn(part, lit(`vessel.${key}[${index}]`)));
  const elements = [
    hull(),
    water(),
    grid(),
    (vessel.hull?.holds ?? []).map((hold) =>
      box([hold.x_m, hold.y_m, [hold.floor_z_m, hold.coaming_top_z_m]], "house"),
    ),
    each("tanks", (tank, light) => boxOf(tank, `tank${light}`)),
    each("windage", (house, light) => boxOf(house, `house${light}`)),
    each("openings", ({ point_m }, light) => areNumbers(point_m) && dot(at(point_m), 2.5, `opening${light}`)),
    plates(),
    [...(data.container_rows ?? []), ...(data.vehicles ?? [])].map((unit) => boxOf(unit, "house")),
    (data.cargo ?? []).map(cargo),
  ];
  return { elements, handles };
}
