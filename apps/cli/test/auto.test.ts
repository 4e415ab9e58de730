import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Pipeline, save } from "@foresail/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { day, folder, foresail, json, lines, NO_HOLIDAYS, sales, write } from "./command.js";
import { Level } from "./own-steps.mjs";

const QUICK = ["--horizon", "7", "--template", "NAIVE,SEASONAL_NAIVE,MOVING_AVERAGE,THETA"];
const timeless = (trials) => trials.map(({ elapsedTime, ...trial }) => trial);

test("picks from the default pool, stores the trials, and saves a winner that predicts alike", () => {
  const args = ["auto", sales, "--horizon", "7", "--coverage", "0.9", ...NO_HOLIDAYS];
  const { trials, best, forecast } = json(...args, "--save", "best.json");
  expect(trials.length).toBeGreaterThan(15);
  expect(trials.filter(({ state }) => state !== "complete")).toEqual([]);
  expect(best.score).toBe(Math.min(...trials.map(({ score }) => score)));
  // The series is 100 + t + 5 (t mod 7), with noise of at most 1.
  expect(forecast[0].ts).toBe(day(100));
  expect(Math.abs(forecast[0].forecast - 210)).toBeLessThan(2);
  expect(forecast[0].lower).toBeLessThan(forecast[0].upper);
  expect(json("predict", "--model", "best.json").forecast).toEqual(forecast);

  expect(existsSync(join(folder, "foresail-auto.db"))).toBe(true);
  expect(json(...args).trials).toEqual(trials);
});

test("gives the same trials on one thread and on three, and CSV to a pipe", () => {
  const args = ["auto", sales, ...QUICK, "--no-storage", "--tune-size", "2", "--trials", "36"];
  const [one, three] = ["1", "3"].map((count) => json(...args, "--workers", count));
  expect(one.trials).toHaveLength(36);
  expect(timeless(three.trials)).toEqual(timeless(one.trials));
  expect(
    foresail(...args)
      .stdout.split("\n")[0]
      .trim(),
  ).toBe("ts,forecast");
});

test("chooses one model for many series, one of which is tiny", () => {
  const shops = [
    ...lines(0, 100).map((line) => `a,${line}`),
    ...lines(20, 100).map((line) => `b,${line}`),
    ...lines(97, 100).map((line) => `c,${line}`),
  ];
  const file = write("shops.csv", ["shop,day,sales", ...shops].join("\n"));
  const result = json("auto", file, "--horizon", "7", "--group-by", "shop", ...NO_HOLIDAYS);
  expect(result.objective).toBe("MASE_mean");
  expect(result.trials.map(({ name }) => name)).toContain("LAG_REGRESSION linear pooled");
  expect(result.forecast.map(({ series }) => series).join("")).toBe("aaaaaaabbbbbbbccccccc");
  expect(result.warnings.map(({ code }) => code)).toContain("UNSCORED_SERIES");
});

describe("a saved model", () => {
  const saved = (template: string) => {
    json("forecast", sales, "--template", template, "--horizon", "3", "--save", `${template}.json`);
    return `${template}.json`;
  };

  test("is tuned over the ranges given, at the horizon of the flag", () => {
    const { trials, forecast } = json(
      ...["auto", sales, "--tune", saved("MOVING_AVERAGE"), "--horizon", "5", "--sampler", "grid"],
      ...["--range", "estimator__window=2..8:3", "--range", "estimator__floor=[null,0]"],
    );
    const windows = trials.slice(1).map(({ params }) => params.estimator__window);
    expect([windows.sort(), forecast.length]).toEqual([[2, 2, 5, 5, 8, 8], 5]);
  });

  test("can stand in a pool of one's own, with the scoring that the flags ask for", () => {
    const { trials, objective } = json(
      ...["auto", sales, "--pool", `${saved("NAIVE")},${saved("SEASONAL_NAIVE")}`],
      ...["--metric", "MedAE", "--metrics", "Sign", "--folds", "2"],
      ...["--metric-aggregation", "median"],
    );
    expect([objective, trials[1].name]).toEqual(["MedAE_median", "SEASONAL_NAIVE.json"]);
    expect(Math.abs(trials[1].score - 7)).toBeLessThan(2);
    expect(trials[1].metrics.Sign_mean).toBe(1);
  });
});

test("warns of each flag that has no effect without another", () => {
  const { warnings } = json(
    ...["auto", sales, ...QUICK, "--no-storage", "--experiment", "a", "--sampler", "tpe"],
    ...["--seed", "1", "--batch-size", "2", "--metric-aggregation", "median"],
  );
  expect(warnings.map(({ message }) => message.split(" ")[0]).join(" ")).toBe(
    "--sampler --seed --batch-size --metric-aggregation --experiment",
  );
});

test("tells once what the winner says both in its backtest and in its final fit", () => {
  const args = ["auto", sales, "--template", "MSTL", "--horizon", "2", "--no-storage"];
  expect(json(...args).warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^A season of 365 .* there are 100/),
  ]);
});

test("--params names a user's step that states no id by its class", () => {
  const log = join(folder, "level.log");
  const pool = write("level.json", save(new Pipeline([["estimator", new Level({ log })]])));
  const module = fileURLToPath(new URL("own-steps.mjs", import.meta.url));
  const flags = ["--pool", pool, "--module", module, "--horizon", "2", "--no-storage"];
  expect(json("auto", sales, ...flags, "--params").params.estimator).toBe("Level");
});

test("asks for the regressors' future rows before it searches", () => {
  const past = lines(0, 100).map((line, row) => `${line},${row % 3}`);
  const priced = (rows: string[]) => write("priced.csv", ["day,sales,price", ...rows].join("\n"));
  const flags = ["--value", "sales", "--regressors", "price", "--horizon", "2"];
  flags.push("--template", "LAG_REGRESSION", "--storage", "priced.db");
  const { status, stderr } = foresail("auto", priced([...past, `${day(100)},,1`]), ...flags);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`"price" after ${day(100)}`)]);
  expect(existsSync(join(folder, "priced.db"))).toBe(false);
  const whole = priced([...past, `${day(100)},,1`, `${day(101)},,2`]);
  expect(json("auto", whole, ...flags).forecast).toHaveLength(2);
});

test("a named experiment refuses other data", () => {
  const named = [...QUICK, "--storage", "named.db", "--experiment", "sales"];
  json("auto", sales, ...named);
  const longer = write("longer.csv", ["day,sales", ...lines(0, 101)].join("\n"));
  const { status, stderr } = foresail("auto", longer, ...named);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/"sales\/pool".* data.*--experiment/),
  ]);
});

test.for([
  [[], "--horizon"],
  [["--horizon", "7", "--metric", "MEA"], "MAE"],
  [["--horizon", "7", "--template", "ETZ"], "ETS"],
  [["--horizon", "7", "--folds", "40"], "--folds"],
  [["--horizon", "7", "--regressors", "price"], '"price"'],
  [["--horizon", "7", "--range", "a=1..2"], "--tune"],
  [["--horizon", "7", "--sampler", "grid", "--tune-size", "1", ...NO_HOLIDAYS], "--sampler"],
  [["--horizon", "7", "--queue", "a"], "--redis"],
  [["--horizon", "7", "--storage", sales], sales],
])("%j is refused, with the remedy", ([flags, remedy]) => {
  const before = readFileSync(join(folder, sales));
  const { status, stderr } = foresail("auto", sales, ...flags);
  expect([status, stderr]).toEqual([1, expect.stringContaining(remedy)]);
  expect(stderr).not.toMatch(/\n\s+at |a fault in Foresail/);
  expect(readFileSync(join(folder, sales))).toEqual(before);
});

test("forecast gives the same on threads", () => {
  const args = ["forecast", sales, "--template", "ETS,THETA,NAIVE", "--horizon", "7"];
  const scores = ({ forecast, cv }) => [forecast, cv.candidates.map((each) => each.splitTest)];
  expect(scores(json(...args, "--workers", "2"))).toEqual(scores(json(...args, "--workers", "1")));
});

test("--workers keeps the fits on this machine, whatever FORESAIL_REDIS says", () => {
  vi.stubEnv("FORESAIL_REDIS", "no URL");
  onTestFinished(() => void vi.unstubAllEnvs());
  const args = ["forecast", sales, "--template", "NAIVE", "--horizon", "2"];
  expect(foresail(...args).stderr).toContain("The URL of Redis must be");
  expect(foresail(...args, "--workers", "1")).toMatchObject({ status: 0, stderr: "" });
});
