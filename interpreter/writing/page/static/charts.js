// Draws each <canvas data-chart>, whose attribute is a Chart of charts.py.

const COLOURS = ["#123c56", "#2b8cbe", "#d9730d", "#1b8a6b", "#a8508f", "#77808a"];
const SECTOR_COLOURS = ["#5fa8d3", "#9aa5b1", "#f0b35a", "#5cb48f", "#c08ab4", "#d9795f"];
const MARKERS = ["circle", "rect", "triangle", "rectRot", "star", "cross"];

Chart.defaults.animation = false;
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.locale = document.documentElement.lang;
Chart.defaults.color = "#3d4a57";
Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
// Sharp on paper too.
Chart.defaults.devicePixelRatio = Math.max(2, devicePixelRatio);

function datasets(series, position) {
  const colour = COLOURS[position % COLOURS.length];
  const main = {
    label: series.label,
    data: series.values,
    texts: series.texts,
    borderColor: colour,
    backgroundColor: colour,
    pointStyle: MARKERS[position % MARKERS.length],
    maxBarThickness: 26,
    clip: false,
  };
  if (!series.low.some((value) => value !== null)) return [main];
  const edge = { borderWidth: 0, pointRadius: 0, backgroundColor: `${colour}38` };
  return [main, { ...edge, data: series.low }, { ...edge, data: series.high, fill: "-1" }];
}

// As the tables have them, with a space between thousands.
function tick(value) {
  const parts = new Intl.NumberFormat(Chart.defaults.locale, { maximumSignificantDigits: 12 }).formatToParts(value);
  return parts.map((part) => (part.type === "group" ? "\u202f" : part.value)).join("");
}

// A year with gaps is marked and pale, and no line joins it to the others: its fall is no trend.
function markIncomplete(chart, drawn) {
  const lacks = (index) => chart.incomplete?.[index];
  const starred = (label) => (lacks(chart.labels.indexOf(String(label))) ? `*${label}` : String(label));
  const { x } = drawn.options.scales;
  x.ticks.callback = (value) => starred(x.type === "linear" ? value : chart.labels[value]);
  // A skipped label would hide its mark, so the labels turn if they do not fit.
  if (chart.incomplete?.includes(true)) Object.assign(x.ticks, { autoSkip: false, maxRotation: 90 });
  drawn.options.plugins.tooltip.callbacks.title = ([item]) => starred(chart.labels[item?.dataIndex]);
  for (const dataset of drawn.data.datasets) {
    const colour = dataset.backgroundColor;
    if (dataset.type === "bar") dataset.backgroundColor = (bar) => (lacks(bar.dataIndex) ? `${colour}50` : colour);
    else if (!dataset.texts) dataset.data = dataset.data.map((edge, index) => (lacks(index) ? null : edge));
    else {
      const isBroken = (segment) => lacks(segment.p0DataIndex) || lacks(segment.p1DataIndex);
      dataset.segment = { borderColor: (segment) => (isBroken(segment) ? "transparent" : undefined) };
      dataset.pointBackgroundColor = (point) => (lacks(point.dataIndex) ? "#fff" : colour);
    }
  }
  return drawn;
}

function lines(chart) {
  const x = { grid: { display: false }, ticks: { maxRotation: 0, autoSkipPadding: 12 } };
  // Years that the data skips keep their room, so that slopes are true.
  if (chart.labels.every((label) => /^\d{4}$/.test(label))) {
    const [first, last] = [Math.min(...chart.labels), Math.max(...chart.labels)];
    const years = Array.from({ length: last - first + 1 }, (_, passed) => ({ value: first + passed }));
    Object.assign(x, { type: "linear", min: first, max: last, afterBuildTicks: (axis) => (axis.ticks = years) });
  }
  return {
    type: "line",
    data: { labels: chart.labels, datasets: chart.series.flatMap(datasets) },
    options: {
      interaction: { mode: "index", intersect: false },
      elements: { line: { borderWidth: 2 }, point: { radius: 2.5 } },
      scales: { x, y: { beginAtZero: true, ticks: { callback: tick, maxTicksLimit: 7 } } },
      plugins: {
        legend: {
          display: chart.series.length > 1,
          position: "bottom",
          onClick: null,
          labels: { usePointStyle: true, boxHeight: 7, filter: (item) => item.text },
        },
        tooltip: {
          filter: (item) => item.dataset.texts?.[item.dataIndex],
          callbacks: {
            title: ([item]) => chart.labels[item?.dataIndex],
            label: (item) => `${item.dataset.label} — ${item.dataset.texts[item.dataIndex]}`,
          },
        },
      },
    },
  };
}

// The totals as lines, in front of the sectors as bars: emissions stack upwards from the axis, and removals downwards.
function stacks(chart) {
  const drawn = lines(chart);
  const totals = chart.series.slice(0, chart.totals).flatMap((series, position) =>
    // More than one band would hide the sectors.
    datasets(position ? { ...series, low: [] } : series, 0).map((dataset, part) => ({
      ...dataset,
      stack: `total ${position} ${part}`,
      borderDash: position ? [5, 4] : [],
      pointStyle: MARKERS[position % MARKERS.length],
    })),
  );
  const sectors = chart.series.slice(chart.totals).map((series, position) => ({
    type: "bar",
    label: series.label,
    data: series.values,
    texts: series.texts,
    backgroundColor: SECTOR_COLOURS[position % SECTOR_COLOURS.length],
    pointStyle: "rect",
    maxBarThickness: 56,
    stack: "sectors",
    order: 1,
  }));
  drawn.data.datasets = [...totals, ...sectors];
  Object.assign(drawn.options.scales.x, { stacked: true, offset: true });
  const grid = { color: (line) => (line.tick?.value === 0 ? Chart.defaults.color : Chart.defaults.borderColor) };
  Object.assign(drawn.options.scales.y, { stacked: true, grid });
  return drawn;
}

// Each bar's figure, written at its end.
const barTexts = {
  id: "barTexts",
  afterDatasetsDraw(drawn) {
    Object.assign(drawn.ctx, {
      font: `12px ${Chart.defaults.font.family}`,
      fillStyle: Chart.defaults.color,
      textAlign: "left",
      textBaseline: "middle",
    });
    drawn.getDatasetMeta(0).data.forEach((bar, index) => {
      drawn.ctx.fillText(drawn.data.datasets[0].texts[index], Math.max(bar.x, bar.base) + 6, bar.y);
    });
  },
};

function bars(chart) {
  // Chart.js gives labels half the width at most, and cuts off the rest.
  function wrapped(index) {
    const length = Math.floor(this.chart.width / 18);
    return chart.labels[index].match(new RegExp(`\\S.{0,${length - 1}}(?=\\s|$)|\\S+`, "g"));
  }
  return {
    type: "bar",
    data: {
      labels: chart.labels,
      datasets: [{ ...datasets(chart.series[0], 1)[0], backgroundColor: (bar) => COLOURS[bar.raw < 0 ? 3 : 1] }],
    },
    plugins: [barTexts],
    options: {
      indexAxis: "y",
      events: [],
      layout: { padding: { right: 56 } },
      scales: {
        x: { display: false },
        y: { grid: { display: false }, ticks: { autoSkip: false, callback: wrapped, font: { lineHeight: 1 } } },
      },
      plugins: { legend: { display: false } },
    },
  };
}

function drawCharts(part) {
  for (const canvas of part.querySelectorAll("canvas[data-chart]")) {
    const chart = JSON.parse(canvas.dataset.chart);
    const drawn = { lines, stacks, bars }[chart.kind](chart);
    new Chart(canvas, chart.kind === "bars" ? drawn : markIncomplete(chart, drawn));
  }
}

function dropCharts(part) {
  for (const canvas of part.querySelectorAll("canvas")) Chart.getChart(canvas)?.destroy();
}

function fitCharts() {
  for (const drawn of Object.values(Chart.instances)) drawn.resize();
}
