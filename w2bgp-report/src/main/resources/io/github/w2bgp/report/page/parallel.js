// Parallel coordinates (Inselberg, "The plane with parallel coordinates", 1985): a line for each trial across upright
// axes. Plain SVG, since ECharts would draw a line through an axis on which the trial has no value.

import { shorten } from "./axes.js";
import { formatNumber, svgElement } from "./dom.js";
import { DASHES } from "./series.js";

const PARALLEL = { top: 34, bottom: 280, none: 310, height: 324, margin: 62, leastGap: 124, mostLevels: 16 };

/**
 * Returns where an axis puts each value, from 0 at its foot to 1, and its ticks as [place, text].
 * @type {(axis: ExplorerSpec["axes"][0]) => { share(value: number): number, ticks: [number, string][] }}
 */
function uprightAxis({ scale, levels, values }) {
  if (scale === "levels") {
    const share = (/** @type {number} */ level) => (level + 0.5) / levels.length;
    const stride = Math.ceil(levels.length / PARALLEL.mostLevels);
    return { share, ticks: levels.flatMap((name, i) => (i % stride === 0 ? [[share(i), shorten(name)]] : [])) };
  }
  const known = values.filter((value) => value !== null);
  const [low, high] = [Math.min(...known), Math.max(...known)];
  // Halving keeps the difference of two huge numbers finite.
  const place = scale === "log" ? Math.log : (/** @type {number} */ value) => value / 2;
  const share = (/** @type {number} */ value) =>
    low < high ? (place(value) - place(low)) / (place(high) - place(low)) : 0.5;
  const digits = formatNumber(low, 4) === formatNumber(high, 4) ? 13 : 4;
  return { share, ticks: known.length > 0 ? [low, high].map((end) => [share(end), formatNumber(end, digits)]) : [] };
}

/**
 * The first of the explorer's axes numbers the trials.
 * @type {(spec: ExplorerSpec, axes: ExplorerSpec["axes"], room: number) => SVGElement}
 */
export function parallelCoordinates({ axes: [ids], groups }, axes, room) {
  const { top, bottom, none, height, margin, leastGap } = PARALLEL;
  const width = Math.max(room, 2 * margin + leastGap * (axes.length - 1));
  const x = (/** @type {number} */ i) => margin + (i * (width - 2 * margin)) / Math.max(1, axes.length - 1);
  const y = (/** @type {number} */ share) => (bottom - share * (bottom - top)).toFixed(1);
  const upright = axes.map(uprightAxis);

  const lines = groups.map(({ name, colour, dash, symbol, rows }) => {
    const opacity = Math.max(0.12, Math.min(0.9, 3 / Math.sqrt(rows.length)));
    const style = { stroke: colour, "stroke-dasharray": DASHES[dash].join(" ") || "none", "stroke-opacity": opacity };
    return svgElement(
      "g",
      { ...style, "stroke-width": symbol === "star" ? 2.5 : 1.5 },
      ...rows.map((row) => {
        const points = axes.map(({ values }, i) => {
          const value = values[row];
          return `${x(i).toFixed(1)},${value === null ? none : y(upright[i].share(value))}`;
        });
        return svgElement(
          "polyline",
          { points: points.join(" ") },
          svgElement("title", {}, `trial ${ids.values[row]}: ${name}`),
        );
      }),
    );
  });
  const scales = axes.map(({ label, values }, i) =>
    svgElement(
      "g",
      { transform: `translate(${x(i)})` },
      svgElement("line", { y1: top, y2: bottom }),
      svgElement(
        "text",
        { y: 14, class: "name" },
        shorten(label.replace(/ \(log scale\)$/, " (log)")),
        svgElement("title", {}, label),
      ),
      ...upright[i].ticks.map(([share, text]) => svgElement("text", { y: y(share), dy: share === 0 ? 13 : -4 }, text)),
      ...(values.includes(null) ? [svgElement("text", { y: none, dy: 12 }, "none")] : []),
    ),
  );
  const description = `Parallel coordinates of ${axes.map(({ label }) => label).join(", ")}`;
  const frame = { width, height, viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description };
  return svgElement("svg", frame, ...lines, ...scales);
}
