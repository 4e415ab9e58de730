import type { Warning } from "@foresail/core";
import { plotResiduals } from "../charts/backtest.js";
import { plotChangepoints } from "../charts/changepoints.js";
import { plotComponents } from "../charts/components.js";
import { plotForecast, usualHistoryRows } from "../charts/forecast.js";
import { nameOf } from "../charts/series-layers.js";
import { checkForecast, checkHistory } from "../checks.js";
import type { Content } from "../markup.js";
import { factsOf, hasRegressors } from "../model-facts.js";
import { formatCount, isKnown } from "../numbers.js";
import type { HistoryLike, SearchLike, StudyLike } from "../results.js";
import { chart, list, paragraph, section } from "./blocks.js";
import { spanOf } from "./dates.js";
import {
  describeSteps,
  figuresSection,
  heldBack,
  leadOfOne,
  type OneSeries,
} from "./one-series.js";
import { type ReportOptions, writePage } from "./page.js";
import { searchSection, studySection } from "./search-section.js";
import { AFTER_SEARCH } from "./trust.js";

/** The result of `runForecast`, or the same parts from elsewhere. Only the forecast is needed. */
interface ForecastRun extends OneSeries {
  /** The model's name. */
  readonly template?: string;
  /** The fitted model, for the reasons of an Automatic or the changepoints of a Silverkite. */
  readonly pipeline?: object;
  readonly cv?: SearchLike | null;
  /** The search that chose the model. */
  readonly study?: StudyLike;
  readonly warnings?: readonly Warning[];
}

const MISSES = "Backtest: actual less forecast";

/** One self-contained HTML page on the forecast of a series. */
export function reportForecast(run: ForecastRun, options: ReportOptions = {}): string {
  checkForecast("reportForecast", run?.forecast);
  const { forecast, history, backtest, cv, study, warnings } = run;
  if (history) checkHistory("reportForecast", history);
  const account = backtest ? heldBack(backtest, hasRegressors(run.pipeline)) : "";
  const method = { account, caveat: study && AFTER_SEARCH };
  const body = [
    leadOfOne(run, method),
    modelSection(run),
    figuresSection(forecast),
    study ? studySection(study) : null,
    cv ? searchSection(cv, history) : null,
  ];
  const title = `Forecast of ${nameOf(history)}`;
  const page = { title, subtitle: describeSteps(forecast), body, warnings };
  return writePage("reportForecast", page, options);
}

function modelSection({ forecast, history, backtest, template, pipeline }: ForecastRun): Content {
  const { reasons, changepoints } = factsOf(pipeline);
  const sentences = [template && `The model is ${template}.`, history && describeHistory(history)];
  const isCut = history && history.targetValues().length > usualHistoryRows(forecast);
  const whole = { historyRows: Infinity, title: "The whole history" };
  const bends = history && changepoints.length > 0 ? { history, changepoints } : null;
  const parts = [
    sentences.some(Boolean) && paragraph(sentences.filter(Boolean).join(" ")),
    reasons.length > 0 && list(reasons),
    bends && chart((size) => plotChangepoints(bends, size)),
    isCut && !bends && chart((size) => plotForecast({ forecast, history }, { ...size, ...whole })),
    forecast.components && chart((size) => plotComponents(forecast, size)),
    backtest &&
      backtest.actual.filter(isKnown).length > 1 &&
      chart((size) => plotResiduals(backtest, { ...size, title: MISSES })),
  ].map((part) => part || null);
  return parts.some(Boolean) && section("What the forecast rests on", parts);
}

function describeHistory(history: HistoryLike): string {
  const values = history.targetValues();
  const span = spanOf(history, values.findLastIndex(isKnown) + 1);
  return `It learned from ${formatCount(values.filter(isKnown).length)} values, ${span}.`;
}
