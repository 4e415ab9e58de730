// The time and size of a report on one long series, and on many. After a build:
// node packages/plot/bench/report.mjs
import { runForecast, runPanelForecast } from "@foresail/forecast";

const HOUR = 3_600_000;
const START = Date.UTC(2010, 0, 1);
const config = { modelTemplate: "SEASONAL_MOVING_AVERAGE", coverage: 0.9 };
const valueAt = (row) => 100 + 20 * Math.sin(row / 3.82) + 10 * Math.sin(row * row);

async function timed(work) {
  const [start, cpuBefore] = [performance.now(), process.cpuUsage()];
  const value = await work();
  const { user, system } = process.cpuUsage(cpuBefore);
  const ms = Math.round(performance.now() - start);
  return { value, ms, cpuMs: Math.round((user + system) / 1000) };
}

const rowsOf = (count, step) =>
  Array.from({ length: count }, (_, row) => ({ ts: new Date(START + row * step), row }));
const long = rowsOf(100_000, HOUR).map(({ ts, row }) => ({ ts, y: valueAt(row) }));
const many = Array.from({ length: 1000 }, (_, shop) =>
  rowsOf(200, 24 * HOUR).map(({ ts, row }) => ({ shop: `s${shop}`, ts, y: valueAt(row + shop) })),
).flat();

const one = await runForecast(long, { ...config, forecastHorizon: 168 });
const panel = await runPanelForecast(many, {
  ...config,
  forecastHorizon: 14,
  metadataParam: { groupBy: "shop" },
});

const { value: plot, ...loading } = await timed(() => import("@foresail/plot"));
const figures = { import: loading };
const pages = {
  "100,000 points": () => plot.reportForecast(one),
  "1,000 series": () => plot.reportPanel(panel),
};
for (const [name, render] of Object.entries(pages)) {
  const { value, ...times } = await timed(render);
  figures[name] = { ...times, kilobytes: Math.round(Buffer.byteLength(value) / 1000) };
}
console.table(figures);
