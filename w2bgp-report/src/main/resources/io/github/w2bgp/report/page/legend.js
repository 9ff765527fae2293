// Legends are part of the page, not of the chart, so that they wrap on a phone.

import { contourColours } from "./contour.js";
import { element, formatNumber, svgElement } from "./dom.js";
import { DASHES, SYMBOLS, lineWidth } from "./series.js";

/** @type {(allSeries: Series[], discrete: boolean) => HTMLElement} */
export function legend(allSeries, discrete) {
  const entries = allSeries
    .filter((series) => series.name && series.kind !== "contour")
    .map((series) => element("li", {}, swatch(series, discrete), series.name));
  const ramps = allSeries.filter((series) => series.kind === "contour").map(ramp);
  return element("ul", { className: "legend" }, ...entries, ...ramps);
}

/** @type {(series: Series, discrete: boolean) => SVGElement} */
function swatch(series, discrete) {
  const { kind, colour, dash, symbol } = series;
  const drawnAsLine = ["line", "steps", "rule"].includes(kind) || (kind === "band" && !discrete);
  const area = kind === "bars" || kind === "unknown";
  const shape = drawnAsLine
    ? { d: "M0 6H24", "stroke-width": lineWidth(series), "stroke-dasharray": DASHES[dash].join(" ") || "none" }
    : { d: SYMBOLS[area ? "rect" : symbol], transform: "translate(12 1)" };
  const fill = symbol === "ring" && !area ? "#fff" : colour;
  return svgElement(
    "svg",
    { "aria-hidden": true },
    svgElement("path", { ...shape, fill, stroke: colour, "fill-opacity": kind === "unknown" ? 0.2 : 1 }),
  );
}

/**
 * Returns the colours of a contour in a row, with as many of the thresholds between them as there is room for.
 * @param {Series} series
 */
function ramp(series) {
  const labels = (series.thresholds ?? []).map((threshold) => formatNumber(threshold));
  const stride = Math.ceil((Math.max(...labels.map((label) => label.length + 1)) * (labels.length + 1)) / 44);
  const bands = contourColours(series).map((colour, band) => {
    const cell = element(
      "span",
      {},
      element("span", {}, band > 0 && (band - 1) % stride === 0 ? labels[band - 1] : ""),
    );
    cell.style.borderColor = colour;
    return cell;
  });
  return element("li", { className: "ramp" }, ...bands);
}
