// Joins two people's edits of the same data. Items of a list are matched by name, since their places shift.

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const own = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);
const isNamedList = (value) =>
  Array.isArray(value) &&
  value.every(isObject) &&
  new Set(value.map((item) => item.name ?? "")).size === value.length &&
  value.every((item) => item.name);

export function areSame(a, b) {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => areSame(a[key], own(b, key)))
  );
}

/** Where both changed the same thing, `decide({steps, mine, theirs})` gives the value. A step is a key or `{name}`. */
export function merged(base, mine, theirs, decide, steps = []) {
  if (areSame(mine, base) || areSame(mine, theirs)) return theirs;
  if (areSame(theirs, base)) return mine;
  // Two kinds of support have different fields, so they cannot be joined field by field.
  const areAlike =
    steps.at(-1) === "vessel" || (mine?.type === theirs?.type && (base?.type ?? mine?.type) === mine?.type);
  if (isObject(mine) && isObject(theirs) && areAlike) {
    return Object.fromEntries(mergedEntries([base ?? {}, mine, theirs], decide, (key) => [...steps, key]));
  }
  if ([base ?? [], mine, theirs].every(isNamedList)) {
    const byName = [base ?? [], mine, theirs].map((items) => new Map(items.map((item) => [item.name, item])));
    return mergedEntries(byName, decide, (name) => [...steps, { name }]).map(([, item]) => item);
  }
  return decide({ steps, mine, theirs });
}

function mergedEntries(sides, decide, stepsTo) {
  const [base, mine, theirs] = sides.map((side) => (side instanceof Map ? side : new Map(Object.entries(side))));
  const entries = [...new Set([...theirs.keys(), ...mine.keys()])].map((key) => [
    key,
    merged(base.get(key), mine.get(key), theirs.get(key), decide, stepsTo(key)),
  ]);
  return entries.filter(([, value]) => value !== undefined);
}
