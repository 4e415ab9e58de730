// Times automatic ARIMA on long generated series, with and without gaps.
// Build first, then: node packages/estimators/bench/long-arima.mjs

import { Arima } from "@foresail/estimators";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

const HOUR = 3_600_000;
const CASES = [
  { name: "hourly", rows: 30_000, hours: 1, season: 24 },
  { name: "daily", rows: 3000, hours: 24, season: 7 },
  { name: "weekly", rows: 520, hours: 168, season: 52 },
];

/** A cycle, a slow autoregression and noise. */
function generate({ rows, hours, season }, shareMissing) {
  const random = mersenne(1);
  const draw = () => uniformFloat64(random);
  let level = 0;
  const y = Array.from({ length: rows }, (_, row) => {
    level = 0.95 * level + draw() - 0.5;
    const value = 5 * Math.sin((2 * Math.PI * row) / season) + level + draw();
    return draw() < shareMissing ? null : value;
  });
  return { ts: y.map((_, row) => Date.UTC(2010, 0, 4) + row * hours * HOUR), y };
}

for (const each of CASES) {
  for (const shareMissing of [0, 0.01]) {
    const data = generate(each, shareMissing);
    const start = process.cpuUsage();
    new Arima().fit(data).predict({ horizon: each.season, coverage: 0.95 });
    const seconds = (process.cpuUsage(start).user / 1e6).toFixed(1);
    console.log(
      `${each.rows} ${each.name} rows, ${100 * shareMissing}% missing: ${seconds} s of CPU`,
    );
  }
}
console.log(`Peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
