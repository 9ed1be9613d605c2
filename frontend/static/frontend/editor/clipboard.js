// Tables as spreadsheets put them on the clipboard: tabs between cells, and quotes around a cell that needs them.

const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/g;

/** The rows, each a list of cells. Blank lines at the end are not rows. */
export function rowsIn(text) {
  const rows = [[]];
  for (const [, quoted, bare, end] of text.replace(/^\ufeff/, "").matchAll(CELL)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? bare);
    if (end === "") break;
    if (end !== "\t") rows.push([]);
  }
  while (rows.length && isEmptyRow(rows.at(-1))) rows.pop();
  return rows;
}

export const isEmptyRow = (row) => row.every((cell) => !cell.trim());

/** A spreadsheet would run a cell that begins like a formula, so such text is set off by a space. */
export function tableText(rows) {
  const harmless = (cell) => (/^[=+@-]/.test(cell) && !/^[-+\d.\se]+$/.test(cell) ? ` ${cell}` : cell);
  const quoted = (cell) => (/[\t\r\n"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((row) => row.map(harmless).map(quoted).join("\t")).join("\r\n");
}

/** `navigator.clipboard` exists only over HTTPS, which an intranet may lack. */
export function copyText(text) {
  const fill = (event) => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return isCopied;
}
