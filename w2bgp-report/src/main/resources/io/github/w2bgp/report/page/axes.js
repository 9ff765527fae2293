// Lays out axes. Logarithms and units are taken here, since ECharts rounds its ticks to a fixed number of decimals.

import { formatNumber } from "./dom.js";

const AXIS_STYLE = {
  axisLine: { show: true, onZero: false, lineStyle: { color: "#8a8f98" } },
  axisTick: { show: true, alignWithLabel: true },
  splitLine: { lineStyle: { color: "#eceef1" } },
};
const LABEL_STYLE = { color: "#595959", fontSize: 11, hideOverlap: true };
const MOST_LABELS = 24;
const LABEL_ENDS = 7;
const CHARACTER_WIDTH = 7;

/**
 * `values` are all that the chart draws along the axis; `length` is the room for it in pixels.
 * @type {(spec: AxisSpec, values: number[], length: number, horizontal: boolean) => Axis}
 */
export function createAxis(spec, values, length, horizontal) {
  return spec.scale === "levels" ? levelAxis(spec, length, horizontal) : numberAxis(spec, values, length, horizontal);
}

/** @type {(spec: AxisSpec, length: number, horizontal: boolean) => Axis} */
function levelAxis({ label, levels }, length, horizontal) {
  const longest = Math.max(0, ...levels.map((level) => level.length));
  const crowded = horizontal && longest * CHARACTER_WIDTH > (0.85 * length) / levels.length;
  return {
    label,
    discrete: true,
    crowded,
    shows: (index) => index >= 0,
    place: (index) => index,
    describe: (index) => levels[index],
    option: {
      ...AXIS_STYLE,
      type: "category",
      data: levels.map((_, index) => String(index)),
      axisLabel: {
        ...LABEL_STYLE,
        formatter: (/** @type {number} */ index) => (crowded || !horizontal ? shorten(levels[index]) : levels[index]),
        interval: levels.length > MOST_LABELS ? "auto" : 0,
        hideOverlap: false,
        rotate: crowded ? 50 : 0,
      },
    },
  };
}

/**
 * Cuts out the middle of a long name, since names of one family often differ only at one end.
 * @param {string} name
 */
export function shorten(name) {
  const letters = [...name];
  return letters.length > 2 * LABEL_ENDS + 1
    ? [...letters.slice(0, LABEL_ENDS), "…", ...letters.slice(-LABEL_ENDS)].join("")
    : name;
}

/** @type {typeof createAxis} */
function numberAxis(spec, values, length, horizontal) {
  const low = spec.low ?? values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  const greatest = spec.high ?? values.reduce((a, b) => Math.max(a, b), values[0] ?? 1);
  // Values that differ only by rounding are one value.
  const high = greatest - low > 1e-12 * Math.abs(low) ? greatest : low;
  // Within one decade no power of ten could label the axis, and a logarithm is nearly linear.
  const log = spec.scale === "log" && high >= 10 * low;
  const size = Math.min(high - low, Number.MAX_VALUE) || Math.abs(high) || 1;
  const unit = spec.scale === "count" ? 1 : 10 ** Math.floor(Math.log10(size));
  const place = log ? Math.log10 : (/** @type {number} */ value) => value / unit;
  const tickCount = Math.max(2, Math.min(horizontal ? 8 : 5, Math.floor(length / (horizontal ? 90 : 50))));
  const least = log || spec.scale === "count" ? 1 : 0;
  const steps = roundSteps(place(high) - place(low), tickCount, least);
  const ends = (spec.exact && low < high ? exactEnds : roundEnds)(place(low), place(high), steps);
  const span = ends.max - ends.min;
  return {
    label: spec.label,
    discrete: false,
    crowded: false,
    shows: (at) => at >= ends.min - span / 1000 && at <= ends.max + span / 1000,
    // Browsers drop a shape that reaches too far beyond the plot.
    place: (value) => Math.max(ends.min - 100 * span, Math.min(ends.max + 100 * span, place(value))),
    describe: formatNumber,
    option: {
      ...AXIS_STYLE,
      ...ends,
      type: "value",
      splitNumber: tickCount,
      minInterval: least,
      axisLabel: {
        ...LABEL_STYLE,
        show: values.length > 0,
        formatter: (/** @type {number} */ tick) => (log ? formatNumber(10 ** tick, 4) : formatNumber(tick * unit)),
      },
    },
  };
}

/**
 * Returns the round distances between ticks that give about the wanted number of them, the widest first.
 * @type {(length: number, tickCount: number, least: number) => number[]}
 */
function roundSteps(length, tickCount, least) {
  const rough = length / tickCount;
  const power = 10 ** Math.floor(Math.log10(rough));
  const steps = [10, 5, 2, 1]
    .map((factor) => factor * power)
    .filter((step) => step >= 0.6 * rough && step <= 2 * rough);
  return steps.map((step) => Math.max(least, step));
}

/** @type {(low: number, high: number, steps: number[]) => { min: number, max: number, interval?: number }} */
function exactEnds(min, max, steps) {
  /** @type {(value: number, step: number) => boolean} */
  const onTick = (value, step) => Math.abs(value / step - Math.round(value / step)) < 1e-6;
  return { min, max, interval: steps.findLast((step) => onTick(min, step) && onTick(max, step)) };
}

/** @type {typeof exactEnds} */
function roundEnds(low, high, steps) {
  if (low === high) {
    return { min: Math.ceil(low) - 1, max: Math.floor(high) + 1 };
  }
  const interval = steps[steps.length - 1];
  const round = (/** @type {number} */ value) => Number(value.toPrecision(15));
  return {
    min: round(Math.floor(low / interval) * interval),
    max: round(Math.ceil(high / interval) * interval),
    interval,
  };
}
