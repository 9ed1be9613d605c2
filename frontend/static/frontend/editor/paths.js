// A path is a list of keys and indices. Written out, it is what faults and addresses use: cargo[0].mass_t.

import { setup } from "./page.js";

export const pathText = (path) =>
  path
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`))
    .join("")
    .replace(/^\./, "");

export const pathOf = (text) =>
  [...text.matchAll(/\[(\d+)\]|[^.[\]]+/g)].map((match) => (match[1] ? Number(match[1]) : match[0]));

export const isWithin = (text, outer) =>
  !outer || text === outer || text.startsWith(`${outer}.`) || text.startsWith(`${outer}[`);

export const read = (data, path) =>
  path.reduce((holder, step) => (holder && Object.hasOwn(holder, step) ? holder[step] : undefined), data);

export const isBlank = (value) => value === undefined || value === null;

export const fieldsOf = (node, value) => node.variants?.[value?.[node.tag]]?.fields ?? node.fields;

/** The form's node for each step of the path, as far as it leads. */
export function nodesAlong(data, path) {
  const nodes = [];
  let [node, value] = [setup.form, data];
  for (const step of path) {
    node = node.fields ? fieldsOf(node, value).find((field) => field.key === step) : node.item;
    if (!node) break;
    nodes.push(node);
    value = read(value, [step]);
  }
  return nodes;
}

/** Sets a value, making whatever holds it. `undefined` removes it, and any holder that is then empty. */
export function write(data, path, value) {
  const nodes = [setup.form, ...nodesAlong(data, path)];
  const holders = [data];
  for (const [depth, step] of path.slice(0, -1).entries()) {
    if (isBlank(read(holders[depth], [step]))) {
      if (value === undefined) return;
      put(holders[depth], step, emptyOf(nodes[depth + 1]));
    }
    holders.push(holders[depth][step]);
  }
  put(holders.at(-1), path.at(-1), value);
  const isGridRow = nodes.at(-2)?.type === "series" && nodes.at(-3)?.type === "list";
  while (isGridRow && holders.at(-1).at(-1) === null) holders.at(-1).pop();
  for (let depth = path.length - 1; value === undefined && depth > 0; depth--) {
    const isEmpty = Object.values(holders[depth]).every((each) => each === null && Array.isArray(holders[depth]));
    const isRow =
      Array.isArray(holders[depth - 1]) || (nodes[depth - 1].type === "columns" && nodes[depth].is_required);
    if (!isEmpty || isRow) break;
    delete holders[depth - 1][path[depth - 1]];
  }
}

export function emptyOf(node) {
  if (node.type === "tuple") return node.parts.map(() => null);
  return node.fields || node.type === "map" ? {} : [];
}

function put(holder, step, value) {
  if (Array.isArray(holder)) {
    while (holder.length < step) holder.push(null);
    holder[step] = value ?? null;
  } else if (value === undefined) delete holder[step];
  else Object.defineProperty(holder, step, { value, enumerable: true, writable: true, configurable: true }); // A tank may be named __proto__.
}

/** Visits every field that is given, at any depth. */
export function walk(node, value, visit) {
  if (isBlank(value)) return;
  if (node.type === "list") value.forEach((item) => walk(node.item, item, visit));
  for (const field of node.fields ? fieldsOf(node, value) : []) {
    if (isBlank(value[field.key])) continue;
    visit(field, value);
    walk(field, value[field.key], visit);
  }
}

/** A path in words: Cargo › Reactor › Lashings › P3 › Breaking load. */
export function describe(data, text) {
  const path = pathOf(text);
  const nodes = nodesAlong(data, path);
  const words = nodes.map((node, depth) => {
    const step = path[depth];
    if (typeof step === "string") return node.title ?? step;
    return nodes[depth - 1].parts?.[step] ?? read(data, [...path.slice(0, depth + 1), "name"]) ?? step + 1;
  });
  return words.join(" › ") || text;
}

/** The path in other data of what lies at `path` in `data`. Items are known by name. Null if it is not there. */
export function pathIn(other, data, path) {
  const found = [];
  for (const [depth, step] of path.entries()) {
    const name = typeof step === "number" && read(data, [...path.slice(0, depth + 1), "name"]);
    found.push(name ? (read(other, found) ?? []).findIndex((item) => item.name === name) : step);
  }
  return found.includes(-1) ? null : found;
}

export function unusedName(wanted, items) {
  const taken = new Set(items.map((item) => item.name));
  const [, stem, digits] = wanted.match(/^(.*?)(\d*)$/s);
  let name = wanted;
  for (let number = Number(digits || 1) + 1; taken.has(name); number++)
    name = digits ? `${stem}${number}` : `${stem} ${number}`;
  return name;
}
