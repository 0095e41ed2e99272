// Finding and making elements.

/**
 * An element that the page is sure to have.
 * @param {string} selector @param {ParentNode} parent @returns {HTMLElement}
 */
export function find(selector, parent = document) {
  return /** @type {HTMLElement} */ (parent.querySelector(selector));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * Gives some keys a meaning within an element, in place of the browser's.
 * @param {HTMLElement | SVGElement} element @param {Record<string, () => void>} actions by key
 */
export function onKeys(element, actions) {
  element.onkeydown = (event) => {
    if (event.key in actions && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      actions[event.key]();
    }
  };
}

/** @param {number} index @param {number} count @returns {number} the nearest from 0 to count − 1 */
export function clamped(index, count) {
  return Math.max(0, Math.min(count - 1, index));
}
