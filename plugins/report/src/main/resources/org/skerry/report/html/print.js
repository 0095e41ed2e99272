// Paper cannot scroll or unfold, so the page is rearranged while it is printed.

import { make } from "./dom.js";
import { cellsOf } from "./lines.js";

/** @typedef {import("./table.js").RowTable} PagedTable */

/** How many letters of a printed table fit across an upright A4 or Letter page. */
const PAPER_LETTERS = 100;

/** A longer text is wrapped. */
const WIDEST_CELL = 24;

/** @param {PagedTable[]} tables */
export function prepareForPrinting(tables) {
  /** @type {(() => void)[]} */
  const undo = [];
  const restore = () => undo.splice(0).forEach((step) => void step());
  addEventListener("afterprint", restore);
  addEventListener("beforeprint", () => {
    restore();
    for (const fold of document.querySelectorAll("details:not([open])")) {
      fold.toggleAttribute("open");
      undo.push(() => fold.toggleAttribute("open"));
    }
    for (const table of tables) {
      const parts = printed(table);
      table.pane.after(parts);
      undo.push(() => parts.remove());
    }
  });
}

/** The rows in view, with all their columns. @param {PagedTable} table @returns {HTMLElement} */
function printed(table) {
  const parts = columnsOfParts(table);
  const filter = table.filter.value && `, with the filter ${table.filter.value}`;
  const split =
    parts.length > 1 ? `; ${table.headings.length} columns in ${parts.length} parts` : "";
  const sheet = make("div", { className: "printed" });
  sheet.append(
    make("p", { className: "note" }, `Printed: ${table.position.value}${filter}${split}.`),
  );
  for (const columns of parts) {
    const copy = /** @type {HTMLTableElement} */ (table.table.cloneNode(true));
    for (const row of copy.rows) {
      row.replaceChildren(...columns.map((column) => row.cells[column]));
    }
    for (const cell of copy.querySelectorAll("td")) {
      cell.classList.toggle("long", (cell.textContent ?? "").length > WIDEST_CELL);
    }
    // A button would be missing where the headings are repeated on a further page.
    for (const button of copy.querySelectorAll("button")) {
      button.replaceWith(make("b", {}, ...button.childNodes));
    }
    sheet.append(copy);
  }
  return sheet;
}

/**
 * Cuts a table into parts that fit the paper. Each repeats the parameters that vary, on up to half
 * of its width, and keeps a value beside its error.
 * @param {PagedTable} table @returns {number[][]}
 */
function columnsOfParts(table) {
  const rows = table.page().map(cellsOf);
  const widths = table.headings.map(({ name, unit }, column) => {
    const texts = [...name.split(/(?<=[_.])/), ...unit.split(" "), ...rows.map((it) => it[column])];
    return 2 + Math.min(WIDEST_CELL, Math.max(...texts.map((text) => text.length)));
  });
  const width = (/** @type {number[]} */ some) => some.reduce((sum, it) => sum + widths[it], 0);
  const all = [...table.headings.keys()];
  const keys = all
    .filter((column) => table.headings[column].part === "varying")
    .filter((_, index, varying) => width(varying.slice(0, index + 1)) <= PAPER_LETTERS / 2);
  const parts = [[...keys]];
  for (const column of all.filter((it) => !keys.includes(it))) {
    const part = parts[parts.length - 1];
    const hasError = table.headings[column].cell.dataset.error === table.headings[column + 1]?.name;
    const needed = width(hasError ? [...part, column, column + 1] : [...part, column]);
    if (needed > PAPER_LETTERS && part.length > keys.length) {
      parts.push([...keys, column]);
    } else {
      part.push(column);
    }
  }
  return parts;
}
