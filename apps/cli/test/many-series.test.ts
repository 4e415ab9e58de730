import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bin, day, folder, foresail, json, lines, sales, write } from "./command.js";

const long = (spans: Record<string, [number, number]>, header = "id") => {
  const rows = Object.entries(spans).flatMap(([id, span]) =>
    lines(...span).map((line) => `${id},${line}`),
  );
  return write("long.csv", [`${header},day,sales`, ...rows].join("\n"));
};
const NAIVE = ["--group-by", "id", "--template", "SEASONAL_NAIVE", "--horizon", "1"];
const firstCells = (csv: string, count: number) =>
  csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(",").slice(0, count).join());

test("--group-by forecasts each series, under its name as the file writes it", () => {
  const file = long({ "007": [0, 40], "7": [0, 30], NA: [10, 50], "1.10": [0, 20] });
  const { forecast, series, backtest } = json("forecast", file, ...NAIVE);
  expect(forecast.map((row) => `${row.series} ${row.ts}`).sort()).toEqual([
    `007 ${day(40)}`,
    `1.10 ${day(20)}`,
    `7 ${day(30)}`,
    `NA ${day(50)}`,
  ]);
  expect(series.map(({ backtest: own }) => Math.round(own.test.MAE / 7))).toEqual([1, 1, 1, 1]);
  expect(backtest.test).toEqual(backtest.baseline);
});

test("several group columns come back as columns, in the forecast and in --scores", () => {
  const file = long({ "north,=1+1": [0, 30], "south,hats": [0, 30] }, "shop,item");
  const flags = ["--group-by", "shop,item", "--template", "NAIVE", "--horizon", "1"];
  const { stdout } = foresail("forecast", file, ...flags, "--scores", "scores.csv");
  const expected = ["series,shop,item", "north/=1+1,north,'=1+1", "south/hats,south,hats"];
  expect(firstCells(stdout.replaceAll('"', ""), 3)).toEqual(expected);
  const scores = readFileSync(join(folder, "scores.csv"), "utf8");
  expect(firstCells(scores.replaceAll('"', ""), 3)).toEqual(expected);
  expect(scores).toMatch(/template,.*MASE/);
});

test("a series that fails is named in a warning, or falls back, and the command succeeds", () => {
  const file = long({ old: [0, 40], new: [38, 40] });
  const { status, stderr } = foresail("forecast", file, ...NAIVE);
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/no forecast for series "new".*3 rows/),
  ]);
  const { forecast, failures } = json("forecast", file, ...NAIVE, "--fallback", "MEAN");
  expect(forecast.map(({ series }) => series)).toEqual(["old", "new"]);
  expect(failures).toMatchObject([{ series: "new", code: "NOT_ENOUGH_DATA" }]);
});

test.each([
  ["a model for each", NAIVE],
  ["a pooled one", ["--group-by", "id", "--pooled", "--horizon", "1"]],
])("predict goes on with %s from newer rows", (_, flags) => {
  const { forecast } = json(
    "forecast",
    long({ "01": [0, 40], "02": [0, 40] }),
    ...flags,
    "--save",
    "m.json",
  );
  const later = json("predict", long({ "02": [40, 42] }), "--model", "m.json").forecast;
  expect(later).toEqual([forecast[0], { series: "02", ts: day(42), forecast: expect.any(Number) }]);
});

test.each([
  ["a model for each", ["--group-by", "id", "--template", "THETA"]],
  ["a pooled one", ["--group-by", "id", "--pooled"]],
])("--params lists the addresses that --set takes, with %s", (_, flags) => {
  const file = long({ a: [0, 40], b: [0, 40] });
  const args = [file, ...flags, "--horizon", "1", "--set", "estimator__floor=3", "--params"];
  expect(json("forecast", ...args).params.estimator__floor).toBe(3);
});

test("the flags for many series ask for --group-by", () => {
  for (const flags of [["--pooled"], ["--fallback", "NAIVE"], ["--scores", "scores.csv"]]) {
    expect(foresail("forecast", sales, ...flags).stderr).toMatch(/^error: .*--group-by/);
  }
});

test("--template compares several models, or --combine combines them", () => {
  const run = (...flags) => json("forecast", sales, "--horizon", "7", "--template", ...flags);
  const [drift, naive] = ["DRIFT", "NAIVE"].map((name) => run(name).forecast[6].forecast);
  const { cv } = run("DRIFT,NAIVE");
  expect(cv.candidates.map(({ params }) => params)).toEqual([
    { estimator: "Drift" },
    { estimator: "Naive" },
  ]);
  const { template, forecast } = run("DRIFT,NAIVE", "--combine", "mean");
  expect([template, forecast[6].forecast]).toEqual([
    "ENSEMBLE",
    expect.closeTo((drift + naive) / 2),
  ]);
});

test("--transform is undone, and --summary shows any model that has one", () => {
  const doubling = write(
    "doubling.csv",
    ["day,y", ...[1, 2, 4, 8, 16].map((y, t) => `${day(t)},${y}`)].join("\n"),
  );
  const flags = ["--template", "DRIFT", "--transform", "log", "--horizon", "1"];
  expect(json("forecast", doubling, ...flags).forecast[0].forecast).toBeCloseTo(32, 9);
  expect(foresail("forecast", sales, "--template", "ETS", "--summary").stderr).toMatch(
    /model +ETS\(/,
  );
});

test("--summary names each member of an ensemble that has one", () => {
  const { summaries } = json("forecast", sales, "--template", "ENSEMBLE", "--summary");
  expect(Object.keys(summaries)).toEqual([
    "estimator__ETS__estimator",
    "estimator__MSTL__estimator__forecaster",
    "estimator__THETA__estimator",
  ]);
});

test("when every series fails, the error names the flag that settles it", () => {
  const file = write(
    "odd.csv",
    ["id,day,y", ...[0, 1, 40, 47, 300].map((t) => `a,${day(t)}T0${t % 9}:17:1${t % 7},1`)].join(
      "\n",
    ),
  );
  expect(foresail("forecast", file, ...NAIVE).stderr).toMatch(/Every series failed.*--time-scale/);
});

test("--components changes no forecast, whichever series have models without any", () => {
  const file = long({ new: [38, 40], old: [0, 40] });
  const flags = ["--group-by", "id", "--template", "ETS", "--fallback", "NAIVE", "--horizon", "1"];
  const plain = json("forecast", file, ...flags).forecast;
  const { forecast, warnings } = json("forecast", file, ...flags, "--components");
  expect(forecast).toEqual([plain[0], { ...plain[1], components: expect.any(Object) }]);
  expect(warnings.at(-1).message).toBe('There are no components for series "new".');
  const asTerminal = write("terminal.cjs", "process.stdout.isTTY = true;");
  const command = ["--require", `./${asTerminal}`, bin, "forecast", file, ...flags, "--components"];
  const { stdout } = spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
  expect(stdout).toMatch(/series +ts +forecast +Trend/);
  expect(foresail("forecast", file, ...NAIVE, "--components").stderr).toMatch(
    /^error: No series has a model with components/,
  );
});

test("predict --summary says why a model for each series has none", () => {
  const flags = ["--group-by", "id", "--template", "ETS", "--save", "each.json"];
  foresail("forecast", long({ a: [0, 30] }), ...flags);
  expect(foresail("predict", "--model", "each.json", "--summary").stderr).toMatch(
    /^error: Each series has a model of its own/,
  );
});
