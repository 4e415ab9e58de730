import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, day, folder, foresail, json, lines, NO_HOLIDAYS, sales, write } from "./command.js";

const two = write("two.csv", "day,a,b\n2024-01-01,1,2\n2024-01-02,3,4\n2024-01-03,5,6\n");

describe("forecast", () => {
  test("needs only a file, and prints CSV into a pipe", () => {
    const { status, stdout, stderr } = foresail("forecast", sales);
    const rows = stdout.trim().split(/\r?\n/);
    expect([status, rows[0], rows.length]).toEqual([0, "ts,forecast", 31]);
    expect(rows[1]).toMatch(/^2023-04-11,2\d\d\./);
    expect(stderr).toMatch(/^(warning: .*\n)*$/);
  });

  test("--params lists addresses that --set takes, with their values", () => {
    const args = ["forecast", sales, "--template", "THETA", "--params"];
    const { params } = json(...args, "--set", "estimator__alpha=0.25");
    expect(params).toMatchObject({ estimator: "Theta", estimator__alpha: 0.25 });
    const { stdout, stderr } = foresail(...args);
    expect(stdout).toMatch(/^ts,forecast/);
    expect(stderr).toMatch(/^ {2}input__response__outlier__zCutoff +null$/m);
  });

  test("--metric picks the winner", () => {
    const { cv } = json("forecast", sales, "--template", "NAIVE,DRIFT", "--metric", "RMSE");
    expect(cv.metric).toBe("RMSE");
  });

  test("--json has the forecast, the candidates and the backtest", () => {
    const search = ["--template", "SILVERKITE", "--set", "estimator__growthTerm=[linear, null]"];
    const result = json(
      "forecast",
      sales,
      "--horizon",
      "2",
      "--coverage",
      "0.8",
      ...NO_HOLIDAYS,
      ...search,
    );
    const number = expect.any(Number);
    expect(result).toMatchObject({
      template: "SILVERKITE",
      forecast: [
        { ts: "2023-04-11", forecast: number, lower: number, upper: number },
        { ts: "2023-04-12" },
      ],
      warnings: [],
      cv: {
        candidates: [
          {
            params: { estimator__growthTerm: "linear" },
            splitTest: { MAPE: [number, number, number] },
          },
          { params: { estimator__growthTerm: null } },
        ],
      },
      backtest: { test: { MAPE: number }, baseline: { MAPE: number } },
    });
  });

  test("flags win over a config, which may be YAML in any encoding", () => {
    const yaml = "forecast_horizon: 9\ncoverage: 0.5\noverrides:\n  estimator__cap: 1\n";
    const config = write("config.yaml", Buffer.from(`\ufeff${yaml}`, "utf16le"));
    const flags = [
      "--config",
      config,
      "--horizon",
      "1",
      "--set",
      "estimator__cap=2",
      ...NO_HOLIDAYS,
    ];
    expect(json("forecast", sales, ...flags).forecast).toEqual([
      { ts: "2023-04-11", forecast: 2, lower: expect.any(Number), upper: 2 },
    ]);
  });

  test.for([
    ["old line ends and hard spaces", "coverage:\u00a00.5\rforecast_horizon: 1\r"],
    ["a comment in JSON", '// for the shop\n{"forecast_horizon": 1,}'],
  ])("reads a config with %s", ([, text]) => {
    const flags = ["--config", write("saved.txt", text), ...NO_HOLIDAYS];
    expect(json("forecast", sales, ...flags).forecast).toHaveLength(1);
  });

  test("--time, --value, --freq and --timezone say how to read the table", () => {
    const hours = Array.from(
      { length: 24 },
      (_, h) => `2020-01-01,2024-03-30 ${h}:00,${h},${h % 5}`,
    );
    const file = write("hours.csv", ["opened,at,a,b", ...hours].join("\n"));
    const flags = ["--time", "at", "--value", "b", "--freq", "2H", "--timezone", "Europe/Paris"];
    const { forecast } = json("forecast", file, ...flags, "--horizon", "2", ...NO_HOLIDAYS);
    expect(forecast.map(({ ts }) => ts)).toEqual([
      "2024-03-31T00:00:00+01:00",
      "2024-03-31T03:00:00+02:00",
    ]);
  });

  test("--template, --components and --summary choose a model and explain it", () => {
    const flags = ["--template", "DAILY_SEAS_NONE_FEASET_AUTO", "--components", "--summary"];
    const { template, forecast, summary } = json("forecast", sales, "--horizon", "1", ...flags);
    const { Intercept, Trend, Weekly } = forecast[0].components;
    expect(template).toBe("DAILY_SEAS_NONE_FEASET_AUTO");
    expect(Intercept + Trend + Weekly).toBeCloseTo(forecast[0].forecast, 8);
    expect(summary.terms[0]).toMatchObject({
      name: "Intercept",
      standardError: expect.any(Number),
    });

    const piped = foresail("forecast", sales, ...flags);
    expect(piped.stdout).toMatch(/^ts,forecast,Intercept,.*Trend/);
    expect(piped.stderr).toMatch(/Pred_col/);
  });

  test("a config's date_format settles how the file is read", () => {
    const file = write(
      "odd.csv",
      "when,y\n2024_02_01,1\n2024_03_01,2\n2024_04_01,3\n2024_05_01,4\n",
    );
    const metadata_param = { date_format: "%Y_%d_%m" };
    const config = write(
      "odd.json",
      JSON.stringify({ model_template: "SILVERKITE_EMPTY", metadata_param }),
    );
    const { forecast } = json("forecast", file, "--config", config, "--horizon", "1");
    expect(forecast).toEqual([{ ts: "2024-01-06", forecast: expect.closeTo(2.5) }]);
  });

  test("with no file and no pipe it asks for a file", () => {
    const args = ["--require", `./${write("keyboard.cjs", "process.stdin.isTTY = true;")}`, bin];
    const options = { cwd: folder, encoding: "utf8" };
    expect(spawnSync(process.execPath, [...args, "forecast"], options).stderr).toMatch(
      /name a file/,
    );
    expect(spawnSync(process.execPath, [...args, "forecast", sales], options).status).toBe(0);
  });

  test("on a terminal it shows progress, the backtest beside seasonal naive, and the forecast", () => {
    const asTerminal = write("terminal.cjs", "process.stdout.isTTY = process.stderr.isTTY = true;");
    const args = [
      "--require",
      `./${asTerminal}`,
      bin,
      "forecast",
      sales,
      "--horizon",
      "7",
      ...NO_HOLIDAYS,
    ];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
    // Which counts are drawn depends on how fast the fits are.
    expect(stderr).toMatch(/Cross-validating .* [1-3] of 3 fits/);
    expect(stdout).toMatch(/^sales: 100 rows at frequency D, 2023-01-01 to 2023-04-10\n/);
    expect(stdout).toMatch(/What AUTO chose\n {2}The series repeats every 7 rows/);
    expect(stdout).toMatch(/AUTO( +[\d.]+){4}\n {2}Seasonal naive( +[\d.]+){4}\n/);
    expect(stdout).toMatch(/Forecast of 7 steps\n {2}ts +forecast\n {2}2023-04-11 +2\d\d\.\d\n/);
  });

  test("ends quietly when its reader goes away", async () => {
    const child = spawn(
      process.execPath,
      [bin, "forecast", sales, "--horizon", "7", ...NO_HOLIDAYS],
      { cwd: folder },
    );
    child.stdout.destroy();
    const errors = child.stderr.toArray();
    expect(await once(child, "exit")).toEqual([0, null]);
    expect(await errors).toEqual([]);
  });
});

describe("predict", () => {
  const fit = ["forecast", sales, "--horizon", "7", "--coverage", "0.9", "--save", "model.json"];
  const fitted = json(...fit, "--set", "estimator__holidayLookupCountries=[US]");

  test("repeats the forecast of the saved model", () => {
    expect(json("predict", "--model", "model.json").forecast).toEqual(fitted.forecast);
    const shorter = json("predict", sales, "--model", "model.json", "--horizon", "2");
    expect(shorter.forecast).toEqual(fitted.forecast.slice(0, 2));
  });

  test("goes on from newer rows", () => {
    const newer = write("newer.csv", ["day,sales", ...lines(100, 110)].join("\n"));
    const [first] = json("predict", newer, "--model", "model.json", "--horizon", "1").forecast;
    expect(first).toMatchObject({ ts: day(110), forecast: expect.closeTo(235, -1) });
  });

  test("refuses a truncated model", () => {
    const cut = write("cut.json", readFileSync(join(folder, "model.json")).subarray(0, 500));
    expect(foresail("predict", "--model", cut).stderr).toMatch(
      /cut.json: This is not a whole Foresail model/,
    );
  });
});

describe("holidays", () => {
  test("lists the countries, or the holidays of some", () => {
    expect(foresail("holidays").stdout).toMatch(/^code,name,aliases\r?\n.*\nFR,France,FRA/s);
    expect(foresail("holidays", "--subdivisions").stdout).toMatch(/US-CA,California/);
    expect(json("holidays", "US", "--from", "2024")).toContainEqual({
      country: "US",
      date: "2024-11-28",
      name: "Thanksgiving",
    });
  });

  test("takes several countries with commas, as --holidays does, or with spaces", () => {
    const spaced = json("holidays", "US", "DE", "--from", "2024");
    expect(new Set(spaced.map(({ country }) => country))).toEqual(new Set(["US", "DE"]));
    expect(json("holidays", "US,DE", "--from", "2024")).toEqual(spaced);
  });

  test("offers the nearest name for an unknown country", () => {
    expect(foresail("holidays", "--from", "2024").stderr).toMatch(/^error: .*Name one/);
    expect(foresail("holidays", "US", "--subdivisions").stderr).toMatch(/^error: .*US-CA/);
    expect(foresail("holidays", "Frence").stderr).toMatch(/Did you mean "France"/);
  });
});

describe("a failure prints its cause and remedy, and no stack trace", () => {
  test.for([
    [["absent.csv"], /Cannot read absent.csv: there is no such file/],
    [["."], /it is a folder/],
    [[two], /"a" and "b" all hold numbers. Say which column to forecast.*--value/],
    [[sales, "--value", "sale"], /no column "sale". Did you mean "sales"/],
    [[sales, "--freq", "MS"], /not on the grid of frequency MS. They fit D.*--freq/],
    [[sales, "--horizon", "0"], /--horizon.*whole number of at least 1/],
    [[sales, "--coverage", "95"], /between 0 and 1/],
    [[sales, "--horizn", "3"], /Did you mean --horizon/],
    [[sales, "--set", "estimator__growthTerm"], /--set takes ADDRESS=VALUE/],
    [[sales, "--set", "estimator__regresor_cols=[]"], /Did you mean "estimator__regressor_cols"/],
    [
      [sales, "--set", "estimator__growth_term=sqrt"],
      /Silverkite's, so use the template SILVERKITE/,
    ],
    [
      [sales, "--template", "SILVERKITE", "--set", "estimator__yearlySeasonality=-1"],
      /must be a whole number of at least 0/,
    ],
    [
      [sales, "--config", write("broken.json", '{"coverage": 0.9')],
      /broken.json is neither JSON nor YAML/,
    ],
    [
      [sales, "--config", write("typo.json", '{"coverge": 0.9}')],
      /typo.json: .*Did you mean "coverage"/,
    ],
    [[sales, "--config", write("empty.yaml", "")], /empty.yaml is empty/],
    [[sales, "--save", "absent/model.json"], /Cannot write absent\/model.json/],
  ])("%j", ([args, message]) => {
    const { status, stdout, stderr } = foresail("forecast", ...args);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test("and leaves no file behind", () => {
    foresail("forecast", two, "--save", "never.json");
    expect(existsSync(join(folder, "never.json"))).toBe(false);
    expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  });
});
