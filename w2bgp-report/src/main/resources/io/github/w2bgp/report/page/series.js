// One function for each kind of series. Each takes the series and its chart, and returns ECharts' series.

const DASHES = {
  solid: [],
  dashed: [6, 4],
  dotted: [2, 3],
  "dash-dot": [8, 3, 2, 3],
  "long-dash": [12, 4],
  "short-dash": [4, 2],
};

// Outlines within a square from 0 to 10.
const SYMBOLS = {
  circle: "M0 5A5 5 0 1 1 10 5A5 5 0 1 1 0 5Z",
  ring: "M0 5A5 5 0 1 1 10 5A5 5 0 1 1 0 5Z",
  rect: "M0 0H10V10H0Z",
  diamond: "M5 0L10 5L5 10L0 5Z",
  triangle: "M5 0L10 10H0Z",
  cross: "M0 1.5L1.5 0L5 3.5L8.5 0L10 1.5L6.5 5L10 8.5L8.5 10L5 6.5L1.5 10L0 8.5L3.5 5Z",
  star: "M5 0L6.2 3.8H10L6.9 6.2L8.1 10L5 7.6L1.9 10L3.1 6.2L0 3.8H3.8Z",
};

const RUG_HEIGHT = 14;

const KINDS = {
  line: (series, chart) => [line(series, chart)],
  steps: (series, chart) => [{ ...line(series, chart), step: "end" }],
  dots: (series, chart) => [dots(series, chart)],
  band: (series, chart) => (chart.x.discrete ? KINDS.whiskers(series, chart) : [shading(series, chart), line(series, chart)]),
  whiskers: (series, chart) => [whiskers(series, chart), dots(series, chart)],

  rug: (series, chart) => [{
    ...dots({ ...series, y: series.x.map(() => null) }, chart),
    itemStyle: { color: series.symbol === "ring" ? "#fff" : series.colour, borderColor: series.colour, borderWidth: 1 },
    data: series.x.map((at) => [chart.x.place(at), chart.y.option.max]),
    symbolSize: 8,
    symbolOffset: [0, -RUG_HEIGHT * (chart.rugs.indexOf(series) + 0.7)],
  }],

  bars: (series, chart) => [{
    type: "bar",
    stack: "all",
    barCategoryGap: "20%",
    data: points(series, chart),
    itemStyle: { color: series.colour, borderColor: "#fff", borderWidth: 0.5 },
    tooltip: tooltip(series, chart),
  }],

  contour: (series, chart) => [custom((toPixels) => contourShapes(series, chart.x, chart.y, toPixels))],
};

function points(series, { x, y }, column = series.y) {
  return series.x.map((at, i) => [at === null ? NaN : x.place(at), column[i] === null ? NaN : y.place(column[i])]);
}

/** Black is wide enough to show on both sides of a line that lies on it. */
function lineWidth({ kind, symbol }) {
  return symbol === "star" && kind !== "steps" ? 4 : 1.75;
}

function line(series, chart) {
  return {
    type: "line",
    data: points(series, chart),
    // Some points have a symbol, which appears only under the pointer, to carry the tooltip.
    symbol: (_, { dataIndex }) => (dataIndex % Math.ceil(series.x.length / 20) === 0 ? "circle" : "none"),
    itemStyle: { color: series.colour, opacity: 0 },
    symbolSize: 12,
    emphasis: { itemStyle: { opacity: 1 } },
    lineStyle: { color: series.colour, width: lineWidth(series), type: DASHES[series.dash] },
    tooltip: tooltip(series, chart),
  };
}

function dots(series, chart) {
  const many = series.x.length > 100;
  const hollow = series.symbol === "ring";
  return {
    type: "scatter",
    // ECharts' own clipping loses points on the plot's edge.
    data: points(series, chart).map(([x, y]) => (chart.x.shows(x) && chart.y.shows(y) ? [x, y] : [NaN, NaN])),
    clip: false,
    symbol: `path://${SYMBOLS[series.symbol]}`,
    symbolSize: series.symbol === "star" ? 14 : many ? 4 : 8,
    symbolOffset: [dodge(series, chart), 0],
    itemStyle: {
      color: hollow ? "#fff" : series.colour,
      borderColor: hollow ? series.colour : "#fff",
      borderWidth: many ? 0 : hollow ? 1.25 : 0.6,
      opacity: many ? 0.7 : 1,
    },
    progressive: 0,
    z: 3,
    tooltip: tooltip(series, chart),
  };
}

/** Returns the pixels by which a band steps aside for the others on the same level. */
function dodge(series, { x, bands }) {
  return x.discrete && bands.includes(series) ? (bands.indexOf(series) - (bands.length - 1) / 2) * 7 : 0;
}

function whiskers(series, chart) {
  const [low, high] = [points(series, chart, series.low), points(series, chart, series.high)];
  const shift = dodge(series, chart);
  const style = { stroke: series.colour, opacity: chart.x.discrete ? 0.6 : 0.3, lineWidth: chart.x.discrete ? 2 : 1 };
  return custom((toPixels) =>
    low.flatMap((from, i) => {
      const [[x, y1], [, y2]] = [toPixels(from), toPixels(high[i])];
      return Number.isNaN(y1) ? [] : [{ type: "line", shape: { x1: x + shift, x2: x + shift, y1, y2 }, style }];
    }));
}

function shading(series, chart) {
  const [low, high] = [points(series, chart, series.low), points(series, chart, series.high)];
  const stretches = [[]];
  low.forEach(([, y], i) => (Number.isNaN(y) ? stretches.push([]) : stretches.at(-1).push(i)));
  const style = { fill: series.colour, opacity: chart.bands.length > 3 ? 0.09 : 0.16 };
  return custom((toPixels) =>
    stretches.filter((stretch) => stretch.length > 1).map((stretch) => {
      const outline = [...stretch.map((i) => low[i]), ...stretch.map((i) => high[i]).reverse()];
      return { type: "polygon", shape: { points: outline.map(toPixels) }, style };
    }));
}

/** Returns a series of free shapes. ECharts would round a coordinate between two levels, so pixels are worked out here. */
function custom(shapes) {
  const renderItem = (_, api) => {
    const [origin, one] = [api.coord([0, 0]), api.coord([1, 1])];
    const along = (at, k) => origin[k] + at[k] * (one[k] - origin[k]);
    return { type: "group", children: shapes((at) => [along(at, 0), along(at, 1)]) };
  };
  return { type: "custom", data: [[0, 0]], renderItem, clip: true, silent: true, z: 1 };
}

function tooltip(series, { x, y }) {
  const formatter = ({ dataIndex: i }) => {
    const lines = [
      series.name,
      series.trial && x.label !== "trial" && `trial: ${series.trial[i]}`,
      `${x.label}: ${x.describe(series.x[i])}`,
      series.y[i] !== null && `${y.label}: ${y.describe(series.y[i])}`,
      series.low && series.low[i] !== null && `from ${y.describe(series.low[i])} to ${y.describe(series.high[i])}`,
    ];
    return element("div", "tip", lines.filter(Boolean).join("\n"));
  };
  return { formatter };
}
