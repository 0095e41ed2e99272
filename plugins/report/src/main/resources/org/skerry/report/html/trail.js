// The panel that lists the tasks behind a number.

import { find } from "./dom.js";
import { cellsOf, linesOf, tasksOf } from "./lines.js";

export class Trail {
  constructor() {
    this.panel = find("#trail");
    this.tasks = linesOf(find("#tasks"));
    /** Where the focus goes back to. @type {HTMLElement | SVGElement | null} */
    this.origin = null;
    find("#close").onclick = () => this.close();
    addEventListener("keydown", (event) => event.key === "Escape" && this.close());
  }

  /**
   * Lists the tasks that made a number, and all behind them.
   * @param {number[]} own the tasks of its row
   * @param {string} stage the one that wrote it, or empty if that is not known
   * @param {Element} chosen what is marked as the number
   */
  show(own, stage, chosen) {
    if (own.length === 0) {
      return;
    }
    const makers = own.filter((task) => cellsOf(this.tasks[task])[0] === stage);
    const behind = new Set(makers.length > 0 ? makers : own);
    for (const task of behind) {
      for (const input of tasksOf(this.tasks[task])) {
        behind.add(input);
      }
    }
    const others = [...behind].filter((task) => !makers.includes(task)).sort((a, b) => b - a);
    const list = /** @type {HTMLTableElement} */ (find("#provenance"));
    list.innerHTML = [...makers, ...others].map((task) => this.tasks[task]).join("");
    for (const row of [...list.rows].slice(0, makers.length)) {
      row.className = "maker";
    }
    this.mark(chosen);
    this.panel.scrollTop = 0;
    if (!this.panel.contains(document.activeElement)) {
      this.origin = /** @type {HTMLElement | SVGElement | null} */ (document.activeElement);
    }
    this.panel.focus({ preventScroll: true });
  }

  close() {
    if (this.panel.contains(document.activeElement)) {
      this.origin?.focus({ preventScroll: true });
    }
    this.mark(null);
  }

  /** @param {Element | null} chosen null to show no tasks */
  mark(chosen) {
    document.querySelector(".chosen")?.classList.remove("chosen");
    chosen?.classList.add("chosen");
    this.panel.hidden = chosen === null;
  }
}
