import { Pipeline } from "@foresail/core";
import {
  aggregated,
  GridSearch,
  InProcessRunner,
  type JobKind,
  type Metric,
  mase,
  modelSelectionEntries,
  outsideTolerance,
  pinballLoss,
  RollingSplit,
  type Runner,
} from "@foresail/model-selection";
import { expect, test } from "vitest";
import { resultsOf } from "../../../test/results-of.js";
import { textRunner } from "../../../test/text-runner.js";
import { Average, Clip, counting, daily } from "./forecasters.js";

const divide: JobKind<number, number, number> = {
  kind: "job",
  id: "Divide",
  async run(divisor, { shared }) {
    if (divisor === 0) throw new RangeError("Cannot divide by 0.");
    return shared / divisor;
  },
};

test("each result comes with the index of its input, and a failure stops no other job", async () => {
  const results = await resultsOf(new InProcessRunner(), {
    kind: divide,
    inputs: [2, 0, 3],
    shared: 6,
  });
  expect(results).toMatchObject([
    { ok: true, output: 3 },
    { ok: false, error: { code: "STEP_FAILED", cause: expect.any(RangeError) } },
    { ok: true, output: 2 },
  ]);
});

test("a signal that is already aborted runs nothing", async () => {
  const batch = { kind: { ...divide, run: () => expect.unreachable() }, inputs: [1], shared: 1 };
  const running = resultsOf(new InProcessRunner(), batch, { signal: AbortSignal.abort("late") });
  await expect(running).rejects.toBe("late");
});

test("an asynchronous source is asked for an input only after the last result is handled", async () => {
  const events: string[] = [];
  async function* inputs() {
    for (const divisor of [1, 2]) {
      events.push(`give ${divisor}`);
      yield divisor;
    }
  }
  const onResult = async (result) => {
    await new Promise((resolve) => setTimeout(resolve, 5));
    events.push(`got ${result.output}`);
  };
  await new InProcessRunner().run({ kind: divide, inputs: inputs(), shared: 6 }, { onResult });
  expect(events).toEqual(["give 1", "got 6", "give 2", "got 3"]);
});

test("a run stops when its handler throws, or is aborted while its source waits", async () => {
  const runner = new InProcessRunner();
  const onResult = () => Promise.reject("full");
  await expect(runner.run({ kind: divide, inputs: [1, 2], shared: 6 }, { onResult })).rejects.toBe(
    "full",
  );
  async function* stuck() {
    yield await new Promise<number>(() => {});
  }
  const batch = { kind: divide, inputs: stuck(), shared: 6 };
  await expect(resultsOf(runner, batch, { signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
});

test("a job in this thread cannot be stopped, so a time limit is refused", async () => {
  const batch = { kind: divide, inputs: [1], shared: 6 };
  await expect(resultsOf(new InProcessRunner(), batch, { jobTimeout: 1 })).rejects.toMatchObject({
    code: "UNSUPPORTED",
  });
});

test("a worker that lacks some code stops the run, and fails no job", async () => {
  const batch = { kind: divide, inputs: [1], shared: 6, entries: [Average] };
  await expect(resultsOf(textRunner([divide]), batch)).rejects.toMatchObject({
    code: "WORKER_FAILED",
    option: "modules",
    message: expect.stringContaining('the step "Average"'),
  });
});

const worstMiss: Metric = {
  kind: "metric",
  id: "WorstMiss",
  name: "WorstMiss",
  better: "lower",
  score: (actual, { values }) => Math.max(...actual.map((y, row) => Math.abs(y - values[row]))),
};

test("a search gives the same scores when its jobs travel as text", async () => {
  const scoresWith = async (runner: Runner) => {
    const search = new GridSearch({
      pipeline: new Pipeline([
        ["clip", new Clip()],
        ["estimator", new Average()],
      ]),
      grids: { clip: ["passthrough", new Clip({ atMost: 20 })], estimator__windowSize: [1, 3] },
      cv: new RollingSplit({ horizon: 3 }),
      metric: worstMiss,
      reportMetrics: [
        "MAPE",
        outsideTolerance(0.1),
        pinballLoss(0.3),
        aggregated(mase({ season: 2 }), { periods: 3 }),
      ],
      runner,
    });
    const { candidates } = await search.fit(daily(counting(40)));
    return candidates.map(({ splitTest, splitTrain }) => ({ splitTest, splitTrain }));
  };
  const scores = await scoresWith(textRunner([...modelSelectionEntries, Average, Clip, worstMiss]));
  expect(scores[0].splitTest.WorstMiss).toEqual([3, 3, 3]);
  expect(scores[0].splitTest.MASE2.at(-1)).toBe((1 + 2 + 3) / (2 * 9));
  expect(scores).toEqual(await scoresWith(new InProcessRunner()));
});
