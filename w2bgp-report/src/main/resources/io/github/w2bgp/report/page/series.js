// One function for each kind of series. Each takes the series and its chart, and returns ECharts' series.

import { contourShapes } from "./contour.js";
import { element } from "./dom.js";

/** @type {Record<string, number[]>} */
export const DASHES = {
  solid: [],
  dashed: [6, 4],
  dotted: [2, 3],
  "dash-dot": [8, 3, 2, 3],
  "long-dash": [12, 4],
  "short-dash": [4, 2],
};

/** @type {Record<string, string>} Outlines within a square from 0 to 10. */
export const SYMBOLS = {
  circle: "M0 5A5 5 0 1 1 10 5A5 5 0 1 1 0 5Z",
  ring: "M0 5A5 5 0 1 1 10 5A5 5 0 1 1 0 5Z",
  rect: "M0 0H10V10H0Z",
  diamond: "M5 0L10 5L5 10L0 5Z",
  triangle: "M5 0L10 10H0Z",
  cross: "M0 1.5L1.5 0L5 3.5L8.5 0L10 1.5L6.5 5L10 8.5L8.5 10L5 6.5L1.5 10L0 8.5L3.5 5Z",
  star: "M5 0L6.2 3.8H10L6.9 6.2L8.1 10L5 7.6L1.9 10L3.1 6.2L0 3.8H3.8Z",
};

export const RUG_HEIGHT = 14;

/** @type {Record<string, (series: Series, chart: Layout) => object[]>} */
export const KINDS = {
  line: (series, chart) => [line(series, chart)],
  steps: (series, chart) => [{ ...line(series, chart), step: "end" }],
  dots: (series, chart) => [dots(series, chart)],
  band: (series, chart) =>
    chart.x.discrete ? KINDS.whiskers(series, chart) : [shading(series, chart), line(series, chart)],
  whiskers: (series, chart) => [whiskers(series, chart), dots(series, chart)],

  rug: (series, chart) => [
    {
      ...dots({ ...series, y: series.x.map(() => null) }, chart),
      itemStyle: {
        color: series.symbol === "ring" ? "#fff" : series.colour,
        borderColor: series.colour,
        borderWidth: 1,
      },
      data: series.x.map((at) => [placed(chart.x, at), chart.y.option.max ?? 0]),
      symbolSize: 8,
      symbolOffset: [0, -RUG_HEIGHT * (chart.rugs.indexOf(series) + 0.7)],
    },
  ],

  rule: (series, chart) => [
    custom((toPixels, { x, width }) =>
      (series.y ?? []).map((value) => {
        const [, y] = toPixels([0, placed(chart.y, value)]);
        const style = { stroke: series.colour, lineWidth: lineWidth(series), lineDash: DASHES[series.dash] };
        return { type: "line", shape: { x1: x, x2: x + width, y1: y, y2: y }, style };
      }),
    ),
  ],

  unknown: (series, chart) => [
    custom((toPixels, { y, height }) =>
      series.x.flatMap((level) => {
        const [[left], [right]] = [-0.4, 0.4].map((side) => toPixels([placed(chart.x, level) + side, 0]));
        const mark = { text: "?", x: (left + right) / 2, y: y + height / 2, align: "center", verticalAlign: "middle" };
        return [
          {
            type: "rect",
            shape: { x: left, y, width: right - left, height },
            style: { fill: series.colour, opacity: 0.14 },
          },
          { type: "text", style: { ...mark, fill: series.colour, fontSize: 18, fontWeight: "bold" } },
        ];
      }),
    ),
  ],

  bars: (series, chart) => [
    {
      type: "bar",
      stack: "all",
      barCategoryGap: "20%",
      data: points(series, chart),
      itemStyle: { color: series.colour, borderColor: "#fff", borderWidth: 0.5 },
      tooltip: tooltip(series, chart),
    },
  ],

  contour: (series, chart) => [custom((toPixels) => contourShapes(series, chart.x, chart.y, toPixels))],
};

/** @type {(axis: Axis, value: number | null | undefined) => number} */
function placed(axis, value) {
  return typeof value === "number" ? axis.place(value) : NaN;
}

/** @type {(series: Series, chart: Layout, column?: Column) => Pair[]} */
function points(series, { x, y }, column = series.y) {
  return series.x.map((at, i) => [placed(x, at), placed(y, column?.[i])]);
}

/**
 * Black is wide enough to show on both sides of a line that lies on it.
 * @param {Series} series
 */
export function lineWidth({ kind, symbol }) {
  return symbol === "star" && kind !== "steps" && kind !== "rule" ? 4 : 1.75;
}

/** @type {(series: Series, chart: Layout) => object} */
function line(series, chart) {
  return {
    type: "line",
    data: points(series, chart),
    // Some points have a symbol, which appears only under the pointer, to carry the tooltip.
    /** @type {(value: unknown, point: { dataIndex: number }) => string} */
    symbol: (_, { dataIndex }) => (dataIndex % Math.ceil(series.x.length / 20) === 0 ? "circle" : "none"),
    itemStyle: { color: series.colour, opacity: 0 },
    symbolSize: 12,
    emphasis: { itemStyle: { opacity: 1 } },
    lineStyle: { color: series.colour, width: lineWidth(series), type: DASHES[series.dash] },
    tooltip: tooltip(series, chart),
  };
}

/** @type {typeof line} */
function dots(series, chart) {
  const many = series.x.length > 100;
  const hollow = series.symbol === "ring";
  return {
    type: "scatter",
    // ECharts' own clipping loses points on the plot's edge.
    data: points(series, chart).map(([x, y]) => (chart.x.shows(x) && chart.y.shows(y) ? [x, y] : [NaN, NaN])),
    clip: false,
    symbol: `path://${SYMBOLS[series.symbol]}`,
    symbolSize: series.symbol === "star" ? (series.x.length > 1 ? 12 : 14) : many ? 4 : 8,
    symbolOffset: [dodge(series, chart), 0],
    itemStyle: {
      color: hollow ? "#fff" : series.colour,
      borderColor: hollow ? series.colour : "#fff",
      borderWidth: hollow ? 1.25 : many ? 0 : 0.6,
      opacity: many ? 0.7 : 1,
    },
    progressive: 0,
    z: 3,
    tooltip: tooltip(series, chart),
  };
}

/**
 * Returns the pixels by which a band steps aside for the others on the same level.
 * @type {(series: Series, chart: Layout) => number}
 */
function dodge(series, { x, bands }) {
  return x.discrete && bands.includes(series) ? (bands.indexOf(series) - (bands.length - 1) / 2) * 7 : 0;
}

/** @type {typeof line} */
function whiskers(series, chart) {
  const [low, high] = [points(series, chart, series.low), points(series, chart, series.high)];
  const shift = dodge(series, chart);
  const style = { stroke: series.colour, opacity: chart.x.discrete ? 0.6 : 0.3, lineWidth: chart.x.discrete ? 2 : 1 };
  return custom((toPixels) =>
    low.flatMap((from, i) => {
      const [[x, y1], [, y2]] = [toPixels(from), toPixels(high[i])];
      return Number.isNaN(y1) ? [] : [{ type: "line", shape: { x1: x + shift, x2: x + shift, y1, y2 }, style }];
    }),
  );
}

/** @type {typeof line} */
function shading(series, chart) {
  const [low, high] = [points(series, chart, series.low), points(series, chart, series.high)];
  /** @type {number[][]} */
  const stretches = [[]];
  low.forEach(([, y], i) => (Number.isNaN(y) ? stretches.push([]) : stretches[stretches.length - 1].push(i)));
  const style = { fill: series.colour, opacity: chart.bands.length > 3 ? 0.09 : 0.16 };
  return custom((toPixels) =>
    stretches
      .filter((stretch) => stretch.length > 1)
      .map((stretch) => {
        const outline = [...stretch.map((i) => low[i]), ...stretch.map((i) => high[i]).reverse()];
        return { type: "polygon", shape: { points: outline.map(toPixels) }, style };
      }),
  );
}

/** @typedef {{ x: number, y: number, width: number, height: number }} Area */

/**
 * Returns a series of free shapes. ECharts would round a coordinate between two levels, so pixels are worked out here.
 * @param {(toPixels: (at: Pair) => Pair, plot: Area) => object[]} shapes
 */
function custom(shapes) {
  /** @type {(context: { coordSys: Area }, api: { coord(at: Pair): Pair }) => object} */
  const renderItem = ({ coordSys }, api) => {
    const [origin, one] = [api.coord([0, 0]), api.coord([1, 1])];
    /** @type {(at: Pair, k: number) => number} */
    const along = (at, k) => origin[k] + at[k] * (one[k] - origin[k]);
    return { type: "group", children: shapes((at) => [along(at, 0), along(at, 1)], coordSys) };
  };
  return { type: "custom", data: [[0, 0]], renderItem, clip: true, silent: true, z: 1 };
}

/** @type {typeof line} */
function tooltip(series, { x, y }) {
  /** @param {{ dataIndex: number }} point */
  const formatter = ({ dataIndex: i }) => {
    const [at, value, low, high] = [series.x, series.y, series.low, series.high].map((column) => column?.[i] ?? null);
    const lines = [
      series.name,
      series.trial && x.label !== "trial" && `trial: ${series.trial[i]}`,
      at !== null && `${x.label}: ${x.describe(at)}`,
      value !== null && `${y.label}: ${y.describe(value)}`,
      low !== null && high !== null && `from ${y.describe(low)} to ${y.describe(high)}`,
    ];
    return element("div", { className: "tip" }, lines.filter(Boolean).join("\n"));
  };
  return { formatter };
}
