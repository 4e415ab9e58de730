import { Component } from "@foresail/core";
import { isPlainObject } from "@foresail/core/internal";
import { isObject, need } from "../checks.js";
import { drawBars, MOST_BARS } from "../draw/bars.js";
import { BLUE, GREY } from "../draw/palette.js";
import { type ChartOptions, Sheet } from "../draw/sheet.js";
import { idOfStep } from "../model-facts.js";
import { formatFor, isKnown } from "../numbers.js";
import type { SearchLike, StudyLike } from "../results.js";

const LABEL_DIGITS = 4;

interface Ranking {
  readonly metric: string;
  readonly entries: readonly { readonly name: string; readonly score: number | null }[];
}

/** The best of a search's candidates with their scores, as SVG. */
export function plotLeaderboard(
  result: StudyLike | SearchLike | { readonly cv: SearchLike | null },
  options: ChartOptions = {},
): string {
  const what = "the result of a search, or of a run that was cross-validated";
  need(isObject(result), "plotLeaderboard", what);
  const search = "cv" in result ? result.cv : result;
  need(search && ("leaderboard" in search || "candidates" in search), "plotLeaderboard", what);
  const { metric, entries } = "leaderboard" in search ? rankTrials(search) : rankCandidates(search);
  const bars = entries.flatMap(({ name, score }, place) =>
    isKnown(score) ? { name, value: score, color: place === 0 ? BLUE : GREY } : [],
  );
  const format = formatFor(bars.slice(0, MOST_BARS).map(({ value }) => value));
  const sheet = new Sheet("plotLeaderboard", `${metric}, best first`, options);
  return drawBars(sheet, bars, format).toSvg();
}

export function rankTrials({ objective, leaderboard }: StudyLike): Ranking {
  const entries = leaderboard.map(({ name, number, params, score }) => ({
    name: Object.keys(params).length > 0 ? `${name}, trial ${number}` : name,
    score,
  }));
  return { metric: objective, entries };
}

/** A candidate is named by the settings that the others do not all share. */
function rankCandidates({ metric, candidates }: SearchLike): Ranking {
  const rankOf = ({ rankTest }: (typeof candidates)[number]): number => rankTest[metric] ?? 0;
  const ranked = candidates.toSorted((a, b) => rankOf(a) - rankOf(b));
  const settings = ranked.map(({ params }) => settingsOf(params));
  const shared = settings[0]?.filter((one) => settings.every((own) => own.includes(one)));
  const entries = ranked.map(({ meanTest }, place) => ({
    name: settings[place].filter((one) => !shared.includes(one)).join(", ") || "Defaults",
    score: meanTest[metric],
  }));
  return { metric, entries };
}

function settingsOf(params: object): string[] {
  return Object.entries(params).flatMap(([address, value]) => {
    if (isPlainObject(value)) return settingsOf(value);
    const text = textOf(value);
    return address === "estimator" ? text : `${address.replace(/^estimator__/, "")}=${text}`;
  });
}

function textOf(value: unknown): string {
  if (value instanceof Component) return idOfStep(value);
  const isDrawn = typeof value === "number" && !Number.isInteger(value);
  return JSON.stringify(isDrawn ? Number(value.toPrecision(LABEL_DIGITS)) : value);
}
