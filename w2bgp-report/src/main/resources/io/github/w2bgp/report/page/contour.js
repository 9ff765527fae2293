// Filled contours. The worst colour covers the feasible region, and each better one the part beyond its threshold.

// Stops of viridis, whose lightness rises evenly for colour-blind readers and in grey print too.
const VIRIDIS = ["#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"];

/** @param {Series} series */
export function contourColours({ thresholds = [] }) {
  return [0, ...thresholds].map((_, band) => echarts.color.lerp(band / thresholds.length, VIRIDIS));
}

/**
 * Returns the grid lines of one axis as [index into the grid, coordinate]. A level fills its cell from edge to edge.
 * @type {(coordinates: Column, axis: Axis) => Pair[]}
 */
function gridLines(coordinates, axis) {
  return coordinates.map(Number).flatMap((at, i) =>
    axis.discrete
      ? [
          [i, at - 0.5],
          [i, at + 0.5],
        ]
      : [[i, axis.place(at)]],
  );
}

/**
 * Returns each cell of the grid as its feasible corners, [x, y, z] each, in order around it.
 * @type {(series: Series, x: Axis, y: Axis) => number[][][]}
 */
function gridCells(series, x, y) {
  const columns = gridLines(series.x, x);
  const rows = gridLines(series.y ?? [], y);
  /** @type {(c: number, r: number) => number[]} */
  const corner = (c, r) => [columns[c][1], rows[r][1], series.z?.[rows[r][0] * series.x.length + columns[c][0]] ?? NaN];
  return rows
    .slice(1)
    .flatMap((_, r) =>
      columns
        .slice(1)
        .map((_, c) =>
          [corner(c, r), corner(c + 1, r), corner(c + 1, r + 1), corner(c, r + 1)].filter(
            ([, , z]) => !Number.isNaN(z),
          ),
        ),
    );
}

/**
 * Sutherland–Hodgman clipping: returns the part of a polygon where `excess` is not negative, with z linear on each edge.
 * @type {(corners: number[][], excess: (z: number) => number) => number[][]}
 */
function clipPolygon(corners, excess) {
  return corners.flatMap((from, i) => {
    const to = corners[(i + 1) % corners.length];
    const [a, b] = [excess(from[2]), excess(to[2])];
    const crossing = a >= 0 !== b >= 0 ? [from.map((value, k) => value + (a / (a - b)) * (to[k] - value))] : [];
    return a >= 0 ? [from, ...crossing] : crossing;
  });
}

/**
 * Returns one shape for each colour.
 * @type {(series: Series, x: Axis, y: Axis, toPixels: (at: Pair) => Pair) => object[]}
 */
export function contourShapes(series, x, y, toPixels) {
  const cells = gridCells(series, x, y);
  const { thresholds = [] } = series;
  const better = Math.sign(thresholds[1] - thresholds[0]);
  return contourColours(series).map((fill, band) => {
    const excess = (/** @type {number} */ z) => (band === 0 ? 0 : better * (z - thresholds[band - 1]));
    const pathData = cells
      .map((cell) => clipPolygon(cell, excess))
      .filter((polygon) => polygon.length > 2)
      .map((polygon) => `M${polygon.map((corner) => toPixels(corner).join(" ")).join("L")}Z`)
      .join("");
    return { type: "path", shape: { pathData }, style: { fill } };
  });
}
