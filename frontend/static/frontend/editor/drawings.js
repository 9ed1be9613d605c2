// The three views beside the form, and dragging in them by pointer or by keys.

import { byId, keepingFocus, show } from "./dom.js";
import { deckOf, gridOf } from "./moves.js";
import { isNumber, tidy } from "./numbers.js";
import { say, tell } from "./page.js";
import { currentCondition } from "./findings.js";
import { scene, X, Y, Z } from "./scene.js";
import { reveal } from "./sections.js";
import { change, emit, endGesture, on, store } from "./store.js";
import { selectedIn } from "./view.js";

const MARGIN_PX = 8;
const RULER_PX = 12;
const TALLEST = 0.3; // Of the window's height, for any one view.
const DEAD_ZONE_PX = 4;
const SNAP_REACH_PX = 8;
const FINE_STEP_M = 0.01;
const VIEWS = [
  { id: "profile", across: X, up: Z },
  { id: "plan", across: X, up: Y },
  { id: "section", across: Y, up: Z },
];

let [figures, selected, drag, isClose] = [{}, "", null, false];

/** What the views cover in x, y and z: all of the ship, or the current cargo item with its lashings. */
function spansOf(data) {
  const [vessel, items] = [data.vessel ?? {}, data.cargo ?? []];
  const item = isClose && items[selectedIn("cargo", items.length)];
  const units = [...(data.container_rows ?? []), ...(data.vehicles ?? [])];
  const parts = item ? [item] : [...items, ...units, ...(vessel.windage ?? [])];
  const hull = [...deckOf(vessel), [0, vessel.depth_m]];
  const outline = [
    figures.drawing?.outlines?.profile.map(([x]) => x),
    [],
    figures.drawing?.outlines?.profile.map(([, z]) => z),
  ];
  return ["x_m", "y_m", "z_m"].map((key, axis) => {
    const own = parts.flatMap((part) => [part[key], part.lashings?.map((each) => each.deck_point_m?.[axis])]);
    const isCropped = item && axis !== Z && own.flat().some(isNumber);
    const values = [own, !isCropped && [hull[axis], outline[axis]]]
      .flat(3)
      .filter((value) => isNumber(value) && Math.abs(value) <= 1000);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const room = (high - low) * (isCropped ? 0.08 : 0.015) + 0.3;
    return high > low ? [low - room, high + room] : null;
  });
}

function frameOf({ id, across, up }, spans) {
  const size = (axis) => spans[axis][1] - spans[axis][0];
  const width = byId(id).parentElement.clientWidth;
  const tallest = innerHeight * TALLEST;
  const scale = Math.min(
    (width - 2 * MARGIN_PX) / size(across),
    across === X ? tallest / Math.max(size(Y), size(Z)) : (0.7 * tallest) / size(Z),
  );
  const sense = across === Y ? -1 : 1; // Looking forward, port is on the left.
  const middle = (spans[across][0] + spans[across][1]) / 2;
  const px = (a, u) =>
    [width / 2 + sense * (a - middle) * scale, 2 + (spans[up][1] - u) * scale].map(
      (value) => Math.round(value * 10) / 10,
    );
  return { across, up, spans, scale, sense, px, width, height: size(up) * scale + 4 + (up === Y ? RULER_PX : 0) };
}

function draw() {
  const spans = drag?.spans ?? spansOf(store.data);
  byId("drawings").classList.toggle("is-empty", !spans.every(Boolean));
  if (!spans.every(Boolean)) return;
  const extras = { ...figures.drawing, waterline: currentCondition(figures)?.waterline, selected };
  for (const each of VIEWS) {
    const canvas = byId(each.id);
    each.frame = frameOf(each, spans);
    const { elements, handles } = scene(each.frame, store.data, extras);
    each.handles = handles;
    canvas.setAttribute("height", Math.ceil(each.frame.height));
    keepingFocus(canvas, () => {
      show(canvas, elements);
      (named(canvas, each.current) ?? canvas.querySelector(".handle"))?.setAttribute("tabindex", 0); // One tab stop a view.
    });
  }
}

const named = (canvas, id) => id && canvas.querySelector(`[name="${CSS.escape(id)}"]`);
const grid = (axis) => gridOf(store.data.vessel, figures.drawing?.strong_members, axis);

function tellPlace({ label }, [x, y]) {
  const number = Math.floor(grid(X).numberAt(x) + 1e-6);
  const beyond = tidy(x - grid(X).line(number));
  const frame = grid(X).hasFrames ? ` (#${number}${beyond ? ` + ${beyond} m` : ""})` : "";
  tell(`${label}: x = ${x} m${frame}, y = ${tidy(y)} m`);
}

function take(view, handle) {
  [view.current, selected] = [handle.id, handle.field];
  reveal(handle.field);
  draw();
  named(byId(view.id), handle.id).focus({ preventScroll: true });
  tellPlace(handle, handle.at);
}

function startDrag(view, event) {
  const handle = view.handles.get(event.target.closest(".handle")?.getAttribute("name"));
  if (!handle || event.button !== 0) return;
  event.preventDefault();
  document.activeElement.blur();
  drag = {
    handle,
    spans: view.frame.spans,
    from: [event.clientX, event.clientY],
    before: structuredClone(store.data.cargo),
    hasLeft: [],
  };
  event.currentTarget.setPointerCapture(event.pointerId);
  endGesture();
  take(view, handle);
}

/** Each step starts from where the drag began, so a deck point that met the ship's side comes back. */
function dragTo(to) {
  const edit = (data) => {
    data.cargo = structuredClone(drag.before);
    drag.handle.move(data, to);
  };
  change(edit, { gesture: "drag", redraw: false });
  tellPlace(drag.handle, to);
}

function continueDrag({ frame }, event) {
  if (!drag) return;
  const pixels = {
    [frame.across]: frame.sense * (event.clientX - drag.from[0]),
    [frame.up]: drag.from[1] - event.clientY,
  };
  const moved = (start, axis) => {
    if (Math.abs(pixels[axis] ?? 0) < DEAD_ZONE_PX * (axis === Y && frame.across === X ? 2 : 1) && !drag.hasLeft[axis])
      return start;
    drag.hasLeft[axis] = true;
    const value = start + pixels[axis] / frame.scale;
    return event.ctrlKey || event.metaKey
      ? Math.round(value * 100) / 100
      : grid(axis).snapped(value, SNAP_REACH_PX / frame.scale);
  };
  dragTo(drag.handle.at.map(moved));
}

function endDrag() {
  if (!drag) return;
  drag = null;
  endGesture();
  emit("redraw");
  draw();
}

function onKey(view, event) {
  const handle = view.handles.get(event.target.getAttribute("name"));
  if (!handle) return;
  const { across, up, sense } = view.frame;
  const [axis, way] =
    { ArrowRight: [across, sense], ArrowLeft: [across, -sense], ArrowUp: [up, 1], ArrowDown: [up, -1] }[event.key] ??
    [];
  const turn = { PageDown: 1, PageUp: -1, Enter: 0, " ": 0 }[event.key];
  if (event.key === "Escape" && drag) {
    dragTo(drag.handle.at);
    endDrag();
  } else if (turn !== undefined) {
    const all = [...view.handles.values()];
    take(view, all.at((all.indexOf(handle) + turn) % all.length));
  } else if (axis === X || axis === Y) {
    const to = [...handle.at];
    to[axis] =
      event.ctrlKey || event.metaKey
        ? tidy(to[axis] + way * FINE_STEP_M)
        : grid(axis).next(to[axis], way, event.shiftKey);
    view.current = handle.id;
    change((data) => handle.move(data, to), { gesture: handle.id });
    tellPlace(handle, to);
  } else return;
  event.preventDefault();
}

export function startDrawings() {
  for (const view of VIEWS) {
    const canvas = byId(view.id);
    canvas.addEventListener("pointerdown", (event) => startDrag(view, event));
    canvas.addEventListener("pointermove", (event) => continueDrag(view, event));
    canvas.addEventListener("lostpointercapture", endDrag);
    canvas.addEventListener("keydown", (event) => onKey(view, event));
    // On the canvas itself, this listener would make Chromium stop there on Tab.
    canvas.parentElement.addEventListener("focusin", () => show(byId("help"), say("drawing_keys")));
  }
  byId("close-up")?.addEventListener("click", ({ currentTarget }) => {
    isClose = !isClose;
    currentTarget.setAttribute("aria-pressed", isClose);
    draw();
  });
  on("change", draw);
  on("figures", (latest) => ((figures = latest), draw()));
  on("select", (field) => ((selected = field), draw()));
  new ResizeObserver(() => requestAnimationFrame(draw)).observe(byId("side"));
  draw();
}
