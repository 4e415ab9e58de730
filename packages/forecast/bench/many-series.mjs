// Forecasts a generated CSV file of 10,000 daily series of 200 rows with the foresail command, and
// backtests each. The budget for SEASONAL_NAIVE is 20 s and 1 GB for the whole process.
// Build first, then: node packages/forecast/bench/many-series.mjs [series] [flags of the command]
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROWS = 200;
const COMMAND = fileURLToPath(new URL("../../../apps/cli/bin/foresail.js", import.meta.url));
const REPORT_USAGE =
  "data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))";

const dateOf = (day) => new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10);

/** The series start on different days, so that no work on one serves another. */
function generate(path, seriesCount) {
  writeFileSync(path, "id,ts,y\n");
  for (let series = 0; series < seriesCount; series++) {
    const lines = Array.from({ length: ROWS }, (_, row) => {
      const y = 100 + (series % 50) + 10 * (row % 7) + 5 * Math.sin(row * row + series);
      return `item${series},${dateOf(row + (series % 97))},${y.toFixed(2)}\n`;
    });
    appendFileSync(path, lines.join(""));
  }
}

function measure(path, flags) {
  const args = [
    "--import",
    REPORT_USAGE,
    COMMAND,
    "forecast",
    path,
    "--group-by",
    "id",
    "--horizon",
    "14",
  ];
  const started = performance.now();
  const run = spawnSync(process.execPath, [...args, ...flags], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (run.status !== 0) throw new Error(run.stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(run.stderr.trim().split("\n").at(-1));
  return {
    "wall s": Number(((performance.now() - started) / 1000).toFixed(1)),
    "CPU s": Number(((userCPUTime + systemCPUTime) / 1e6).toFixed(1)),
    "peak MB": Math.round((maxRSS * 1024) / 1e6),
  };
}

const [seriesCount = 10_000, ...flags] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "foresail-bench-"));
try {
  const path = join(folder, "series.csv");
  generate(path, Number(seriesCount));
  console.table([measure(path, flags.length > 0 ? flags : ["--template", "SEASONAL_NAIVE"])]);
} finally {
  rmSync(folder, { recursive: true });
}
