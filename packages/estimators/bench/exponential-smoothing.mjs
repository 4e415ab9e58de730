// The CPU time of an automatic fit and its forecast, beside that of R's ets. Each CSV file is a
// monthly series with its values in the second column, and is timed in a process of its own.
// Run it after a build: node packages/estimators/bench/exponential-smoothing.mjs FILE...
// Without files it times long generated series.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { ExponentialSmoothing } from "@foresail/estimators";
import { readCsv } from "@foresail/io";

const HOUR = 3_600_000;
const RUNS = 11;

const IN_R = `
  suppressMessages(library(forecast))
  y <- ts(read.csv(commandArgs(TRUE))[[2]], frequency = 12)
  time <- function(run) sum(system.time(forecast(ets(y), h = 24, level = 95))[1:2])
  cat(1000 * sapply(1:${RUNS}, time))`;

function milliseconds(data, params) {
  const before = process.cpuUsage();
  new ExponentialSmoothing(params).fit(data).predict({ horizon: 24, coverage: 0.95 });
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function firstAndWarm(command, args) {
  const [first, ...later] = execFileSync(command, args, { encoding: "utf8" })
    .split(" ")
    .map(Number);
  const median = later.sort((a, b) => a - b)[Math.floor(later.length / 2)];
  return `first ${first.toFixed(0)} ms, then ${median.toFixed(0)} ms`;
}

function timeLongSeries(rows, season) {
  const ts = Float64Array.from({ length: rows }, (_, hour) => hour * HOUR);
  const cycle = (hour) => 20 * Math.sin((2 * Math.PI * hour) / season);
  const y = ts.map(
    (_, hour) => 1000 + 50 * Math.sin(hour / 900) + cycle(hour) + Math.sin(hour ** 2),
  );
  const time = milliseconds({ ts, y }, { season });
  console.log(`${rows} rows, season ${season}: ${time.toFixed(0)} ms`);
}

const args = process.argv.slice(2);
if (args[0] === "--one") {
  const { columns } = readCsv(readFileSync(args[1]));
  console.log(Array.from({ length: RUNS }, () => milliseconds(columns, {})).join(" "));
} else if (args.length > 0) {
  for (const file of args) {
    const ours = firstAndWarm(process.execPath, [fileURLToPath(import.meta.url), "--one", file]);
    console.log(`${basename(file)}: ${ours}; R: ${firstAndWarm("Rscript", ["-e", IN_R, file])}`);
  }
} else {
  for (const rows of [2000, 100_000]) for (const season of [24, 168]) timeLongSeries(rows, season);
}
