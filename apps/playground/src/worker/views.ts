// The libraries' results as plain data, which can be posted to the page.
import {
  type AnyForecaster,
  Component,
  type ComponentClass,
  type Forecast,
  type Frame,
} from "@foresail/core";
import { Automatic } from "@foresail/estimators";
import { writeCsv } from "@foresail/io";
import type { ForecastView, Line, ParamView } from "../messages.js";

const LONGEST_VALUE = 80;

export function lineOf(rows: Frame, values: Float64Array): Line {
  const labels = Array.from(values, (_, row) => readable(rows.timestamp(row)));
  return { time: rows.wallTime(), labels, values };
}

/** With a space before the time of day, and without seconds that are 0. */
function readable(timestamp: string): string {
  return timestamp.replace(/T(\d\d:\d\d)(:00(?!\.))?/, " $1");
}

export function outlookOf(forecast: Forecast): Pick<ForecastView, "future" | "rows" | "coverage"> {
  return {
    future: lineOf(forecast.index, forecast.values),
    rows: forecast.toRows(),
    coverage: forecast.coverage,
  };
}

export function reasonsOf(model: AnyForecaster): readonly string[] {
  const steps = [model, ...Object.values(model.getParams())];
  return steps.find((step) => step instanceof Automatic)?.summary().reasons ?? [];
}

/** The estimator's come first, as those most often changed. */
export function paramsOf(pipeline: AnyForecaster): ParamView[] {
  const params = Object.entries(pipeline.getParams()).map(([address, value]) => ({
    address,
    value: spell(value),
    expects: pipeline.paramAt(address).param.expects,
  }));
  const isEstimators = ({ address }: ParamView): boolean => address.startsWith("estimator__");
  return [...params.filter(isEstimators), ...params.filter((each) => !isEstimators(each))];
}

function spell(value: unknown): string {
  if (value instanceof Component) return `the step ${(value.constructor as ComponentClass).id}`;
  const text = JSON.stringify(value ?? null);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

export function downloadsOf(
  forecast: Forecast,
  texts: { readonly model: string; readonly script: string },
): ForecastView["downloads"] {
  return {
    forecast: new Blob([writeCsv(forecast.toRows())], { type: "text/csv" }),
    model: new Blob([texts.model], { type: "application/json" }),
    script: new Blob([texts.script], { type: "application/octet-stream" }),
  };
}
