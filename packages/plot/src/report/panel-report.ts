import type { Warning } from "@foresail/core";
import { joinWords } from "@foresail/core/internal";
import { need } from "../checks.js";
import type { Content } from "../markup.js";
import { formatCount } from "../numbers.js";
import type { ForecastLike, HistoryLike, StudyLike } from "../results.js";
import { list, paragraph, section } from "./blocks.js";
import { describeMany, leadOfMany } from "./many-series.js";
import { type ReportOptions, writePage } from "./page.js";
import { studySection } from "./search-section.js";
import { AFTER_SEARCH, type Scored } from "./trust.js";

/** The result of `runPanelForecast`, or the same parts from elsewhere. Only the forecast is needed. */
interface PanelRun {
  readonly forecast: {
    readonly series: readonly { readonly name: string; readonly forecast: ForecastLike }[];
    readonly failures: readonly { readonly series: string; readonly message: string }[];
  };
  /** A Panel. Without it the charts show the forecasts alone. */
  readonly history?: {
    readonly series: readonly { readonly name: string; readonly frame: HistoryLike }[];
  };
  readonly series?: readonly {
    readonly name: string;
    readonly template?: string;
    readonly backtest: Scored | null;
  }[];
  /** The search that chose the model. */
  readonly study?: StudyLike;
  readonly warnings?: readonly Warning[];
}

const HELD_BACK = "As a test, the last rows of each series were held back and forecast.";

/** One self-contained HTML page on the forecasts of many series. */
export function reportPanel(run: PanelRun, options: ReportOptions = {}): string {
  const caller = "reportPanel";
  need(run?.forecast?.series?.length, caller, "the forecasts of many series. See reportForecast");
  const { forecast, history, series: results = [], study, warnings } = run;
  need(!history || history.series, caller, "its history as a Panel. Make one with Panel.from");
  const frames = new Map(history?.series.map(({ name, frame }) => [name, frame]));
  const backtests = new Map(results.map(({ name, backtest }) => [name, backtest]));
  const series = forecast.series.map((each) => ({
    ...each,
    history: frames.get(each.name),
    backtest: backtests.get(each.name),
  }));

  const failures = forecast.failures.map(({ series: name, message }) => `${name}: ${message}`);
  const body = [
    leadOfMany(series, { account: HELD_BACK, caveat: study && AFTER_SEARCH }),
    failures.length > 0 && section("Series whose model failed", list(failures)),
    study ? studySection(study) : modelSection(results),
  ];
  const title = `Forecast of ${history?.series[0]?.frame.target ?? "many series"}`;
  return writePage(caller, { title, subtitle: describeMany(series), body, warnings }, options);
}

function modelSection(results: NonNullable<PanelRun["series"]>): Content {
  const counts = new Map<string, number>();
  for (const { template } of results) {
    if (template) counts.set(template, (counts.get(template) ?? 0) + 1);
  }
  const models = [...counts].map(([name, count]) => `${name} for ${formatCount(count)} series`);
  const sentence = `The model is ${joinWords(models, "and")}.`;
  return models.length > 0 && section("What the forecasts rest on", paragraph(sentence));
}
