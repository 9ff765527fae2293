// The trials on axes of the reader's choice: two in a scatter plot, and any number in parallel coordinates.

import { drawChart, keepDrawn } from "./charts.js";
import { element, find } from "./dom.js";
import { legend } from "./legend.js";
import { parallelCoordinates } from "./parallel.js";

// By the axes' labels, so that a choice outlasts the markup when a live page fetches that again.
/** @type {Map<string, string>} */
const chosenAxes = new Map();
/** @type {Map<string, boolean>} */
const tickedAxes = new Map();

/**
 * A trial that lacks only its y is marked above the plot.
 * @type {(spec: ExplorerSpec, x: number, y: number) => ChartSpec}
 */
function scatterOf({ axes, groups }, x, y) {
  const series = groups.flatMap(({ rows, ...group }) => {
    const placed = rows.filter((row) => axes[x].values[row] !== null);
    const whole = placed.filter((row) => axes[y].values[row] !== null);
    const lacking = axes[y].scale === "levels" ? [] : placed.filter((row) => axes[y].values[row] === null);
    /** @type {(own: number[], axis: number) => Column} */
    const column = (own, axis) => own.map((row) => axes[axis].values[row]);
    return [
      { ...group, kind: "dots", x: column(whole, x), y: column(whole, y), trial: column(whole, 0) },
      {
        ...group,
        kind: "rug",
        name: whole.length > 0 ? "" : group.name,
        x: column(lacking, x),
        trial: column(lacking, 0),
      },
    ];
  });
  return { x: axes[x], y: axes[y], series };
}

/** @type {typeof drawExplorer} */
function addScatterPlot(root, spec, renderer) {
  const labels = spec.axes.map(({ label }) => label);
  const [across, up] = /** @type {const} */ (["x", "y"]).map((name) => {
    const kept = labels.findIndex((label) => label === chosenAxes.get(name));
    const list = element(
      "select",
      { name, selectedIndex: kept < 0 ? spec[name] : kept },
      ...labels.map((label) => element("option", {}, label)),
    );
    list.addEventListener("change", () => {
      chosenAxes.set(name, labels[list.selectedIndex]);
      draw();
    });
    return list;
  });
  const holder = element("div", {});
  const draw = () => {
    const chart = scatterOf(spec, across.selectedIndex, up.selectedIndex);
    const caption = `${chart.y.label} against ${chart.x.label}`;
    const figure = element(
      "figure",
      {},
      element("figcaption", {}, caption),
      element(
        "div",
        { className: "frame" },
        element("div", { className: "y-label" }, chart.y.label),
        element("div", { className: "plot", role: "img", ariaLabel: caption }),
        element("div", { className: "x-label" }, chart.x.label),
      ),
    );
    holder.replaceChildren(figure);
    drawChart(figure, chart, renderer);
  };
  const controls = ["Across", "Up"].map((text, i) =>
    element("label", {}, element("span", {}, text), i === 0 ? across : up),
  );
  root.append(element("div", { className: "controls" }, ...controls), holder);
  draw();
}

/** @type {(root: Element, spec: ExplorerSpec) => void} */
function addParallelCoordinates(root, spec) {
  const boxes = spec.axes.map(({ label, shown }) => {
    const box = element("input", { type: "checkbox", checked: tickedAxes.get(label) ?? shown });
    box.addEventListener("change", () => {
      tickedAxes.set(label, box.checked);
      draw();
    });
    return box;
  });
  const figure = element(
    "figure",
    {},
    element("figcaption", {}, "Parallel coordinates: a line for each trial"),
    legend(
      spec.groups.map((group) => ({ ...group, kind: "steps", x: [] })),
      false,
    ),
    element("div", { className: "parallel scroll", tabIndex: 0 }),
    element(
      "div",
      { className: "controls", role: "group", ariaLabel: "Axes of the parallel coordinates" },
      ...boxes.map((box, i) => element("label", {}, box, element("span", {}, spec.axes[i].label))),
    ),
  );
  root.append(figure);
  const plot = find(figure, ".parallel");
  const draw = () =>
    plot.replaceChildren(
      parallelCoordinates(
        spec,
        spec.axes.filter((_, i) => boxes[i].checked),
        plot.clientWidth,
      ),
    );
  keepDrawn(plot, draw);
}

/** @type {(root: Element, spec: ExplorerSpec, renderer: Renderer) => void} */
export function drawExplorer(root, spec, renderer) {
  addScatterPlot(root, spec, renderer);
  addParallelCoordinates(root, spec);
}
