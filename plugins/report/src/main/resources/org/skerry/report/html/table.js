// A table that is paged, sorted and filtered, and in which the arrow keys move from cell to cell.

import { clamped, find, make, onKeys } from "./dom.js";
import { parseFilter } from "./filter.js";
import { cellsOf, linesOf, numberOf } from "./lines.js";

/** A table with no more rows than this needs no filter, unless it is the run's own. */
const FEW_ROWS = 12;

/** The share of a table's width that the columns which stay in view may take. */
const MOST_PINNED = 0.55;

export class RowTable {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.pane = find(".scroll", root);
    this.table = /** @type {HTMLTableElement} */ (find("table", root));
    this.headings = [...this.table.querySelectorAll("th")].map((cell) => ({
      cell,
      name: find("button", cell).textContent ?? "",
      unit: find("small", cell).textContent ?? "",
      part: cell.className,
      numeric: true,
    }));
    this.pageSize = Number(this.table.dataset.page);
    /** In the order of the file. */
    this.lines = linesOf(find("script", root));
    this.sorted = this.lines;
    this.matching = this.lines;
    this.first = 0;
    this.typesKnown = false;
    this.filter = make("input", { type: "search", ariaLabel: "Filter rows", spellcheck: false });
    this.previous = make("button", {}, "Previous");
    this.next = make("button", {}, "Next");
    this.position = make("output", {});
    this.addControls();
    this.addKeys();
    this.show(0);
    new ResizeObserver(() => this.pin()).observe(this.pane);
  }

  addControls() {
    const column = this.headings.findIndex(({ part }) => part === "varying");
    const sample = column < 0 ? "" : cellsOf(this.lines[0])[column];
    const example = /^\S+$/.test(sample) ? `${this.headings[column].name}=${sample} ` : "";
    const hasStatus = this.headings.some(({ part }) => part === "status");
    this.filter.placeholder = `Filter: ${example}${hasStatus ? "status!=ok" : ""}`;
    this.filter.oninput = () => this.select(this.filter.value);
    this.previous.onclick = () => this.turnTo(this.first - this.pageSize);
    this.next.onclick = () => this.turnTo(this.first + this.pageSize);
    for (const [column, { cell }] of this.headings.entries()) {
      cell.onclick = () => this.sort(column);
    }
    const hidden = this.lines.length <= FEW_ROWS && this.root.dataset.first !== "0";
    const controls = [this.filter, this.previous, this.next, this.position];
    this.pane.before(make("div", { className: "controls", hidden }, ...controls));
  }

  /** The whole table is one stop of the Tab key: its first heading. */
  addKeys() {
    for (const [column, { cell }] of this.headings.entries()) {
      find("button", cell).tabIndex = column === 0 ? 0 : -1;
    }
    const far = Number.MAX_SAFE_INTEGER;
    onKeys(this.table, {
      ArrowLeft: () => this.moveFocus(0, -1),
      ArrowRight: () => this.moveFocus(0, 1),
      ArrowUp: () => this.moveFocus(-1, 0),
      ArrowDown: () => this.moveFocus(1, 0),
      Home: () => this.moveFocus(0, -far),
      End: () => this.moveFocus(0, far),
      PageUp: () => this.moveFocus(-FEW_ROWS, 0),
      PageDown: () => this.moveFocus(FEW_ROWS, 0),
      Enter: () => /** @type {HTMLElement} */ (document.activeElement).click(),
    });
  }

  /** @param {number} down @param {number} across */
  moveFocus(down, across) {
    const from = /** @type {HTMLTableCellElement} */ (document.activeElement?.closest("th, td"));
    const rows = [...this.table.rows];
    const row = rows[clamped(rows.findIndex((it) => it.contains(from)) + down, rows.length)];
    const cell = row.cells[clamped(from.cellIndex + across, row.cells.length)];
    const target = cell.querySelector("button") ?? Object.assign(cell, { tabIndex: -1 });
    target.focus({ preventScroll: true });
    cell.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** @returns {string[]} the rows of the page in view */
  page() {
    return this.matching.slice(this.first, this.first + this.pageSize);
  }

  /** @param {number} first the number of the first row to show, among those that match */
  show(first) {
    this.first = first;
    const end = first + this.page().length;
    const count = this.matching.length;
    const whole = count < this.lines.length ? `, out of ${this.lines.length}` : "";
    this.table.tBodies[0].innerHTML = this.page().join("");
    this.position.value =
      (end === 0 ? "no rows" : `rows ${first + 1} to ${end} of ${count}`) + whole;
    // A disabled button would lose the focus.
    this.previous.ariaDisabled = String(first === 0);
    this.next.ariaDisabled = String(end === count);
    this.previous.hidden = this.next.hidden = count <= this.pageSize;
    this.pane.scrollTop = 0;
    this.pin();
  }

  /** @param {number} first */
  turnTo(first) {
    if (first >= 0 && first < this.matching.length) {
      this.show(first);
    }
  }

  /** Keeps the parameters that vary in view, as far as they leave room for the rest. */
  pin() {
    const rows = [...this.table.rows];
    for (const [column, { part }] of this.headings.entries()) {
      if (part === "status") {
        rows.forEach((row) => void row.cells[column].classList.add(part));
      }
    }
    const widths = this.headings.map(({ cell }) => cell.getBoundingClientRect().width);
    const room = MOST_PINNED * this.pane.clientWidth;
    let left = 0;
    for (const [column, { part }] of this.headings.entries()) {
      if (part === "varying") {
        const fits = left + widths[column] <= room;
        for (const { cells } of rows) {
          cells[column].classList.toggle("pinned", fits);
          cells[column].style.left = fits ? `${left}px` : "";
        }
        left += fits ? widths[column] : 0;
      }
    }
    this.pane.style.scrollPadding = `${this.table.tHead?.offsetHeight}px 0 0 ${left}px`;
  }

  /** Reads every cell, and so waits until the reader sorts or filters. */
  findTypes() {
    for (const line of this.typesKnown ? [] : this.lines) {
      for (const [column, cell] of cellsOf(line).entries()) {
        this.headings[column].numeric &&= cell === "" || !Number.isNaN(numberOf(cell));
      }
    }
    this.typesKnown = true;
  }

  /** Keeps the rows that meet a filter. A faulty one keeps none. @param {string} typed */
  select(typed) {
    this.filter.value = typed;
    this.findTypes();
    let fault = "";
    try {
      const meets = parseFilter(typed, this.headings);
      this.matching = this.sorted.filter((line) => meets(cellsOf(line)));
    } catch (error) {
      this.matching = [];
      fault = /** @type {SyntaxError} */ (error).message;
    }
    this.show(0);
    this.filter.ariaInvalid = String(fault !== "");
    this.position.value = fault || this.position.value;
  }

  /** Sorts numbers by value and text by letters. Empty cells go last. @param {number} column */
  sort(column) {
    this.findTypes();
    const { cell, numeric } = this.headings[column];
    const sign = cell.ariaSort === "ascending" ? -1 : 1;
    this.table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    cell.ariaSort = sign > 0 ? "ascending" : "descending";
    const keyed = this.sorted.map((line) => {
      const text = cellsOf(line)[column];
      return { line, text, number: numberOf(text) };
    });
    keyed.sort(
      (a, b) =>
        Number(a.text === "") - Number(b.text === "") ||
        sign * (numeric ? a.number - b.number || 0 : a.text.localeCompare(b.text)),
    );
    this.sorted = keyed.map((key) => key.line);
    this.select(this.filter.value);
  }

  /** @param {number} number among the rows of all tables @returns {string | undefined} */
  line(number) {
    return this.lines[number - Number(this.root.dataset.first)];
  }

  /**
   * A row's point and some of its values, in words.
   * @param {string} line @param {string[]} names of columns @returns {string}
   */
  describe(line, names) {
    const cells = cellsOf(line);
    const columns = this.headings.map((it, column) => ({ ...it, text: cells[column] }));
    const filled = columns.filter(({ text }) => text !== "");
    const point = filled
      .filter(({ part }) => part === "varying")
      .map(({ name, text, unit }) => `${name} ${text} ${unit}`.trim());
    const values = filled
      .filter(({ name }) => names.includes(name))
      .map(({ name, text, unit, cell }) => {
        const error = filled.find((it) => it.name === cell.dataset.error)?.text ?? "0";
        return `${name} = ${withError(text, error, unit)}`;
      });
    const faults = filled.filter(({ part, text }) => part === "status" && text !== "ok");
    return [point.join(", "), ...values, ...faults.map(({ text }) => text)].join("\n").trim();
  }
}

/** @param {string} value @param {string} error @param {string} unit @returns {string} */
function withError(value, error, unit) {
  if (value.startsWith("≈")) {
    return `${value.slice(1)} ${unit} (rounded${error === "0" ? "" : `; error ${error}`})`;
  }
  return `${value}${error === "0" ? "" : ` ± ${error}`} ${unit}`.trim();
}
