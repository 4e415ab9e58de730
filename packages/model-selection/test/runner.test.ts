import { Component, load, Pipeline, Registry, save } from "@foresail/core";
import {
  aggregated,
  type Batch,
  GridSearch,
  InProcessRunner,
  type JobKind,
  type JobResult,
  type Metric,
  mase,
  modelSelectionEntries,
  outsideTolerance,
  pinballLoss,
  RollingSplit,
  type Runner,
  type RunOptions,
} from "@foresail/model-selection";
import { expect, test } from "vitest";
import { Average, Clip, counting, daily } from "./forecasters.js";

const divide: JobKind<number, number, number> = {
  kind: "job",
  id: "Divide",
  async run(divisor, { shared }) {
    if (divisor === 0) throw new RangeError("Cannot divide by 0.");
    return shared / divisor;
  },
};

test("results come in the order of the inputs, and a failure stops no other job", async () => {
  const ended: number[] = [];
  const results = await new InProcessRunner().run(
    { kind: divide, inputs: [2, 0, 3], shared: 6 },
    { onResult: (_, index) => ended.push(index) },
  );
  expect(results).toMatchObject([
    { ok: true, output: 3 },
    { ok: false, error: { code: "STEP_FAILED", cause: expect.any(RangeError) } },
    { ok: true, output: 2 },
  ]);
  expect(ended).toEqual([0, 1, 2]);
});

test("a signal that is already aborted runs nothing", async () => {
  const batch = { kind: { ...divide, run: () => expect.unreachable() }, inputs: [1], shared: 1 };
  const running = new InProcessRunner().run(batch, { signal: AbortSignal.abort("late") });
  await expect(running).rejects.toBe("late");
});

/** Carries any value through `save` and `load`, as the state of a step. */
class Envelope extends Component {
  readonly role = "envelope";

  seal(contents: unknown) {
    return this.refit(() => contents);
  }

  get contents() {
    return this.state;
  }
}

const worstMiss: Metric = {
  kind: "metric",
  id: "WorstMiss",
  name: "WorstMiss",
  better: "lower",
  score: (actual, { values }) => Math.max(...actual.map((y, row) => Math.abs(y - values[row]))),
};

/** Stands in for a worker: it has its own registry, gets only text, and works backwards. */
class TextRunner implements Runner {
  readonly #registry = new Registry([...modelSelectionEntries, Average, Clip, Envelope, worstMiss]);

  async run<Input, Shared, Output>(
    batch: Batch<Input, Shared, Output>,
    options?: RunOptions<Output>,
  ) {
    const kind = this.#registry.get<typeof batch.kind>("job", batch.kind.id);
    const context = { shared: this.#send(batch.shared), registry: this.#registry };
    const results: JobResult<Output>[] = [];
    for (const [index, input] of [...batch.inputs.entries()].reverse()) {
      results[index] = { ok: true, output: this.#send(await kind.run(this.#send(input), context)) };
      options?.onResult?.(results[index], index);
    }
    return results;
  }

  #send<Value>(value: Value): Value {
    return (load(save(new Envelope().seal(value)), this.#registry) as Envelope).contents as Value;
  }
}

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
  const scores = await scoresWith(new TextRunner());
  expect(scores[0].splitTest.WorstMiss).toEqual([3, 3, 3]);
  expect(scores[0].splitTest.MASE2.at(-1)).toBe((1 + 2 + 3) / (2 * 9));
  expect(scores).toEqual(await scoresWith(new InProcessRunner()));
});
