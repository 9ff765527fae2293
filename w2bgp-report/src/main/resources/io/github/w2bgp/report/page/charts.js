// Draws each figure from the JSON that ChartJson wrote, and again whenever its size changes.

function chartOf(spec, allSeries, plot) {
  const values = (...columns) =>
    allSeries.flatMap((series) => columns.flatMap((column) => series[column] ?? [])).filter((value) => value !== null);
  return {
    x: createAxis(spec.x, values("x"), plot.clientWidth, true),
    y: createAxis(spec.y, values("y", "low", "high"), plot.clientHeight, false),
    rugs: allSeries.filter((series) => series.kind === "rug"),
    bands: allSeries.filter((series) => series.kind === "band"),
  };
}

function optionOf(allSeries, chart) {
  return {
    animation: false,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    grid: { left: 6, right: 20, top: 12 + RUG_HEIGHT * chart.rugs.length, bottom: 7, containLabel: true },
    tooltip: { confine: true },
    xAxis: chart.x.option,
    yAxis: chart.y.option,
    series: allSeries.flatMap((series) => KINDS[series.kind](series, chart)),
  };
}

function mount(figure) {
  const spec = JSON.parse(figure.dataset.chart);
  const allSeries = spec.series.filter((series) => series.x.length > 0);
  const plot = figure.querySelector(".plot");
  const chart = chartOf(spec, allSeries, plot);
  figure.querySelector("figcaption").after(legend(allSeries, chart));
  figure.classList.toggle("slanted", chart.x.crowded === true);

  let drawnSize;
  const draw = () => {
    const size = `0 0 ${plot.clientWidth} ${plot.clientHeight}`;
    if (size !== drawnSize && plot.clientWidth > 0) {
      drawnSize = size;
      echarts.dispose(plot);
      echarts.init(plot, null, { renderer: "svg" }).setOption(optionOf(allSeries, chartOf(spec, allSeries, plot)));
      plot.querySelector("svg").setAttribute("viewBox", size);
    }
  };
  draw();
  new ResizeObserver(draw).observe(plot);
  matchMedia("print").addEventListener("change", draw);
}

document.querySelectorAll("figure[data-chart]").forEach(mount);
