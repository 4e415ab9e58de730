import { GridSampler, MemoryStorage, RandomSampler, Tune } from "@foresail/auto";
import { floatRange, hash, Pipeline } from "@foresail/core";
import { expect, test } from "vitest";
import { Blend, Constant, panelOf, Sum, tens } from "./steps.js";

const tune = (options = {}) => new Tune({ pipeline: new Constant(), horizon: 5, ...options });

test("searches the ranges that the steps declare, starting with the pipeline as it is", async () => {
  const pipeline = new Pipeline([["estimator", new Constant({ level: 3 })]]);
  const { trials, bestPipeline } = await tune({ pipeline }).fit(tens, { nTrials: 40 });
  expect(trials).toHaveLength(40);
  expect(trials[0]).toMatchObject({ params: { estimator__level: 3 }, score: 7 });
  expect(bestPipeline.getParams().estimator__level).toBeCloseTo(10, 0);
  expect([bestPipeline.isFitted, pipeline.getParams().estimator__level]).toEqual([false, 3]);
});

test("cannot lose to the pipeline that it started with", async () => {
  const { best } = await tune({
    pipeline: new Constant({ level: 10 }),
    paramsToTune: { level: floatRange(20, 30) },
  }).fit(tens, { nTrials: 5 });
  expect([best.number, best.score]).toEqual([0, 0]);
});

test("takes a user's choices in either spelling, steps among them", async () => {
  const { leaderboard } = await tune({
    pipeline: new Pipeline([["myModel", new Constant()]]),
    params_to_tune: { my_model: [new Blend(), new Constant({ level: 8 })] },
    sampler: new GridSampler(),
  }).fit(tens);
  expect(leaderboard.map(({ score }) => score)).toEqual([0, 2, 10]);
  expect(leaderboard[0].params.myModel).toBeInstanceOf(Blend);
});

test("a repeat uses up a trial, but is neither run nor shown to the hooks", async () => {
  const run = [];
  const search = tune({ pipeline: new Sum(), sampler: new RandomSampler() });
  const initializer = (pipeline) => void run.push(hash(pipeline));
  const { trials } = await search.fit(tens, { nTrials: 40, initializer });
  expect([trials.length, run.length, new Set(run).size]).toEqual([40, 5, 5]);
  for (const { params, score, state } of trials.filter(({ pipeline }) => pipeline !== null)) {
    expect([state, score]).toEqual(["complete", 10 - params.first - params.second]);
  }
  expect(await search.topK(99)).toHaveLength(5);
});

test("values that do not go together fail their trial alone", async () => {
  const { trials } = await tune({ pipeline: new Sum(), sampler: new GridSampler() }).fit(tens);
  expect(trials).toHaveLength(6);
  expect(trials.filter(({ state }) => state === "failed")).toMatchObject([
    { params: { first: 1, second: 0 }, pipeline: null, error: { message: "Not those two." } },
  ]);
});

test("with time alone as its limit, it ends when a small space is used up", async () => {
  const { best } = await tune({ pipeline: new Sum() }).fit(tens, { timeout: 3600 });
  expect(best.score).toBe(0);
});

test("nTrials is the study's total, and a larger one continues the same course", async () => {
  const storage = new MemoryStorage();
  const scores = async (options, nTrials) =>
    (await tune(options).fit(tens, { nTrials })).trials.map(({ score }) => score);
  await scores({ storage }, 13);
  expect(await scores({ storage }, 13)).toHaveLength(13);
  expect(await scores({ storage }, 25)).toEqual(await scores({}, 25));
});

test("a named study takes a wider range, but not another pipeline", async () => {
  const stored = { storage: new MemoryStorage(), experimentFolder: "levels" };
  await tune({ ...stored, paramsToTune: { level: floatRange(0, 5) } }).fit(tens, { nTrials: 12 });
  const { best, trials } = await tune(stored).fit(tens, { nTrials: 40 });
  expect([trials[0].study, best.score < 5]).toEqual(["levels", true]);
  await expect(
    tune({ ...stored, pipeline: new Constant({ floor: 0 }) }).fit(tens, { nTrials: 50 }),
  ).rejects.toMatchObject({ code: "STUDY_MISMATCH", reason: expect.stringContaining("pipeline") });
});

test("on many series, the addresses are those of the pipeline as it was given", async () => {
  const rows = panelOf({ a: Array(40).fill(8), b: Array(40).fill(8) });
  const { best, bestPipeline } = await tune({
    paramsToTune: { level: [7, 8, 9] },
    sampler: new GridSampler(),
  }).fit(rows, { groupBy: "shop" });
  expect([best.params, bestPipeline.getParams().forecaster__level]).toEqual([{ level: 8 }, 8]);
});

test("a wrong address, an empty space and a search with no end are refused", async () => {
  expect(() => tune({ paramsToTune: { levle: [1] } })).toThrow('Did you mean "level"?');
  expect(() => tune({ pipeline: new Blend() })).toThrow("Blend has nothing to tune");
  await expect(tune().fit(tens)).rejects.toThrow("would never end");
  await expect(tune().fit(tens, { nTrials: 3, tuneSize: 1 })).rejects.toThrow('no "tuneSize"');
});

test("a grid over a continuous range is refused at once", () => {
  expect(() => tune({ sampler: new GridSampler() })).toThrow("level is a continuous range");
});

test("a drawn horizon that is not the search's fails its trial", async () => {
  const tune = new Tune({
    pipeline: new Constant(),
    horizon: 5,
    paramsToTune: { horizon: [2] },
  });
  const { trials } = await tune.fit(tens, { nTrials: 2 });
  expect(trials.map(({ state }) => state)).toEqual(["complete", "failed"]);
  expect(trials[1].error.message).toContain("horizons 5 and 2");
});
