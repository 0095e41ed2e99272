// Steps through a cycle or a pathway, with an enlarged copy of one move of its strip.

import { find, make, onKeys } from "./dom.js";

const MOVE_MILLIS = 700;
const ZOOM = 2;

/** Round a move, in the units of the strip. */
const MARGIN = 3;

export class MovePlayer {
  /** @param {HTMLElement} figure */
  constructor(figure) {
    const strip = /** @type {SVGSVGElement} */ (figure.querySelector("svg"));
    this.pane = find(".strip", figure);
    this.moves = [.../** @type {NodeListOf<SVGGElement>} */ (strip.querySelectorAll(".move"))];
    this.screen = /** @type {SVGSVGElement} */ (strip.cloneNode(false));
    this.position = make("output", {});
    this.play = make("button", { onclick: () => this.toggle() }, "Play");
    this.current = 0;
    this.timer = 0;
    this.fitScreen();
    const back = make("button", { ariaLabel: "Previous move", onclick: () => this.step(-1) }, "◀");
    const on = make("button", { ariaLabel: "Next move", onclick: () => this.step(1) }, "▶");
    const controls = make("div", { className: "controls" }, back, this.play, on);
    const player = make("div", { className: "player" }, this.screen, controls, this.position);
    this.pane.before(player);
    // One stop of the Tab key is enough, since the arrow keys do the work of the others.
    back.tabIndex = on.tabIndex = -1;
    onKeys(player, {
      ArrowLeft: () => this.step(-1),
      ArrowRight: () => this.step(1),
      Home: () => this.stopAt(0),
      End: () => this.stopAt(this.moves.length - 1),
    });
    for (const [index, move] of this.moves.entries()) {
      move.onclick = () => {
        this.stopAt(index);
        this.play.focus({ preventScroll: true });
      };
    }
    this.show(0);
  }

  fitScreen() {
    const ground = /** @type {SVGRectElement} */ (this.moves[0].querySelector("rect"));
    const width = ground.width.baseVal.value + 2 * MARGIN;
    const height = ground.y.baseVal.value + ground.height.baseVal.value + 2 * MARGIN;
    this.screen.setAttribute("viewBox", `${-MARGIN} ${-MARGIN} ${width} ${height}`);
    this.screen.setAttribute("width", String(ZOOM * width));
    this.screen.setAttribute("height", String(ZOOM * height));
  }

  /** @param {number} index it wraps round */
  show(index) {
    this.moves[this.current].classList.remove("current");
    this.current = (index + this.moves.length) % this.moves.length;
    const move = this.moves[this.current];
    const copy = /** @type {SVGGElement} */ (move.cloneNode(true));
    copy.removeAttribute("transform");
    this.screen.replaceChildren(copy);
    move.classList.add("current");
    const { left, width } = this.pane.getBoundingClientRect();
    const box = move.getBoundingClientRect();
    this.pane.scrollLeft += box.left + box.width / 2 - (left + width / 2);
    this.position.value = find("title", move).textContent ?? "";
  }

  /** @param {number} by */
  step(by) {
    this.stopAt(this.current + by);
  }

  /** @param {number} index */
  stopAt(index) {
    clearInterval(this.timer);
    this.timer = 0;
    this.play.textContent = "Play";
    this.show(index);
  }

  toggle() {
    if (this.timer !== 0) {
      this.stopAt(this.current);
      return;
    }
    this.play.textContent = "Pause";
    this.slide();
    this.timer = setInterval(() => {
      this.show(this.current + 1);
      this.slide();
    }, MOVE_MILLIS);
  }

  /** Moves each orange atom to its new site. */
  slide() {
    const timing = { delay: MOVE_MILLIS / 3, duration: MOVE_MILLIS / 3 };
    for (const atom of this.screen.querySelectorAll(".moving")) {
      const [x, y] = atom.getAttribute("data-step")?.split(" ") ?? [];
      atom.animate({ transform: `translate(${x}px, ${y}px)` }, { ...timing, fill: "forwards" });
    }
  }
}
