// Brings a report to life. The page holds this module and those that it imports as one script.

import { find, make } from "./dom.js";
import { tasksOf } from "./lines.js";
import { PlotMarkers } from "./markers.js";
import { MovePlayer } from "./player.js";
import { prepareForPrinting } from "./print.js";
import { RowTable } from "./table.js";
import { Trail } from "./trail.js";

/** @param {string} selector @returns {HTMLElement[]} */
function findAll(selector) {
  return [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(selector))];
}

/** @param {RowTable} table @param {Trail} trail */
function traceCells(table, trail) {
  table.table.tBodies[0].onclick = ({ target }) => {
    if (target instanceof HTMLTableCellElement) {
      const stage = table.headings[target.cellIndex].cell.dataset.stage ?? "";
      trail.show(tasksOf(target.parentElement?.outerHTML ?? ""), stage, target);
    }
  };
}

/** Opens the fold round the target of a link. @param {string} hash */
function unfold(hash) {
  document.getElementById(hash.slice(1))?.closest("details")?.setAttribute("open", "");
}

function start() {
  const trail = new Trail();
  const tables = findAll(".table").map((root) => new RowTable(root));
  for (const table of tables) {
    traceCells(table, trail);
  }
  for (const svg of document.querySelectorAll(".plots figure > svg")) {
    new PlotMarkers(/** @type {SVGSVGElement} */ (svg), tables, trail);
  }
  for (const figure of findAll("figure.cycle")) {
    new MovePlayer(figure);
  }
  for (const link of findAll("a[href^='#']")) {
    link.onclick = () => {
      unfold(link.getAttribute("href") ?? "");
      if (link.dataset.filter !== undefined) {
        tables.find(({ root }) => root.matches("#table + .table"))?.select(link.dataset.filter);
      }
    };
  }
  for (const { id, dataset, textContent } of findAll("h2")) {
    find("nav").append(make("a", { href: `#${id}` }, dataset.brief ?? textContent ?? ""));
  }
  unfold(location.hash);
  prepareForPrinting(tables);
}

start();
