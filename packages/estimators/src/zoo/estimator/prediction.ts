import type { Frame, InSampleRequest, Prediction } from "@foresail/core";
import { groupFinder } from "../../explain/users-groups.js";
import type { Dataset } from "../data/dataset.js";
import { boundariesOf } from "../data/profiles.js";
import type { Answer } from "../dispatch.js";
import { columnsOf } from "../model-reader.js";
import { boundedForecast } from "../outputs/predictions.js";
import type { ModelZooSettings } from "./params.js";

/** Any will do where no interval is asked for. */
const UNUSED_COVERAGE = 0.5;

interface Answered {
  readonly rows: Frame;
  /** The place of the first of those rows in the dataset. */
  readonly start: number;
  /** One for each row, or undefined where there is none. */
  readonly answers: readonly (Answer | undefined)[];
  readonly dataset: Dataset;
}

export function predictionOf(
  answered: Answered,
  request: InSampleRequest,
  settings: ModelZooSettings,
): Prediction {
  const [{ profile }] = answered.dataset.series;
  const boundaries = boundariesOf(profile, settings.predictionBoundaries);
  const bounding = { profile, boundaries, coverage: request.coverage ?? UNUSED_COVERAGE };
  const bounded = answered.answers.map((answer) => answer && boundedForecast(answer, bounding));
  const [values, lower, upper] = (["forecast", "lower", "upper"] as const).map((field) =>
    Float64Array.from(bounded, (each) => each?.[field] ?? NaN),
  );
  if (request.components === null) return { values, lower, upper };
  const usersGroupOf = groupFinder(request.components.groups);
  const groupOf = (column: string): string =>
    usersGroupOf(column) ?? usualGroup(column, answered.dataset, settings);
  return { values, lower, upper, components: componentsOf(answered, values, groupOf) };
}

/** A term that reads several columns is split evenly among them. */
function componentsOf(
  { rows, start, answers }: Answered,
  values: Float64Array,
  groupOf: (column: string) => string,
): Frame {
  const sums = new Map<string, Float64Array>();
  const add = (name: string, index: number, amount: number): void => {
    const sum = sums.get(name) ?? values.map((value) => 0 * value);
    sum[index] += amount;
    sums.set(name, sum);
  };
  answers.forEach((answer, index) => {
    if (!answer) return;
    const { intercept, terms } = answer.model.equation;
    add("Intercept", index, intercept);
    terms.forEach((term, place) => {
      const isTrend = term.factors.some(({ part }) => part.kind === "trend");
      const groups = columnsOf(term).map(groupOf);
      if (groups.length === 0) groups.push(isTrend ? "Trend" : "Seasonality");
      const amount = term.coefficient * answer.reader.termAt(place, start + index);
      for (const group of groups) add(group, index, amount / groups.length);
    });
    if (values[index] !== answer.value) add("Clipping", index, values[index] - answer.value);
  });
  return rows.withOnly(sums);
}

function usualGroup(
  column: string,
  { target }: Dataset,
  { holidayColumn }: ModelZooSettings,
): string {
  if (column === target) return "Autoregressive";
  return column === holidayColumn ? "Event" : "Regressors";
}
