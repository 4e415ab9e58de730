import { ForesailError } from "@foresail/core";
import { printable } from "./text.js";

/** The flag for each option that the libraries' errors name. */
const FLAGS = new Map([
  ["metadataParam.timeCol", "--time"],
  ["metadataParam.valueCol", "--value"],
  ["metadataParam.freq", "--freq"],
  ["metadataParam.timeZone", "--timezone"],
  ["metadataParam.groupBy", "--group-by"],
  ["groupBy", "--group-by"],
  ["series", "--series"],
  ["time", "--time"],
  ["pooled", "--pooled"],
  ["combine", "--combine"],
  ["forecastHorizon", "--horizon"],
  ["metadataParam.duplicates", "--duplicates"],
  ["metadataParam.timeScale", "--time-scale"],
  ["metadataParam.aggregation", "--aggregation"],
  ["holidayCountries", "--holidays none"],
  ["sheet", "--sheet"],
  ["format", "--format"],
  ["stray", "--stray missing"],
  ["coverage", "--coverage"],
  ["quantiles", "--quantiles"],
  ["encoding", "--encoding"],
  ["delimiter", "--delimiter"],
  ["decimal", "--decimal"],
  ["dateFormat", "--date-format"],
  ["metadataParam.dateFormat", "--date-format"],
  ["components", "--components"],
  ["dateOrder", "--date-order"],
  ["target", "--value"],
  ["frequency", "--freq"],
  ["timeZone", "--timezone"],
  ["duplicates", "--duplicates"],
  ["timeScale", "--time-scale"],
  ["horizon", "--horizon"],
  ["templates", "--template"],
  ["nFolds", "--folds"],
  ["nTrials", "--trials"],
  ["timeout", "--timeout"],
  ["targetMetric", "--metric"],
  ["metricAggregation", "--metric-aggregation"],
  ["regressors", "--regressors"],
  ["sampler", "--sampler"],
  ["paramsToTune", "--range"],
  ["experimentFolder", "--experiment"],
  ["modules", "--module"],
  ["url", "--redis"],
  ["queue", "--queue"],
]);

/** The cause of a failure and its remedy, with no stack trace. */
export function describeFailure(error: unknown): string {
  if (error instanceof ForesailError) {
    const { message } = error.with({ option: flagFor(error.option ?? "") });
    return `error: ${printable(withoutPasswords(message))}`;
  }
  const message = error instanceof Error ? error.message : String(error);
  return `error: ${printable(withoutPasswords(message))}\nThis is a fault in Foresail, not in your input.`;
}

/** A server's URL that was given in a file's place is quoted as a path, at times with one slash. */
function withoutPasswords(message: string): string {
  return message.replaceAll(/(:\/\/?[^\s:/]*:|[?&]password=)(?:\S*(?=@)|(?<==)[^\s&]*)/g, "$1***");
}

function flagFor(option: string): string | undefined {
  const limit = /^setLimits\(\{ (\w+)/.exec(option)?.[1];
  if (limit !== undefined) return `--limit ${limit}=NUMBER`;
  return FLAGS.get(option);
}
