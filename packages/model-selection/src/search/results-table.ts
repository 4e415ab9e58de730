import { ForesailError, param } from "@foresail/core";
import {
  canonicalJson,
  parseFields,
  quote,
  quoteNames,
  snakeAddress,
} from "@foresail/core/internal";
import { compareAddresses } from "../grid/address-order.js";
import type { Candidate } from "../grid/grid.js";
import { type MetricName, metricParam } from "../metrics/find-metric.js";
import type { Metric } from "../metrics/metric.js";
import type { CandidateResult, SearchResult } from "./search-types.js";

export interface ResultsTableOptions {
  /** Whether `params` lists only what differs between candidates. The default is true. */
  readonly onlyChangingParams?: boolean;
  /** Whether to add the lists `split_test_X` and `split_train_X`. The default is true. */
  readonly combineSplits?: boolean;
  /** The decimals to round scores and times to. The default, null, does not round. */
  readonly decimals?: number | null;
  /** The metrics to show beside the one that picked the winner: null for none. The default is ALL. */
  readonly reportMetrics?: "ALL" | readonly (MetricName | Metric)[] | null;
  /** Regular expressions that pick columns and order them. Columns that match none are dropped. */
  readonly columnOrder?: readonly string[];
}

type Cell = [column: string, value: unknown];
type Round = (value: number | null) => number | null;

const tableParams = {
  onlyChangingParams: param.boolean().default(true),
  combineSplits: param.boolean().default(true),
  decimals: param.integer({ min: 0, max: 100 }).orNull(),
  reportMetrics: param.oneOf("ALL").or(param.list(metricParam)).orNull().default("ALL"),
  columnOrder: param
    .list(param.string().check("be a regular expression", isPattern))
    .default([
      "rank_test",
      "mean_test",
      "split_test",
      "mean_train",
      "params",
      "param",
      "split_train",
      "time",
      ".*",
    ]),
};

/** A row for each candidate, with Greykite's column names: `rank_test_MAPE`, `mean_fit_time`. */
export function resultsTable(
  result: Pick<SearchResult, "metric" | "candidates">,
  options: ResultsTableOptions = {},
): Record<string, unknown>[] {
  const settings = parseFields(tableParams, options, "resultsTable");
  const { decimals, combineSplits } = settings;
  const round: Round = (x) => (x === null || decimals === null ? x : Number(x.toFixed(decimals)));
  const ids = metricIds(result, settings.reportMetrics);
  const patterns = settings.columnOrder.map((source) => new RegExp(source));

  const allParams = result.candidates.map(({ params }) => params);
  const addresses = [...new Set(allParams.flatMap(Object.keys))].sort(compareAddresses);
  const listed = addresses.filter(
    (each) => !settings.onlyChangingParams || varies(each, allParams),
  );

  return result.candidates.map((candidate) => {
    const params = new Map(Object.entries(candidate.params));
    const cells: Cell[] = [
      ["params", Object.fromEntries([...params].filter(([address]) => listed.includes(address)))],
      ...addresses.map((address): Cell => [`param_${snakeAddress(address)}`, params.get(address)]),
      ...timeCells(candidate, round),
      ...ids.flatMap((id) => scoreCells(candidate, id, { round, combineSplits })),
      ["error", candidate.error?.message ?? null],
    ];
    // A column that matches several patterns keeps the place that the first gave it.
    return Object.fromEntries(
      patterns.flatMap((pattern) => cells.filter(([column]) => pattern.test(column))),
    );
  });
}

function timeCells(candidate: CandidateResult, round: Round): Cell[] {
  return [
    ["mean_fit_time", round(candidate.meanFitTime)],
    ["std_fit_time", round(candidate.stdFitTime)],
    ["mean_score_time", round(candidate.meanScoreTime)],
    ["std_score_time", round(candidate.stdScoreTime)],
  ];
}

function scoreCells(
  candidate: CandidateResult,
  id: string,
  { round, combineSplits }: { round: Round; combineSplits: boolean },
): Cell[] {
  const cells: Cell[] = [[`rank_test_${id}`, candidate.rankTest[id]]];
  for (const rows of ["Test", "Train"] as const) {
    const suffix = `${rows.toLowerCase()}_${id}`;
    const splits = candidate[`split${rows}`][id].map(round);
    cells.push(
      ...splits.map((score, fold): Cell => [`split${fold}_${suffix}`, score]),
      [`mean_${suffix}`, round(candidate[`mean${rows}`][id])],
      [`std_${suffix}`, round(candidate[`std${rows}`][id])],
    );
    if (combineSplits) cells.push([`split_${suffix}`, splits]);
  }
  return cells;
}

function metricIds(
  { metric, candidates }: Pick<SearchResult, "metric" | "candidates">,
  wanted: "ALL" | readonly Metric[] | null,
): string[] {
  const scored = Object.keys(candidates[0]?.meanTest ?? {});
  if (wanted === "ALL") return scored;
  const ids = [...new Set([metric, ...(wanted ?? []).map(({ id }) => id)])];
  const absent = ids.find((id) => !scored.includes(id));
  if (absent === undefined) return ids;
  throw new ForesailError(
    "UNKNOWN_NAME",
    `The search did not report ${quote(absent)}. Choose from ${quoteNames(scored, "or")}, or ` +
      "add it to the search's reportMetrics.",
  );
}

function varies(address: string, candidates: readonly Candidate[]): boolean {
  return new Set(candidates.map((params) => canonicalJson(params[address]))).size > 1;
}

function isPattern(source: string): boolean {
  try {
    new RegExp(source);
    return true;
  } catch {
    return false;
  }
}
