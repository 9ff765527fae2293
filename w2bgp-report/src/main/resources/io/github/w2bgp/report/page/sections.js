// Brings the markup of a report's sections to life, in the report itself and in the service's page.

import { drawChart } from "./charts.js";
import { drawExplorer } from "./explorer.js";
import { enhanceTable } from "./tables.js";

/** @type {(root: ParentNode, renderer: Renderer) => void} */
export function enhanceSections(root, renderer) {
  root.querySelectorAll("table").forEach(enhanceTable);
  for (const figure of root.querySelectorAll("[data-chart]")) {
    drawChart(figure, JSON.parse(figure.getAttribute("data-chart") ?? ""), renderer);
  }
  for (const explorer of root.querySelectorAll("[data-explorer]")) {
    drawExplorer(explorer, JSON.parse(explorer.getAttribute("data-explorer") ?? ""), renderer);
  }
}
