// A user's program. It takes each path that loads more files: threads, holidays, Parquet and SQLite.
import { readFileSync } from "node:fs";
import { Pipeline } from "@foresail/core";
import { Silverkite } from "@foresail/estimators";
import { runForecast } from "@foresail/forecast";
import { listHolidays } from "@foresail/holidays";
import { readCsv, readTable } from "@foresail/io";
import { openStorage } from "@foresail/sql";
import { ThreadRunner } from "@foresail/threads";
import { NullTransformer } from "@foresail/transformers";

const { columns } = readCsv(readFileSync("sales.csv"));

const pipeline = new Pipeline([
  ["null", new NullTransformer()],
  ["estimator", new Silverkite()],
]);

export function misspell(): void {
  // @ts-expect-error Were the types lost, this would compile.
  pipeline.setParams({ estimator__yearlySeasonalty: 10 });
}

const runner = new ThreadRunner({ workers: 2 });
const modelTemplate = ["DRIFT", "SEASONAL_NAIVE"] as const;
const { template } = await runForecast(columns, { modelTemplate, forecastHorizon: 7 }, { runner });
await runner.close();

const storage = await openStorage("studies.db");
await storage.addStudy({ name: "sales", terms: { metric: "MAE" } });
const studies = await storage.studies();
await storage.close();

// France has a table, and Bavaria's days are computed.
const { holidays } = await listHolidays(["FR", "DE-BY"], { from: 2024, to: 2024 });

const report = {
  forecast: pipeline.fit(columns).predict({ horizon: 7 }).toRows(),
  template,
  studies: studies.map(({ name }) => name),
  holidays: holidays.map(({ country, date }) => `${country} ${date}`),
  parquetColumns: Object.keys((await readTable(readFileSync("forecast.parquet"))).columns),
};
console.log(JSON.stringify(report));
