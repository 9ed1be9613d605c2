// What some lists offer besides adding and removing: mirroring lashings, and the libraries.

import { button, menu } from "./dom.js";
import { shiftCargo } from "./moves.js";
import { areNumbers, isNumber, tidy } from "./numbers.js";
import { causeOf, post, say, setup, tell } from "./page.js";
import { pathText, read, unusedName, write } from "./paths.js";
import { focusField } from "./sections.js";
import { change, emit, store } from "./store.js";
import { textOf } from "./values.js";
import { selectedIn } from "./view.js";

const GEAR_FIELDS = ["gear", "breaking_load_kn", "fittings"];
const OPPOSITES = [
  ["P", "S"],
  ["Port", "Starboard"],
  ["port", "starboard"],
  ["左", "右"],
];
const [X, Y] = [0, 1];

export function toolsFor(node, path) {
  const items = read(store.data, path) ?? [];
  const current = () => selectedIn(pathText(path), items.length);
  if (node.item.model === "Cargo" && setup.library)
    return cargoTools(path, items.length > 0 && (() => items[current()]));
  if (node.item.model !== "Lashing" || !items.length) return null;
  const all = () => [...items.keys()];
  const mirrors = [
    [say("mirror_across"), () => mirror(path, [current()], Y)],
    [say("mirror_along"), () => mirror(path, [current()], X)],
    [say("mirror_all"), () => mirror(path, all(), Y)],
  ];
  const gears = (setup.library?.gear ?? []).flatMap((gear) => [
    [say("gear_for_one", gear), () => fit(path, [current()], gear)],
    [say("gear_for_all", gear), () => fit(path, all(), gear)],
  ]);
  const keep = [say("gear_to_library"), () => toLibrary("gear", gearOf(node.item, items[current()]))];
  return [menu(say("mirror"), mirrors), setup.library && menu(say("gear"), [...gears, keep])];
}

function cargoTools(path, currentItem) {
  const stock = (setup.library.cargo ?? []).map((item) => [
    item.name ?? "–",
    () => takeCargo(path, structuredClone(item)),
  ]);
  const keep =
    currentItem && button(say("to_library"), () => toLibrary("cargo", currentItem()), { name: "to-library" });
  return [stock.length > 0 && menu(say("from_library"), stock), keep];
}

function oppositeName(name) {
  for (const [one, other] of OPPOSITES.flatMap((pair) => [pair, [...pair].reverse()])) {
    const alone = new RegExp(/\w/.test(one) ? `(?<![A-Za-z])${one}(?![A-Za-z])` : one);
    if (alone.test(name)) return name.replace(alone, other);
  }
  return name;
}

/** Adds the lashings' images about the cargo's own middle, unless they are there already. */
function mirror(path, rows, axis) {
  const extent = read(store.data, path.slice(0, -1))[axis === X ? "x_m" : "y_m"];
  const lashings = read(store.data, path);
  const isPlaced = (lashing) => areNumbers(lashing.cargo_point_m) && areNumbers(lashing.deck_point_m);
  if (!areNumbers(extent) || !rows.every((row) => isPlaced(lashings[row]))) return tell(say("mirror_needs"), true);
  const image = (point) => point.map((value, index) => (index === axis ? tidy(extent[0] + extent[1] - value) : value));
  const ends = (lashing) => String([lashing.cargo_point_m, lashing.deck_point_m].flat().map(tidy));
  const count = lashings.length;
  change(() => {
    for (const original of rows.map((row) => structuredClone(lashings[row]))) {
      const name = unusedName(axis === Y ? oppositeName(original.name ?? "") : (original.name ?? ""), lashings);
      const twin = {
        ...original,
        name,
        cargo_point_m: image(original.cargo_point_m),
        deck_point_m: image(original.deck_point_m),
      };
      if (!lashings.some((other) => ends(other) === ends(twin))) lashings.push(twin);
    }
  });
  const added = lashings.slice(count).map((lashing) => lashing.name);
  tell(added.length ? say("mirrored", { names: added.join(", ") }) : say("mirrored_already"), !added.length);
}

async function toLibrary(list, item) {
  const answer = await post(setup.urls.library, { list, item });
  if (answer.status !== 200) return tell(causeOf(answer), true);
  setup.library = answer.library;
  emit("redraw");
  tell(say("in_library", answer));
}

/** On a deck ship the item is set down on this deck. */
function takeCargo(path, item) {
  const { type, depth_m } = store.data.vessel ?? {};
  const deck = item.support?.deck_z_m;
  const rise = type === "deck_ship" && isNumber(depth_m) && isNumber(deck) ? tidy(depth_m - deck) : 0;
  const items = read(store.data, path) ?? [];
  shiftCargo(item, [0, 0, rise]);
  change((data) => write(data, path, [...items, { ...item, name: unusedName(item.name ?? "", items) }]));
  focusField(pathText([...path, items.length, "name"]));
  tell([say("cargo_taken"), rise && say("cargo_raised", { rise })].filter(Boolean).join(" "));
}

function gearOf(node, lashing) {
  const kind = textOf(
    node.fields.find((field) => field.key === "gear"),
    lashing.gear,
  );
  const name =
    [kind, lashing.breaking_load_kn && `${lashing.breaking_load_kn} kN`].filter(Boolean).join(" ") || lashing.name;
  return { name, ...Object.fromEntries(GEAR_FIELDS.map((key) => [key, lashing[key]])) };
}

function fit(path, rows, gear) {
  const copy = (data, row) =>
    GEAR_FIELDS.forEach((key) => write(data, [...path, row, key], structuredClone(gear[key])));
  change((data) => rows.forEach((row) => copy(data, row)));
  tell(say("gear_fitted", { name: gear.name, count: rows.length }));
}
