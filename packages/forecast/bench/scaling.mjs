// Times SILVERKITE on one and on ten years of generated hourly data, each in a process of its own.
// Run it after a build: node packages/forecast/bench/scaling.mjs
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { runForecast } from "@foresail/forecast";

const HOUR = 3_600_000;
const START = Date.UTC(2010, 0, 1);

// These would otherwise give the longer series more columns.
const SAME_COLUMNS = {
  estimator__historyDays: 365,
  estimator__changepointsDict: { method: "uniform", nChangepoints: 2 },
};

async function measure(years) {
  const ts = Float64Array.from({ length: years * 8760 }, (_, hour) => START + hour * HOUR);
  const y = ts.map(
    (_, hour) => 100 + hour / 1000 + 10 * Math.sin(hour / 3.82) + Math.sin(hour * hour),
  );
  const started = performance.now();
  const { pipeline } = await runForecast(
    { ts, y },
    {
      modelTemplate: "SILVERKITE",
      forecastHorizon: 24,
      coverage: 0.95,
      overrides: SAME_COLUMNS,
      evaluationPeriodParam: { testHorizon: 0, cvMaxSplits: 0 },
    },
  );
  return {
    years,
    columns: pipeline.step("estimator").featureNames.length,
    seconds: Number(((performance.now() - started) / 1000).toFixed(1)),
    peakMegabytes: Math.round(process.resourceUsage().maxRSS / 1024),
  };
}

if (process.argv[2]) {
  console.log(JSON.stringify(await measure(Number(process.argv[2]))));
} else {
  const script = fileURLToPath(import.meta.url);
  console.table(
    ["1", "10"].map((years) => JSON.parse(execFileSync(process.execPath, [script, years]))),
  );
}
