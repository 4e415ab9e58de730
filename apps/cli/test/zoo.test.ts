import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readTable } from "@foresail/io";
import { expect, test } from "vitest";
import { day, folder, foresail, json, lines, sales, write } from "./command.js";

const config = (settings: object) => write("config.json", JSON.stringify(settings));
const production = ({ predictions }) => predictions.filter(({ type }) => type === "production");
const build = (...flags) =>
  json("zoo", "build", sales, "--horizon", "2", "--save", "zoo.json", ...flags);
const newer = write("newer.csv", ["Day,Sales", ...lines(0, 110)].join("\n"));

test("build backtests and forecasts, and predict gives the same from the saved zoo", () => {
  const built = build(
    "--config",
    config({ data: { outOfSampleRows: { baseUnit: "Day", value: 10 } } }),
  );
  expect([...new Set(built.predictions.map(({ type }) => type))]).toEqual([
    "inSample",
    "outOfSample",
    "production",
  ]);
  expect(built.accuracies.all.outOfSample.count).toBe(10);
  expect(production(built).map(({ ts }) => ts)).toEqual([day(100), day(101)]);
  expect(json("zoo", "predict", sales, "--model", "zoo.json").predictions).toEqual(
    production(built),
  );
  expect(production(json("zoo", "predict", newer, "--model", "zoo.json"))[0].ts).toBe(day(110));
});

test("--coverage is predictionIntervals, as a share", () => {
  const stated = build("--config", config({ configuration: { predictionIntervals: 57 } }));
  expect(production(build("--coverage", "0.57"))).toEqual(production(stated));
  expect(production(build())).not.toEqual(production(stated));
});

test("predict says what to do with a model that is no zoo", () => {
  json("forecast", sales, "--template", "NAIVE", "--save", "naive.json");
  const { stderr } = foresail("zoo", "predict", sales, "--model", "naive.json");
  expect(stderr).toContain("Use it with foresail predict");
});

test("a Parquet file of the forecasts keeps the series' zone", async () => {
  const rows = Array.from(
    { length: 200 },
    (_, t) => `${new Date(t * 3_600_000).toJSON()},${t % 24}`,
  );
  const hourly = write("hourly.csv", ["ts,y", ...rows].join("\n"));
  const flags = ["--timezone", "Asia/Tokyo", "--save", "zoo.json"];
  json("zoo", "build", hourly, ...flags, "--output", "built.parquet");
  json("zoo", "predict", hourly, "--model", "zoo.json", "--output", "later.parquet");
  for (const name of ["built.parquet", "later.parquet"]) {
    expect((await readTable(readFileSync(join(folder, name)))).timeZone).toBe("Asia/Tokyo");
  }
});

test("rebuild adds to a zoo, and may save it over itself", () => {
  const { zoo } = build();
  const policy = config({ configuration: { rebuildingPolicy: { type: "NewSituations" } } });
  json(
    "zoo",
    "rebuild",
    newer,
    "--model",
    "zoo.json",
    "--config",
    policy,
    "--horizon",
    "3",
    "--save",
    "zoo.json",
  );
  const { models } = json("zoo", "predict", newer, "--model", "zoo.json").zoo;
  expect(models.slice(0, 2)).toEqual(zoo.models);
  expect(models[2]).toMatchObject({ index: 3, samplesAhead: [3], lastTargetTimestamp: day(109) });
});

test("a pipe gets the whole table as CSV, with formulas and a root cause beside the warnings", () => {
  const { stdout, stderr } = foresail("zoo", "build", sales, "--summary", "--explain", day(100));
  expect(stdout).toMatch(/^ts,type,forecast,lower,upper,target,origin,samplesAhead,/);
  expect(stderr).toMatch(/Model 1, for S\+1.*intercept.*Why [\d.]+ for 2023-04-11, by model 1/s);
  foresail("zoo", "build", sales, "--output", "table.csv");
  expect(readFileSync(join(folder, "table.csv"), "utf8")).toBe(stdout);
});

test("--group-by builds one zoo for a panel, whose names stay as they are written", () => {
  const rows = ["01", "1"].flatMap((id) => lines(0, 60).map((line) => `${id},${line}`));
  const file = write("long.csv", ["id,day,sales", ...rows].join("\n"));
  json("zoo", "build", file, "--group-by", "id", "--save", "panel.json");
  const result = json(
    "zoo",
    "predict",
    file,
    "--model",
    "panel.json",
    "--explain",
    day(60),
    "--series",
    "01",
  );
  expect(result.predictions.map(({ series }) => series)).toEqual(["01", "1"]);
  expect(result.rootCause).toMatchObject({
    series: "01",
    forecast: result.predictions[0].forecast,
  });
});

test("mistakes are told in a line", () => {
  build();
  const errorOf = (...args) => foresail(...args).stderr;
  const cycle = config({ configuration: { dailyCycle: true } });
  expect(errorOf("zoo", "predict", sales, "--model", "zoo.json", "--config", cycle)).toMatch(
    /^error: predict does not take dailyCycle/,
  );
  expect(
    errorOf("zoo", "build", sales, "--config", write("list.json", "[1]"), "--horizon", "1"),
  ).toMatch(/^error: list.json/);
  expect(errorOf("zoo", "build", sales, "--series", "a")).toMatch(/^error: .*Add --explain/);
  expect(errorOf("predict", "--model", "zoo.json")).toMatch(/^error: .*foresail zoo predict/);
  expect(errorOf("zoo", "predict", sales, "--model", "zoo.json", "--output", "zoo.json")).toMatch(
    /would replace/,
  );
});
