// Times two searches of 40 candidates in this thread, on one thread and on two, and then the cost
// of sending a job. Times are by the clock, so run it on an idle machine.
// Usage: node packages/threads/bench/speed-up.mjs [rows]

import { deepStrictEqual } from "node:assert";
import { Arima, Silverkite } from "@foresail/estimators";
import { GridSearch, InProcessRunner, RollingSplit } from "@foresail/model-selection";
import { ThreadRunner } from "@foresail/threads";
import { spinJob } from "./spin-job.mjs";

const ROW_COUNT = Number(process.argv[2] ?? 3000);
const JOB_COUNT = 10_000;

const rows = Array.from({ length: ROW_COUNT }, (_, hour) => ({
  ts: new Date(Date.UTC(2015, 0, 1, hour)),
  y: 100 + hour / 1000 + (hour % 24) + 10 * Math.sin(hour / 26.7) + 3 * Math.sin(hour * hour),
}));

const searches = {
  Silverkite: {
    pipeline: new Silverkite(),
    grids: { weeklySeasonality: [1, 2, 3, 4], dailySeasonality: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12] },
  },
  ARIMA: {
    pipeline: new Arima({ season: 1 }),
    grids: { p: [1, 2, 3, 4, 5], d: [0, 1], q: [1, 2, 3, 4] },
  },
};

async function timed(work) {
  const start = performance.now();
  const value = await work();
  return { value, seconds: (performance.now() - start) / 1000 };
}

async function search(space, runner) {
  const { candidates } = await new GridSearch({
    ...space,
    cv: new RollingSplit({ horizon: 24 }),
    refit: false,
    runner,
  }).fit(rows);
  return candidates.map(({ splitTest }) => splitTest);
}

/** The first search includes starting the threads and compiling the code. */
async function timeSearches(label, space, runner) {
  const cold = await timed(() => search(space, runner));
  const warm = await timed(() => search(space, runner));
  await runner.close?.();
  console.log(`${label}: ${cold.seconds.toFixed(2)} s, and again ${warm.seconds.toFixed(2)} s`);
  return { cold: cold.seconds, warm: warm.seconds, scores: cold.value };
}

async function timeJobs(workers, milliseconds) {
  const runner = new ThreadRunner({ workers, modules: [new URL("spin-job.mjs", import.meta.url)] });
  const run = (count) =>
    runner.run(
      { kind: spinJob, inputs: Array(count).fill(milliseconds), shared: null },
      { onResult() {} },
    );
  const start = await timed(() => run(100));
  const { seconds } = await timed(() => run(JOB_COUNT));
  await runner.close();
  const overhead = (1e6 * seconds * workers) / JOB_COUNT - 1000 * milliseconds;
  console.log(
    `${JOB_COUNT} jobs of ${milliseconds} ms on ${workers}: ${seconds.toFixed(2)} s, or ` +
      `${overhead.toFixed(0)} µs over for each job, after ${start.seconds.toFixed(2)} s to start`,
  );
}

for (const [name, space] of Object.entries(searches)) {
  console.log(name);
  const here = await timeSearches("This thread", space, new InProcessRunner());
  const one = await timeSearches("One thread", space, new ThreadRunner({ workers: 1 }));
  const two = await timeSearches("Two threads", space, new ThreadRunner({ workers: 2 }));
  deepStrictEqual([one.scores, two.scores], [here.scores, here.scores]);
  const [cold, warm] = [one.cold / two.cold, one.warm / two.warm];
  console.log(`Two against one: ${cold.toFixed(2)} times as fast, and again ${warm.toFixed(2)}`);
}

await timeJobs(1, 0);
await timeJobs(2, 1);
