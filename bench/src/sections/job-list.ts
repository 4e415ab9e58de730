import type { Files } from "../data/files.js";

export interface Job {
  readonly name: string;
  /** What there is ten times as much of in the larger run. */
  readonly unit: "rows" | "series" | "candidates";
  readonly size: { readonly usual: number; readonly tiny: number };
  readonly args: (size: number, input: Input) => string[];
}

export interface Input {
  readonly files: Files;
  /** The length of a daily series, in the jobs that grow in something else. */
  readonly days: number;
}

const ON_ONE_THREAD = ["--workers", "1", "--json"];

const DAILY = { modelTemplate: "SILVERKITE", forecastHorizon: 30, coverage: 0.95 };
const HOURLY = {
  ...DAILY,
  forecastHorizon: 24,
  evaluationPeriodParam: { testHorizon: 0, cvMaxSplits: 0 },
};

/** Half of the candidates look for changepoints. Yearly orders stay from 5 to 24 at either size. */
function gridOf(candidates: number): object {
  const orders = candidates / 2;
  const yearlySeasonality = Array.from({ length: orders }, (_, rank) =>
    Math.floor(5 + (20 * (rank + 0.5)) / orders),
  );
  return {
    ...DAILY,
    modelComponentsParam: {
      seasonality: { yearlySeasonality },
      changepoints: { changepointsDict: [null, { method: "auto" }] },
    },
    evaluationPeriodParam: { cvMaxSplits: 3 },
  };
}

function forecast(file: string, ...options: string[]): string[] {
  return ["forecast", file, ...options, ...ON_ONE_THREAD];
}

/** A forecast with next to nothing to do, whose cost counts as start-up. */
export function idleForecast(files: Files): string[] {
  return forecast(files.series("daily", 30), "--template", "NAIVE", "--horizon", "1");
}

export const JOBS: readonly Job[] = [
  {
    name: "Default forecast",
    unit: "rows",
    size: { usual: 2190, tiny: 100 },
    args: (rows, { files }) =>
      forecast(files.series("daily", rows), "--horizon", "30", "--coverage", "0.9"),
  },
  {
    name: "Daily template",
    unit: "rows",
    size: { usual: 1095, tiny: 100 },
    args: (rows, { files }) =>
      forecast(files.series("daily", rows), "--config", files.config("daily", DAILY)),
  },
  {
    name: "Hourly template",
    unit: "rows",
    size: { usual: 8760, tiny: 72 },
    args: (rows, { files }) =>
      forecast(files.series("hourly", rows), "--config", files.config("hourly", HOURLY)),
  },
  {
    name: "Grid search",
    unit: "candidates",
    size: { usual: 4, tiny: 2 },
    args: (candidates, { files, days }) =>
      forecast(files.series("daily", days), "--config", files.config("grid", gridOf(candidates))),
  },
  {
    name: "Many series",
    unit: "series",
    size: { usual: 50, tiny: 2 },
    args: (count, { files }) =>
      forecast(
        files.shops(count, 365),
        "--group-by",
        "shop",
        "--template",
        "MSTL",
        "--horizon",
        "14",
      ),
  },
  {
    name: "Auto",
    unit: "rows",
    size: { usual: 730, tiny: 30 },
    args: (rows, { files }) => [
      ...["auto", files.series("daily", rows), "--horizon", "7", "--folds", "3", "--no-storage"],
      ...ON_ONE_THREAD,
    ],
  },
  {
    name: "Zoo",
    unit: "rows",
    size: { usual: 2160, tiny: 100 },
    args: (rows, { files }) => ["zoo", "build", files.series("hourly", rows), "--horizon", "24"],
  },
];
