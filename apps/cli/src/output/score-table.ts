import type { Scores } from "@foresail/model-selection";
import { numberFormat, table } from "./text.js";

const BACKTEST_METRICS = ["MAPE", "MAE", "RMSE", "MASE"];

/** The main scores of some models, or series, one to a row. */
export function scoreTable(scoresByName: readonly (readonly [string, Scores])[]): string {
  const formats = BACKTEST_METRICS.map((id) =>
    numberFormat(scoresByName.map(([, scores]) => scores[id])),
  );
  const rows = scoresByName.map(([name, scores]) => [
    name,
    ...BACKTEST_METRICS.map((id, column) => formats[column](scores[id])),
  ]);
  return table([["", ...BACKTEST_METRICS.map((id) => (id === "MAPE" ? "MAPE %" : id))], ...rows]);
}
