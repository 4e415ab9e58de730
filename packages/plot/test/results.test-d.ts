// The library's results fit the charts as they are.
import type { StudyResult } from "@foresail/auto";
import type { Frame } from "@foresail/core";
import type { Prophet, Silverkite, ZooResult, ZooSummary } from "@foresail/estimators";
import type { ForecastResult, PanelResult } from "@foresail/forecast";
import type { Backtest, SearchResult } from "@foresail/model-selection";
import * as plot from "@foresail/plot";

declare const run: ForecastResult;
declare const panel: PanelResult;
declare const study: StudyResult;
declare const search: SearchResult;
declare const backtest: Backtest;
declare const job: ZooResult;
declare const zoo: ZooSummary;
declare const silverkite: Silverkite;
declare const prophet: Prophet;
declare const history: Frame;

plot.plotForecast(run);
plot.plotForecast(run.forecast);
plot.plotBacktest(run);
plot.plotBacktest(backtest);
plot.plotResiduals(run);
plot.plotComponents(run.forecast);
plot.plotChangepoints({ history, changepoints: silverkite.changepoints });
plot.plotChangepoints({ history, changepoints: prophet.summary().changepoints });
plot.plotFolds(run);
plot.plotFolds(search);
plot.plotLeaderboard(run);
plot.plotLeaderboard(search);
plot.plotLeaderboard(study);
plot.plotProgress(study);
plot.plotImportances(zoo);
plot.plotImportances(zoo.models[0]);
plot.reportForecast(run);
plot.reportPanel(panel);
plot.reportZoo(job, zoo);

// @ts-expect-error A panel has many forecasts.
plot.plotForecast(panel);
// @ts-expect-error A grid search has no order of trials.
plot.plotProgress(search);
