// All that the page says of a forecast, but for the chart.
import type { BacktestView, ForecastView } from "../messages.js";
import { byId, element, fillList, listWarnings, table } from "./dom.js";
import { countOf, formatFor, percent } from "./format.js";

const MOST_ROWS = 1000;
const METRICS = ["MAE", "RMSE", "MAPE"];

export function showResults(view: ForecastView, { isWinner }: { isWinner: boolean }): void {
  listWarnings("warnings", view.warnings);
  fillList("reason-list", view.reasons);
  byId("reasons").hidden = view.reasons.length === 0;
  showBacktest(view, isWinner);
  showNumbers(view);
  for (const [name, content] of Object.entries(view.downloads)) {
    const link = byId<HTMLAnchorElement>(`download-${name}`);
    URL.revokeObjectURL(link.href);
    link.href = URL.createObjectURL(content);
  }
}

function showBacktest({ backtest, coverage }: ForecastView, isWinner: boolean): void {
  byId("backtest").hidden = backtest === null;
  if (backtest === null) return;
  const { rows, model, baseline } = backtest;
  const formats = METRICS.map((id) => formatFor([model[id], baseline[id]]));
  const scores = table("Backtest", [
    ["Error", "This model", "Seasonal naive"],
    ...METRICS.map((id, index) => [
      id === "MAPE" ? "MAPE, %" : id,
      ...[model[id], baseline[id]].map(formats[index]),
    ]),
  ]);
  const sentences = [`Fitted without the last ${countOf(rows, "row")}, ${verdictOf(backtest)}.`];
  if (coverage !== null && typeof model.Coverage === "number") {
    sentences.push(`Its ${percent(coverage)} interval held ${percent(model.Coverage)} of them.`);
  }
  if (isWinner) sentences.push("The search saw these rows too, so this flatters its winner.");
  byId("backtest-body").replaceChildren(element("p", {}, sentences.join(" ")), scores);
}

function verdictOf({ model, baseline }: BacktestView): string {
  if (model.MAE === null || baseline.MAE === null) return "it had no values there to be scored on";
  if (baseline.MAE === 0) return "it was up against a seasonal naive forecast that made no error";
  const change = model.MAE / baseline.MAE - 1;
  const size = percent(Math.abs(change));
  const comparison = size === "0%" ? "as much as" : `${size} ${change < 0 ? "less" : "more"} than`;
  return `it erred on them ${comparison} seasonal naive, which repeats the last season`;
}

function showNumbers({ rows, future, coverage }: ForecastView): void {
  const shown = rows.slice(0, MOST_ROWS);
  const format = formatFor(shown.map(({ forecast }) => forecast));
  const lines = [
    ["Time", "Forecast", "Lower", "Upper"],
    ...shown.map(({ forecast, lower, upper }, row) => [
      future.labels[row],
      ...[forecast, lower, upper].map(format),
    ]),
  ].map((cells) => (coverage === null ? cells.slice(0, 2) : cells));
  byId("numbers").replaceChildren(table("Forecast values", lines));
  if (shown.length === rows.length) return;
  const note = `The download has all ${countOf(rows.length, "row")}.`;
  byId("numbers").append(element("p", { className: "note" }, note));
}
