// Rows and tasks arrive as one line of escaped markup each, and become elements only when shown.

/** @type {Record<string, string>} */
const ESCAPED = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#10;": "\n" };

/** @param {Element} script @returns {string[]} */
export function linesOf(script) {
  return (script.textContent ?? "").split("\n").filter((line) => line !== "");
}

/** @param {string} line @returns {string[]} the text of each cell */
export function cellsOf(line) {
  const cells = line.slice(line.indexOf("<td>") + 4, line.lastIndexOf("</td>")).split("</td><td>");
  return line.includes("&")
    ? cells.map((cell) => cell.replace(/&#?\w+;/g, (entity) => ESCAPED[entity]))
    : cells;
}

/** @param {string} markup @returns {number[]} the tasks behind a row or a marker, or a task's inputs */
export function tasksOf(markup) {
  return (/data-tasks="([^"]*)"/.exec(markup)?.[1].match(/\d+/g) ?? []).map(Number);
}

/** @param {string} text such as "≈1.5e-7", "3.1 ± ?" or "∞" @returns {number} NaN for words */
export function numberOf(text) {
  const bare = text.replace(/^≈| ± \?$/g, "").replace(/^([+-]?)(∞|\.?inf)$/, "$1Infinity");
  return bare === "" ? Number.NaN : Number(bare);
}
