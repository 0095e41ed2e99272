// The language of a table's filter: terms such as field=0.06, status!=ok or memory, all of which a
// row must meet.

import { numberOf } from "./lines.js";

/** @typedef {{name: string, unit: string, part: string, numeric: boolean}} Heading */
/** @typedef {(cells: string[]) => boolean} RowTest */

/** Spaces may stand before an operator, and after it unless another condition follows. */
const TERM =
  /([^\s"!=<>~]+)\s*(!=|<=|>=|==?|<|>|~)(?:\s+(?![^\s"!=<>~]+\s*[!=<>~]))?((?:"[^"]*"?|[^\s"])*)|"[^"]*"?|\S+/g;

/** Those that a column's unit may get. All is read in lower case, so m is never mega. */
const PREFIXES = { "": 1, m: 1e-3, n: 1e-9, p: 1e-12, t: 1e12 };

/** @type {Record<string, (cell: number, limit: number) => boolean>} */
const ORDERS = {
  "<": (cell, limit) => cell < limit,
  "<=": (cell, limit) => cell <= limit,
  ">": (cell, limit) => cell > limit,
  ">=": (cell, limit) => cell >= limit,
};

/**
 * @param {string} typed @param {Heading[]} headings @returns {RowTest}
 * @throws {SyntaxError} with a message for the reader
 */
export function parseFilter(typed, headings) {
  const text = withUnitsAttached(typed.toLowerCase(), headings);
  const tests = [...text.matchAll(TERM)].map(([whole, name, operator, value]) =>
    name === undefined
      ? bareTerm(whole.replaceAll('"', ""), headings)
      : condition(name, operator, value, headings),
  );
  return (cells) => tests.every((test) => test(cells));
}

/**
 * A number must be the value of a parameter, and a word part of any text.
 * @param {string} word @param {Heading[]} headings @returns {RowTest}
 */
function bareTerm(word, headings) {
  const number = numberOf(word);
  if (Number.isNaN(number)) {
    return (cells) =>
      cells.some((cell, column) => !headings[column].numeric && cell.toLowerCase().includes(word));
  }
  const isParameter = headings.map(({ part }) => part === "varying" || part === "fixed");
  return (cells) => cells.some((cell, column) => isParameter[column] && numberOf(cell) === number);
}

/**
 * @param {string} name @param {string} operator @param {string} value @param {Heading[]} headings
 * @returns {RowTest}
 */
function condition(name, operator, value, headings) {
  const column = headings.findIndex((heading) => heading.name.toLowerCase() === name);
  if (column < 0) {
    throw new SyntaxError(`no column is named ${name}`);
  }
  const text = value.replaceAll('"', "");
  if (operator === "~") {
    return (cells) => cells[column].toLowerCase().includes(text);
  }
  if (operator in ORDERS) {
    const limit = typedNumber(text, headings[column]);
    return (cells) => ORDERS[operator](numberOf(cells[column]), limit);
  }
  const choices = value.includes('"') ? [text] : text.split(",");
  const numbers = choices.map((choice) =>
    headings[column].numeric && choice !== ""
      ? typedNumber(choice, headings[column])
      : numberOf(choice),
  );
  return (cells) => {
    const number = numberOf(cells[column]);
    const found =
      choices.includes(cells[column].toLowerCase()) ||
      (!Number.isNaN(number) && numbers.includes(number));
    return found !== (operator === "!=");
  };
}

/** @param {string} text @param {Heading} heading @returns {number} in the column's unit */
function typedNumber(text, { name, unit }) {
  for (const [prefix, factor] of Object.entries(PREFIXES)) {
    const suffix = prefix + unit.toLowerCase();
    const number = numberOf(text.slice(0, text.length - suffix.length));
    if (text.endsWith(suffix) && !Number.isNaN(number) && (unit !== "" || prefix === "")) {
      return Number((number * factor).toPrecision(15));
    }
  }
  if (Number.isNaN(numberOf(text))) {
    throw new SyntaxError(`compare ${name} with a number${unit && `, in ${unit}`}`);
  }
  return numberOf(text);
}

/** Closes the gap in "60 mev". @param {string} text @param {Heading[]} headings */
function withUnitsAttached(text, headings) {
  const units = headings
    .filter(({ unit }) => unit !== "")
    .flatMap(({ unit }) => Object.keys(PREFIXES).map((prefix) => prefix + unit.toLowerCase()));
  return text.replace(/(?<=[=<>]\s*\S*\d) +(?=(\S+))/g, (gap, word) =>
    units.includes(word) ? "" : gap,
  );
}
