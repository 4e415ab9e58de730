// Draws the chart of the main README: the default forecast of Seattle's daily high temperature.
// After a build: node packages/plot/scripts/readme-chart.mjs
import { readFileSync, writeFileSync } from "node:fs";
import { runForecast } from "@foresail/forecast";
import { readCsv } from "@foresail/io";
import { plotForecast } from "@foresail/plot";

const root = new URL("../../../", import.meta.url);
const file = readFileSync(new URL("node_modules/vega-datasets/data/seattle-weather.csv", root));
const result = await runForecast(readCsv(file).columns, {
  forecastHorizon: 180,
  coverage: 0.9,
  metadataParam: { valueCol: "temp_max" },
});
const title = "Seattle's daily high, °C: the default forecast of 180 days";
const svg = plotForecast(result, { title, width: 800, historyRows: 730 });
writeFileSync(new URL("docs/images/forecast.svg", root), `${svg}\n`);
