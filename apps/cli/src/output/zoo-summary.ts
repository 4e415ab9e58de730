import type { RootCause, ZooAccuracies, ZooPrediction, ZooSummary } from "@foresail/estimators";
import { numberFormat, percent, plural, printable, table } from "./text.js";

const MOST_VARIABLES = 10;
const SAMPLES = [
  ["inSample", "In sample"],
  ["outOfSample", "Out of sample"],
] as const;

/** The paragraphs that say what a zoo holds and how far to trust it. */
export function summarizeZoo(zoo: ZooSummary, accuracies: ZooAccuracies): string[] {
  const { targetName, models, samplingPeriod, dailyCycle } = zoo;
  const terms = models.reduce((sum, model) => sum + model.terms.length, 0) / models.length;
  const cycle = dailyCycle ? ", with a daily cycle" : "";
  const size = `${plural(models.length, "model")} of ${terms.toFixed(1)} terms on average`;
  return [
    printable(`${targetName}: ${size}, every ${samplingPeriod}${cycle}`),
    ...scoreTable(accuracies),
    ...importanceTable(zoo),
  ];
}

function scoreTable({ all }: ZooAccuracies): string[] {
  const scored = SAMPLES.flatMap(([type, label]) => (all[type] ? [{ label, ...all[type] }] : []));
  if (scored.length === 0) return [];
  const [ofPercent, ofError] = [scored.map(({ mape }) => mape), scored.map(({ rmse }) => rmse)].map(
    numberFormat,
  );
  const rows = scored.map(({ label, count, mape, mae, rmse, coverage }) => [
    label,
    String(count),
    ofPercent(mape),
    ofError(mae),
    ofError(rmse),
    percent(coverage),
  ]);
  return [
    `Backtest\n${table([["", "forecasts", "MAPE %", "MAE", "RMSE", "in interval"], ...rows])}`,
  ];
}

function importanceTable({ variables }: ZooSummary): string[] {
  const used = variables
    .filter(({ importance }) => importance > 0)
    .sort((a, b) => b.importance - a.importance);
  const rows = used
    .slice(0, MOST_VARIABLES)
    .map(({ name, importance }) => [name, percent(importance / 100)]);
  return rows.length > 0 ? [`Importance\n${table(rows)}`] : [];
}

export function listFormulas({ models }: ZooSummary): string[] {
  return models.map(({ index, dayTime, samplesAhead, intercept, terms }) => {
    const [first, last] = [samplesAhead[0], samplesAhead.at(-1)];
    const steps = first === last ? `S+${first}` : `S+${first} to S+${last}`;
    const rows = terms.map(({ coefficient, term, importance }) => [
      percent(importance / 100),
      coefficient.toPrecision(5),
      term,
    ]);
    const lines = table(
      [["importance", "coefficient", "term"], ["", intercept.toPrecision(5), "intercept"], ...rows],
      [2],
    );
    return `Model ${index}, for ${steps}${dayTime === null ? "" : ` at ${dayTime}`}\n${lines}`;
  });
}

const REFITTED = "Refitted is the forecast of a model that has only the terms down to that one.";

export function summarizeRootCause(cause: ZooPrediction & RootCause): string[] {
  const { ts, origin, modelIndex, unclipped, terms, predictors, calendar } = cause;
  const format = numberFormat([unclipped]);
  const byTerm = terms.map(({ term, contribution, forecastSoFar }) => [
    format(contribution),
    forecastSoFar === null ? "" : format(forecastSoFar),
    term,
  ]);
  const byColumn = [...Object.entries(predictors), ["intercept and calendar", calendar] as const];
  const title = `Why ${format(unclipped)} for ${ts}, by model ${modelIndex} from ${origin}`;
  return [
    `${title}\n${table([["adds", "refitted", "term"], ...byTerm], [2])}\n  ${REFITTED}`,
    `By column\n${table(byColumn.map(([name, amount]) => [name, format(amount)]))}`,
  ];
}
