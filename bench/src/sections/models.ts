import { ForesailError, type Frame } from "@foresail/core";
import { usualSeasons } from "@foresail/core/internal";
import { interpolate } from "@foresail/transformers/internal";
import { mean } from "simple-statistics";
import type { ModelName, ModelTask } from "../contenders/protocol.js";
import { type Folder, readFolder } from "../data/folder.js";
import { generateSeries, type Series } from "../data/series.js";
import { type Contest, holdContest } from "../measure/contest.js";
import type { Plan } from "../plan.js";
import {
  count,
  duration,
  figure,
  list,
  memory,
  paragraphs,
  type Row,
  table,
  times,
} from "../report/markdown.js";
import { verdict } from "../report/verdict.js";

const HORIZON = 12;
const COVERAGE = 0.95;
/** Two cycles to decompose, and room for the rows that are held out. */
const FEWEST_CYCLES = 4;

interface Model {
  readonly name: ModelName;
  readonly title: string;
  /** Longer series are left out, since the peers would take minutes. */
  readonly mostRows?: number;
}

const MODELS: readonly Model[] = [
  { name: "prophet", title: "Prophet" },
  { name: "mstl", title: "MSTL" },
  { name: "ets", title: "ETS, no season" },
  { name: "seasonal-ets", title: "ETS, seasonal", mostRows: 5000 },
  { name: "arima", title: "ARIMA", mostRows: 5000 },
];

/** Each model through the library, beside its peers, on each series. */
export function models(plan: Plan): string {
  const { series, skipped } = seriesFor(plan);
  const contests: Contest[] = [];
  const rows: Row[] = [];
  for (const { name, title, mostRows = Infinity } of MODELS) {
    if (!plan.wants(title)) continue;
    for (const each of series) {
      const task = taskFor(name, each);
      if (task.y.length > mostRows) continue;
      const contest = holdContest(
        `${title}; ${each.name}, ${count(task.y.length)} rows`,
        task,
        plan,
      );
      contests.push(contest);
      rows.push(...rowsOf(contest, each.y.slice(-HORIZON)));
    }
  }
  return paragraphs(table(rows, 2), verdict(contests, ["first", "warm"]), list(skipped));
}

function seriesFor({ dataFolder, isTiny }: Plan): Folder<Series> {
  if (dataFolder !== undefined) return readFolder(dataFolder, seasonalSeries);
  const series = isTiny
    ? [generateSeries("monthly", 48 + HORIZON)]
    : [
        generateSeries("monthly", 144 + HORIZON),
        generateSeries("daily", 1440 + HORIZON),
        generateSeries("hourly", 14_400 + HORIZON),
      ];
  return { series, skipped: [] };
}

function seasonalSeries(frame: Frame, name: string): Series {
  const seasons = usualSeasons(frame.frequency);
  if (!(FEWEST_CYCLES * seasons[0] <= frame.length)) {
    throw new ForesailError("NOT_ENOUGH_DATA", `It needs ${FEWEST_CYCLES} cycles of a season.`);
  }
  // Most peers take no gaps, so nobody is given any.
  return { name, ts: [...frame.time], y: [...interpolate(frame.targetValues())], seasons };
}

function taskFor(name: ModelName, { ts, y, seasons }: Series): ModelTask {
  const rows = y.length - HORIZON;
  return {
    name,
    ts: ts.slice(0, rows),
    y: y.slice(0, rows),
    future: ts.slice(rows),
    seasons: seasons.filter((season) => rows > 2 * season),
    coverage: COVERAGE,
  };
}

function rowsOf({ title, ours, peers }: Contest, heldOut: readonly number[]): Row[] {
  return [ours, ...peers].map((each) => ({
    Task: each === ours ? title : "",
    Library: each.library,
    First: duration(each.first),
    Warm: duration(each.warm),
    "First ÷ ours": each === ours ? "" : times(each.first / ours.first),
    "Warm ÷ ours": each === ours ? "" : times(each.warm / ours.warm),
    "Holdout MAE": figure(mean(heldOut.map((y, step) => Math.abs(y - (each.values[step] ?? NaN))))),
    "Peak memory": memory(each.megabytes),
  }));
}
