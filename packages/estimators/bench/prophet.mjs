// CPU time of a default Prophet fit to eight years of days: the first of the process, and later ones.
// Run it after a build: node packages/estimators/bench/prophet.mjs
import { Frame } from "@foresail/core";
import { Prophet } from "@foresail/estimators";

const days = Array.from({ length: 3000 }, (_, day) => day);
const series = Frame.from({
  ts: days.map((day) => new Date(Date.UTC(2010, 0, 1 + day))),
  y: days.map(
    (day) => 20 + Math.sin(day / 300) + Math.sin(day / 58) + (day % 7) + Math.sin(day ** 2),
  ),
});

function milliseconds(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return Math.round((user + system) / 1000);
}

const best = (work) => Math.min(...Array.from({ length: 30 }, () => milliseconds(work)));
const model = new Prophet();
console.table({
  "first fit": milliseconds(() => model.fit(series)),
  "later fit": best(() => model.fit(series)),
  "365 days with intervals": best(() => model.predict({ horizon: 365, coverage: 0.8 })),
});
