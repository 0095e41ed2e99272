// The values of a plot, by pointer or by the arrow keys. In a small plot each is an element with a
// title; a crowded one lists "row x y" for each in data-rows, and the tables have the rest.

import { clamped, find, onKeys } from "./dom.js";
import { tasksOf } from "./lines.js";

/**
 * @typedef {object} Marker
 * @property {DOMPoint} place in the units of the whole picture
 * @property {Element} element itself, or its curve
 * @property {() => string} text
 * @property {() => number[]} tasks
 */

/** How many pixels from a marker the pointer may be, unless it is on a line or a cell. */
const REACH = 24;

/** How many values the keys Up and Down pass over, as a share of all. */
const LEAP = 0.1;

export class PlotMarkers {
  /**
   * @param {SVGSVGElement} svg
   * @param {import("./table.js").RowTable[]} tables
   * @param {import("./trail.js").Trail} trail
   */
  constructor(svg, tables, trail) {
    this.svg = svg;
    this.tables = tables;
    this.trail = trail;
    this.tip = find("#tip");
    /** Found when first needed, curve by curve. @type {Marker[] | null} */
    this.found = null;
    this.current = -1;
    this.ring = this.addRing("ring");
    this.chosenRing = this.addRing("kept");
    svg.tabIndex = 0;
    svg.onpointermove = (event) => this.point(this.nearest(event));
    svg.onpointerleave = (event) => event.pointerType === "touch" || this.point(-1);
    svg.onblur = () => this.hide();
    svg.onclick = (event) => {
      const index = this.nearest(event);
      this.current = index;
      this.trace();
      this.point(index);
    };
    const leap = () => Math.ceil(LEAP * this.markers().length);
    onKeys(svg, {
      ArrowLeft: () => this.step(-1),
      ArrowRight: () => this.step(1),
      ArrowUp: () => this.step(-leap()),
      ArrowDown: () => this.step(leap()),
      Home: () => this.step(-this.markers().length),
      End: () => this.step(this.markers().length),
      Enter: () => this.trace(),
      Escape: () => this.hide(),
    });
  }

  /** @param {string} style @returns {SVGElement} */
  addRing(style) {
    const ring = /** @type {SVGElement} */ (
      document.createElementNS(this.svg.namespaceURI, "circle")
    );
    ring.classList.add(style);
    ring.setAttribute("r", String(this.svg.viewBox.baseVal.height / 55));
    return this.svg.appendChild(ring);
  }

  /** @returns {Marker[]} */
  markers() {
    if (this.found === null) {
      const holders = this.svg.querySelectorAll("[data-rows], [data-tasks], :not(g):has(> title)");
      this.found = [.../** @type {NodeListOf<SVGGraphicsElement>} */ (holders)].flatMap((it) =>
        it.dataset.rows === undefined ? [this.single(it)] : this.listed(it),
      );
      // The browser would show them too.
      this.svg.querySelectorAll("title").forEach((title) => void title.remove());
    }
    return this.found;
  }

  /** A marker's path starts at its value. @param {SVGGraphicsElement} element @returns {Marker} */
  single(element) {
    const start = /^M(-?[\d.]+) (-?[\d.]+)m/.exec(element.getAttribute("d") ?? "");
    const box = element.getBBox();
    const point = start
      ? new DOMPoint(Number(start[1]), Number(start[2]))
      : new DOMPoint(box.x + box.width / 2, box.y + box.height / 2);
    const text = element.querySelector("title")?.textContent ?? "";
    const place = point.matrixTransform(this.frameOf(element));
    return { place, element, text: () => text, tasks: () => tasksOf(element.outerHTML) };
  }

  /** @param {SVGGraphicsElement} curve @returns {Marker[]} */
  listed(curve) {
    const columns = curve.closest("[data-columns]")?.getAttribute("data-columns")?.split(" ") ?? [];
    const frame = this.frameOf(curve);
    return [...(curve.dataset.rows ?? "").matchAll(/(\S+) (\S+) (\S+)/g)].flatMap((match) => {
      const [row, x, y] = match.slice(1).map(Number);
      const table = this.tables.find((it) => it.line(row) !== undefined);
      const line = table?.line(row);
      if (table === undefined || line === undefined) {
        return [];
      }
      const place = new DOMPoint(x, y).matrixTransform(frame);
      const text = () => table.describe(line, columns);
      return [{ place, element: curve, text, tasks: () => tasksOf(line) }];
    });
  }

  /** @returns {DOMMatrix} from the units of the picture to pixels of the window */
  toWindow() {
    return DOMMatrix.fromMatrix(this.svg.getScreenCTM() ?? undefined);
  }

  /** @param {SVGGraphicsElement} element @returns {DOMMatrix} from its units to the picture's */
  frameOf(element) {
    return this.toWindow()
      .inverse()
      .multiply(element.getScreenCTM() ?? undefined);
  }

  /** @param {MouseEvent} event @returns {number} the index of a marker, or −1 */
  nearest(event) {
    const target = /** @type {Element} */ (event.target);
    const hit = this.markers().findIndex(({ element }) => element === target);
    if (hit >= 0) {
      return hit;
    }
    const toWindow = this.toWindow();
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(toWindow.inverse());
    const distances = this.markers().map(({ place }) => Math.hypot(place.x - at.x, place.y - at.y));
    const reach = target.closest("[data-rows]") ? Number.MAX_VALUE : REACH / toWindow.a;
    return distances.indexOf(distances.reduce((a, b) => Math.min(a, b), reach));
  }

  /** @param {number} by */
  step(by) {
    this.point(clamped(this.current + by, this.markers().length));
  }

  /** Shows the values of a marker beside it. @param {number} index −1 for none */
  point(index) {
    this.current = index;
    const marker = this.markers()[index];
    if (marker === undefined) {
      this.hide();
      return;
    }
    placeRing(this.ring, marker);
    this.ring.classList.add("shown");
    this.tip.textContent = marker.text();
    this.tip.style.left = "0";
    this.tip.hidden = false;
    const { x, y } = marker.place.matrixTransform(this.toWindow());
    const { offsetWidth: width, offsetHeight: height } = this.tip;
    const left = clamped(x - width / 2, document.documentElement.clientWidth - width);
    const top = y > height + REACH ? y - height - REACH / 2 : y + REACH / 2;
    this.tip.style.left = `${scrollX + left}px`;
    this.tip.style.top = `${scrollY + top}px`;
  }

  hide() {
    this.tip.hidden = true;
    this.ring.classList.remove("shown");
  }

  trace() {
    const marker = this.markers()[this.current];
    if (marker !== undefined && marker.tasks().length > 0) {
      placeRing(this.chosenRing, marker);
      const stage = marker.element.closest("[data-stage]")?.getAttribute("data-stage") ?? "";
      this.trail.show(marker.tasks(), stage, this.chosenRing);
    }
  }
}

/** @param {SVGElement} ring @param {Marker} marker */
function placeRing(ring, { place }) {
  ring.setAttribute("cx", String(place.x));
  ring.setAttribute("cy", String(place.y));
}
