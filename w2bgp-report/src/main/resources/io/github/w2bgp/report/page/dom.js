// Elements are built node by node, never from markup, so users' text stays text.

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

function svgElement(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

/** Writes a number without the noise that binary arithmetic adds, and with an exponent where that is shorter. */
function formatNumber(value, digits = 13) {
  const rounded = Number(value.toPrecision(digits));
  if (!Number.isFinite(rounded)) {
    return "";
  }
  const size = Math.abs(rounded);
  const scientific = rounded.toExponential().replace("e+", "e");
  const extreme = size > 0 && (size < 1e-3 || size >= 1e6);
  return extreme && scientific.length < String(rounded).length ? scientific : String(rounded);
}
