// What the report's Java writes and its scripts read. Only the type checker uses this file.

/** Numbers in which null leaves a gap. */
type Column = (number | null)[];

/** Coordinates or pixels, x first. */
type Pair = number[];

/** As Axis.java. */
interface AxisSpec {
  label: string;
  scale: "linear" | "count" | "log" | "levels";
  levels: string[];
  exact?: boolean;
  low?: number | null;
  high?: number | null;
}

/** As Ink.java. */
interface Ink {
  colour: string;
  dash: string;
  symbol: string;
}

/** As Series.java. Which columns there are depends on the kind. */
interface Series extends Ink {
  kind: string;
  name: string;
  x: Column;
  y?: Column;
  low?: Column;
  high?: Column;
  trial?: Column;
  z?: Column;
  thresholds?: number[];
}

/** As Chart.java. */
interface ChartSpec {
  x: AxisSpec;
  y: AxisSpec;
  series: Series[];
}

/** As Explorer.java: a value for each trial on each axis, and the trials of each group as indices into those. */
interface ExplorerSpec {
  axes: (AxisSpec & { values: Column; shown: boolean })[];
  groups: (Ink & { name: string; rows: number[] })[];
  x: number;
  y: number;
}

/** An axis, laid out. */
interface Axis {
  label: string;
  discrete: boolean;
  /** Whether its labels must slant to fit. */
  crowded: boolean;
  /** Takes a value to the coordinate that ECharts draws. */
  place(value: number): number;
  /** Tells whether a coordinate is on the axis. */
  shows(coordinate: number): boolean;
  describe(value: number): string;
  option: { min?: number; max?: number; [key: string]: unknown };
}

/** What a series must know of the chart that it is in. */
interface Layout {
  x: Axis;
  y: Axis;
  rugs: Series[];
  bands: Series[];
}

/** ECharts' SVG prints best, but needs inline styles, which a security policy may forbid. */
type Renderer = "svg" | "canvas";

/** The part of Apache ECharts that is used. */
declare const echarts: {
  init(element: Element, theme: null, options: { renderer: Renderer }): { setOption(option: object): void };
  dispose(element: Element): void;
  color: { lerp(share: number, colours: string[]): string };
};
