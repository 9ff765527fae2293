// Draws a chart into its figure, and again whenever its size changes.

import { createAxis } from "./axes.js";
import { find } from "./dom.js";
import { legend } from "./legend.js";
import { KINDS, RUG_HEIGHT } from "./series.js";

/** @type {(spec: ChartSpec, plot: Element) => Layout} */
function layoutOf({ x, y, series }, plot) {
  const values = (/** @type {("x" | "y" | "low" | "high")[]} */ columns) =>
    series.flatMap((one) => columns.flatMap((column) => one[column] ?? [])).filter((value) => value !== null);
  return {
    x: createAxis(x, values(["x"]), plot.clientWidth, true),
    y: createAxis(y, values(["y", "low", "high"]), plot.clientHeight, false),
    rugs: series.filter(({ kind }) => kind === "rug"),
    bands: series.filter(({ kind }) => kind === "band"),
  };
}

/** @type {(allSeries: Series[], layout: Layout) => object} */
function optionOf(allSeries, layout) {
  return {
    animation: false,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    grid: { left: 6, right: 20, top: 12 + RUG_HEIGHT * layout.rugs.length, bottom: 7, containLabel: true },
    tooltip: { confine: true },
    xAxis: layout.x.option,
    yAxis: layout.y.option,
    series: allSeries.flatMap((series) => KINDS[series.kind](series, layout)),
  };
}

/**
 * Calls `draw` now and whenever an element changes its size, and `release` once it has left the document.
 * @type {(node: Element, draw: () => void, release?: () => void) => void}
 */
export function keepDrawn(node, draw, release) {
  const print = matchMedia("print");
  let drawnSize = "";
  const update = () => {
    const size = `${node.clientWidth} ${node.clientHeight}`;
    if (!node.isConnected) {
      observer.disconnect();
      print.removeEventListener("change", update);
      release?.();
    } else if (size !== drawnSize && node.clientWidth > 0) {
      drawnSize = size;
      draw();
    }
  };
  const observer = new ResizeObserver(update);
  observer.observe(node);
  print.addEventListener("change", update);
  update();
}

/** @type {(figure: Element, chart: ChartSpec, renderer: Renderer) => void} */
export function drawChart(figure, chart, renderer) {
  const spec = { ...chart, series: chart.series.filter(({ x, y = [] }) => x.length + y.length > 0) };
  const plot = find(figure, ".plot");
  const { x } = layoutOf(spec, plot);
  find(figure, "figcaption").after(legend(spec.series, x.discrete));
  figure.classList.toggle("slanted", x.crowded);
  const draw = () => {
    echarts.dispose(plot);
    echarts.init(plot, null, { renderer }).setOption(optionOf(spec.series, layoutOf(spec, plot)));
    plot.querySelector("svg")?.setAttribute("viewBox", `0 0 ${plot.clientWidth} ${plot.clientHeight}`);
  };
  keepDrawn(plot, draw, () => echarts.dispose(plot));
}
