// Times automatic exponential smoothing and ARIMA beside R's `ets` and `auto.arima`, in CPU time.
// Build first, then: node packages/estimators/bench/against-r.mjs [monthly.csv ...]
// Each file has the columns ts and y. Without any, series of vega-datasets are used.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { Frame } from "@foresail/core";
import { readCsv } from "@foresail/io";

/** The first fit is made in a fresh process, and the median of the others counts as warm. */
const FITS = 6;
const METHODS = { ExponentialSmoothing: "ets", Arima: "auto.arima" };

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const example = (name) => beside(`../../../node_modules/vega-datasets/data/${name}`);
const EXAMPLES = [
  [example("us-employment.csv"), "construction"],
  [example("sp500.csv"), "price"],
  [example("co2-concentration.csv"), "CO2"],
];

function run(command, script, job) {
  const input = JSON.stringify({ ...job, fits: FITS });
  const output = execFileSync(command, [beside(script)], { input });
  const { milliseconds, aicc } = JSON.parse(output);
  const [first, ...others] = milliseconds.map(Math.round);
  const warm = others.sort((a, b) => a - b)[Math.floor(others.length / 2)];
  return { first, warm, aicc: aicc?.toFixed(2) };
}

const files = process.argv.slice(2).map((file) => [file, "y"]);
const rows = [];
for (const [file, target] of files.length > 0 ? files : EXAMPLES) {
  const frame = Frame.from(readCsv(readFileSync(file)).columns, { target });
  // R's ets takes no gaps, so both sides get the rows after the last one.
  const series = frame.slice(frame.targetValues().findLastIndex(Number.isNaN) + 1);
  const data = { ts: [...series.time], y: [...series.targetValues()] };
  for (const [method, inR] of Object.entries(METHODS)) {
    const ours = run(process.execPath, "time-fits.mjs", { method, ...data });
    const theirs = run("Rscript", "time-fits.R", { method: inR, ...data });
    rows.push({
      series: basename(file),
      rows: series.length,
      method,
      "first ms": ours.first,
      "R first": theirs.first,
      "warm ms": ours.warm,
      "R warm": theirs.warm,
      // The AICc of R's ets leaves out a constant, and so cannot be compared.
      ...(method === "Arima" && { AICc: ours.aicc, "R AICc": theirs.aicc }),
    });
  }
}
console.table(rows);
