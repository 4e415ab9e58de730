import type { AnyModel, StudyResult } from "@foresail/auto";
import {
  type AnyForecaster,
  type AnyPanelForecaster,
  type Forecast,
  ForesailError,
  type Frame,
  type Panel,
  PanelForecast,
  PerSeries,
  type Warning,
} from "@foresail/core";
import { SeasonalNaive } from "@foresail/estimators";
import type { SeriesResult } from "@foresail/forecast";
import { type Backtest, backtest, backtestPanel, type Scores } from "@foresail/model-selection";
import type * as Plot from "@foresail/plot";

interface StudyOutcome {
  readonly study: StudyResult;
  /** The winner, fitted. */
  readonly model: AnyModel;
  readonly data: Frame | Panel;
  readonly forecast: Forecast | PanelForecast;
  readonly warnings: readonly Warning[];
}

/** A study keeps only scores, so for its page the winner is backtested beside seasonal naive. */
export function renderStudy(plot: typeof Plot, outcome: StudyOutcome): string {
  const { study, model, data, forecast, warnings } = outcome;
  if (forecast instanceof PanelForecast) {
    const history = data as Panel;
    const horizon = forecast.series[0].forecast.length;
    const series = backtestPanelWinner(model as AnyPanelForecaster, history, horizon);
    return plot.reportPanel({ forecast, history, series, study, warnings });
  }
  const history = data as Frame;
  const tested = backtestWinner(model as AnyForecaster, history, forecast.length);
  const winner = { pipeline: model, template: study.best.name, backtest: tested };
  return plot.reportForecast({ forecast, history, ...winner, study, warnings });
}

function backtestWinner(
  model: AnyForecaster,
  data: Frame,
  horizon: number,
): (Backtest & { readonly baseline?: Scores }) | undefined {
  const [own, naive] = [model, new SeasonalNaive()].map((each) =>
    ifPossible(() => backtest(each, data, { horizon })),
  );
  return own && { ...own, baseline: naive?.test };
}

function backtestPanelWinner(
  model: AnyPanelForecaster,
  data: Panel,
  horizon: number,
): Pick<SeriesResult, "name" | "backtest">[] {
  const [own, naive] = [model, new PerSeries({ forecaster: new SeasonalNaive() })].map(
    (each) => ifPossible(() => backtestPanel(each, data, { horizon }))?.series ?? [],
  );
  const baselines = new Map(naive.map((each) => [each.name, each]));
  return own.map(({ name, test, fold }) => {
    // A pooled model cuts all series at one time, which for some is not their last horizon.
    const rival = baselines.get(name);
    const baseline = rival?.fold.testStart === fold.testStart ? rival.test : {};
    return { name, backtest: { test, baseline } };
  });
}

/** The search's result must not be lost for want of a backtest. The report says that it has none. */
function ifPossible<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ForesailError) return undefined;
    throw error;
  }
}
