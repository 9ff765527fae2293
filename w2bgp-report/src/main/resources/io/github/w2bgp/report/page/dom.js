// Elements are built node by node, never from markup, so users' text stays text.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function element(tag, properties, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  // After the children, so that a list can be given its value.
  Object.assign(node, properties);
  return node;
}

/** @type {(tag: string, attributes: Record<string, unknown>, ...children: (Node | string)[]) => SVGElement} */
export function svgElement(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, String(value)));
  node.append(...children);
  return node;
}

/**
 * Returns an element that the markup is known to have.
 * @type {(root: ParentNode, selector: string) => HTMLElement}
 */
export function find(root, selector) {
  const node = root.querySelector(selector);
  if (!(node instanceof HTMLElement)) {
    throw new Error(`the page lacks ${selector}`);
  }
  return node;
}

/**
 * Writes a number without the noise that binary arithmetic adds, and with an exponent where that is shorter.
 * @param {number} value
 */
export function formatNumber(value, digits = 13) {
  const rounded = Number(value.toPrecision(digits));
  if (!Number.isFinite(rounded)) {
    return "";
  }
  const size = Math.abs(rounded);
  const scientific = rounded.toExponential().replace("e+", "e");
  const extreme = size > 0 && (size < 1e-3 || size >= 1e6);
  return extreme && scientific.length < String(rounded).length ? scientific : String(rounded);
}
