// Pasting from a spreadsheet. Whatever was skipped, converted or not understood is said.

import { isEmptyRow, rowsIn } from "./clipboard.js";
import { isPosition, underHeading, unitInHeading } from "./measures.js";
import { hasDecimalComma, plain } from "./numbers.js";
import { say, tell } from "./page.js";
import { write } from "./paths.js";
import { change } from "./store.js";
import { isUnderstood, partOf, readingOf, valueOf } from "./values.js";

/** The pasted rows, or null for a single cell, which is pasted as any text is. */
function pastedRows(event) {
  const rows = rowsIn(event.clipboardData.getData("text/plain"));
  if (rows.flat().length < 2) return null;
  event.preventDefault();
  event.stopPropagation();
  return rows;
}

/** Reads `{node, text}` cells together, since one's decimal comma casts doubt on another's point. */
function readCells(cells) {
  const commas = cells.filter(({ node, text }) => node.type === "number" && hasDecimalComma(text)).length;
  const values = cells.map(({ node, text }) => valueOf(node, text, commas > 0));
  const unread = values.filter((value, index) => !isUnderstood(cells[index].node, value)).length;
  const isConverted = ({ node, text }) => node.type === "number" && readingOf(node, text, commas > 0).isConverted;
  const converted = cells.filter(isConverted).length;
  return {
    values,
    remarks: [
      commas && say("paste_commas", { count: commas }),
      converted && say("paste_converted", { count: converted }),
    ],
    warnings: [unread && say("paste_unread", { count: unread })],
  };
}

function report(remarks, warnings) {
  tell([...remarks, ...warnings].filter(Boolean).join(" "), warnings.some(Boolean));
}

/** A row or a column of cells into neighbouring controls. */
export function pasteAcross(event, targets) {
  const texts = pastedRows(event)?.flat();
  if (!texts) return;
  const cells = texts.slice(0, targets.length).map((text, index) => ({ ...targets[index], text }));
  const { values, remarks, warnings } = readCells(cells);
  change((data) => cells.forEach(({ path }, index) => write(data, path, values[index])));
  const spare = texts.length - cells.length;
  report(
    [say("paste_cells", { count: cells.length }), ...remarks],
    [...warnings, spare && say("paste_spare", { count: spare })],
  );
}

/** A row or a column of cells into one list of numbers. In a table, the table takes the paste. */
export function pasteSeries(event, node, path) {
  const texts =
    !event.target.closest("td.cell") &&
    pastedRows(event)
      ?.flat()
      .filter((text) => text.trim());
  if (!texts) return;
  const { values, remarks, warnings } = readCells(texts.map((text) => ({ node: partOf(node), text })));
  change((data) => write(data, path, values));
  report([say("paste_cells", { count: values.length }), ...remarks], warnings);
}

const simple = (text) =>
  plain(text)
    .toLowerCase()
    .replace(/[\s()]/g, "");

export const headingOf = ({ title, part, unit }) => [title, part, unit && `(${unit})`].filter(Boolean).join(" ");

/** The column that each heading names, or null unless every one names a different column. */
function columnsNamed(headings, columns) {
  const isNamed = (column, text) =>
    [column.unit, "", unitInHeading(text)].some((unit) => simple(headingOf({ ...column, unit })) === simple(text));
  const named = headings.map((text) => columns.find((column) => isNamed(column, text)));
  return named.every(Boolean) && new Set(named).size === named.length ? named : null;
}

/** Words in every place where numbers belong. */
function isHeading(row, columns) {
  const numeric = row.filter((text, index) => columns[index]?.node.type === "number" && text.trim());
  return numeric.length > 0 && numeric.every((text) => !isPosition(text) && !/^[\s+-]*[\d.,]/.test(plain(text)));
}

const TOTAL = /^((grand|sub)?totals?|sum|[合总小共]计)[:：]?$/;
const isTotal = (row) => row.some((text) => TOTAL.test(simple(text)));
const filled = (row) => row.filter((text) => text.trim());

/** How many rows at the top are a title and headings. */
function countHeadings(rows, columns) {
  const isSparse = (row) => filled(row).length < 2;
  const first = rows.findIndex((row) => !isHeading(row, columns) && !isSparse(row));
  const above = rows.slice(0, first < 0 ? 1 : first);
  return rows.length > 1 ? above.findLastIndex((row) => isHeading(row, columns)) + 1 : 0;
}

/** Cells into a table, from the given row and column on. Rows are added as needed. */
export function pasteTable(event, table, firstRow, firstColumn) {
  const pasted = pastedRows(event);
  if (!pasted) return;
  const inOrder = table.columns.slice(firstColumn);
  const isOneColumn = pasted.every((row) => row.length === 1);
  if (
    isOneColumn &&
    inOrder[0].node.type === "text" &&
    pasted.every(([text]) => /[,;].*\d/.test(text) || /[,;].*[,;]/.test(text))
  ) {
    return tell(say("paste_no_tabs"), true);
  }
  // A blank in a single column is a value: skipping it would shift the rest against the other columns.
  const rows = pasted.filter((row) => isOneColumn || !isEmptyRow(row));
  const named = columnsNamed(rows[0], table.columns);
  const headings = named ? 1 : countHeadings(rows, inOrder);
  const totals = rows.slice(headings).filter(isTotal); // As a row of weights, a total would count them all twice.
  const [columns, body] = [named ?? inOrder, rows.slice(headings).filter((row) => !isTotal(row))];

  const headed = (text, at) => underHeading(text, rows[headings - 1]?.[at] ?? "", columns[at].node);
  const cellOf = (row) => (text, at) => ({
    node: columns[at].node,
    text: headed(text, at),
    path: columns[at].path(firstRow + row),
  });
  const cells = body.flatMap((texts, row) => texts.slice(0, columns.length).map(cellOf(row)));
  const { values, remarks, warnings } = readCells(cells);
  change((data) => {
    while (table.count(data) < firstRow + body.length) table.add(data);
    cells.forEach(({ path }, index) => write(data, path, values[index]));
  });
  const spare = body.flatMap((row) => filled(row.slice(columns.length))).length;
  const blanks = pasted.length - rows.length;
  remarks.unshift(
    say("paste_rows", { count: body.length }),
    named && say("paste_named"),
    blanks && say("paste_blanks", { count: blanks }),
  );
  warnings.push(
    !named && headings && say("paste_headings", { text: filled(rows[headings - 1]).join(", ") }),
    totals.length && say("paste_totals", { count: totals.length }),
    spare && say("paste_spare", { count: spare }),
  );
  report(remarks, warnings);
}
