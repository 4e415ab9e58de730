// A forecast as the rows of a table.
import type { Forecast, ForecastRow, PanelForecastRow } from "@foresail/core";

/** Texts, such as a timestamp, and then numbers. */
export type FlatRow = Readonly<Record<string, string | number | null | undefined>>;

export function forecastRows(forecast: Forecast, nullForecast: number | null): OutputRow[] {
  const rows = forecast.toRows();
  return nullForecast === null ? rows : rows.map((row) => ({ ...row, nullForecast }));
}

type OutputRow = ForecastRow & Partial<PanelForecastRow> & { readonly nullForecast?: number };

export function flatten({ series, keys, quantiles = {}, components, ...row }: OutputRow): FlatRow {
  const byColumn = Object.entries(quantiles).map(([level, value]) => [`q${level}`, value] as const);
  const numbers = { ...row, ...Object.fromEntries(byColumn), ...components };
  return series === undefined ? numbers : withSeries({ series, keys }, numbers);
}

/** Puts the series first, with its group columns unless they would take another column's name. */
export function withSeries(
  { series, keys = {} }: Pick<PanelForecastRow, "series" | "keys">,
  row: FlatRow,
): FlatRow {
  const free = Object.entries(keys).filter(
    ([name]) => name !== "series" && !Object.hasOwn(row, name),
  );
  return { series, ...Object.fromEntries(free), ...row };
}
