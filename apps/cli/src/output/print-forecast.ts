import { type Forecast, type Frame, PanelForecast, type Warning } from "@foresail/core";
import { forecastTable } from "./forecast-table.js";
import { summarizeFailures } from "./panel-summary.js";
import { type Addition, type OutputFlags, print } from "./print.js";
import { flatten, forecastRows } from "./rows.js";
import { terminalChart } from "./terminal-chart.js";
import { plural } from "./text.js";

interface ForecastOutcome {
  readonly forecast: Forecast | PanelForecast;
  /** The past of one series, for the terminal's chart. */
  readonly history?: Frame;
  /** What a null model forecasts for every row. */
  readonly nullForecast?: number | null;
  readonly warnings: readonly Warning[];
  /** More fields for `--json`. */
  readonly details?: object;
  /** Paragraphs to show a person before the forecast. */
  readonly summary?: readonly string[];
  readonly additions: readonly Addition[];
}

export function printForecast(outcome: ForecastOutcome, flags: OutputFlags): Promise<void> {
  const { forecast, history, nullForecast = null, warnings, summary = [], additions } = outcome;
  const isPanel = forecast instanceof PanelForecast;
  const nested = isPanel ? forecast.toRows() : forecastRows(forecast, nullForecast);
  const rows = nested.map(flatten);
  const { index, coverage } = isPanel ? forecast.series[0].forecast : forecast;
  const failures = isPanel ? forecast.failures : undefined;
  const data = { forecast: nested, warnings, failures, ...outcome.details };
  for (const { details } of additions) Object.assign(data, details);

  const asked = additions.flatMap((addition) => addition.paragraphs);
  const subject = isPanel ? `${forecast.series.length} series` : plural(rows.length, "step");
  const paragraphs = (): string[] => [
    ...summary,
    ...asked,
    ...summarizeFailures(failures ?? []),
    ...(history && !isPanel ? terminalChart({ ...forecast, history: history.targetValues() }) : []),
    forecastTable(rows, { subject, coverage }),
  ];
  return print({ warnings, data, rows, timeZone: index.timeZone, paragraphs, asked }, flags);
}
