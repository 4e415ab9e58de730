import { type ForecasterParams, type ParamValues, param } from "@foresail/core";
import { countriesOf } from "../holiday-calendar.js";
import { growthParams } from "./growth.js";
import { holidayParams } from "./holidays.js";
import { regressorNames, regressorParams } from "./regressors.js";
import { seasonalityParams } from "./seasonalities.js";

/** The names and defaults of Prophet, in camelCase, with Greykite's for what Prophet adds by calls. */
export const prophetParams = {
  ...growthParams,
  ...seasonalityParams,
  ...holidayParams,
  ...regressorParams,
  /** How the target is brought to the scale that the priors are meant for. */
  scaling: param.oneOf("absmax", "minmax").default("absmax"),
  /** The paths that are simulated for intervals. With 0 there are no intervals. */
  uncertaintySamples: param.integer({ min: 0, max: 1_000_000 }).default(1000).nullAsDefault(),
  /** Only 0: the fit is the mode of the posterior, which is not sampled. */
  mcmcSamples: param.oneOf(0).default(0).nullAsDefault(),
  /** The seed of the simulated paths. */
  seed: param.integer({ min: 0, max: 2 ** 32 - 1 }).default(0),
};

export type ProphetSettings = ParamValues<typeof prophetParams & ForecasterParams>;

/** The columns that the model reads beside the target, in the past and in the future. */
export function inputColumns(settings: ProphetSettings): string[] {
  const { growth, capacity, saturationFloor, addSeasonalityDict } = settings;
  const levels = growth === "logistic" ? [capacity, saturationFloor] : [];
  const conditions = Object.values(addSeasonalityDict ?? {}).map((each) => each.conditionName);
  const named = [...levels, ...conditions].filter((name) => typeof name === "string");
  return [...new Set([...regressorNames(settings), ...named])];
}

/** The tunable parameters that the other settings leave without effect. */
export function idleParams(settings: ProphetSettings): (keyof ProphetSettings)[] {
  const hasCountries = countriesOf(settings).length > 0;
  const hasHolidays = hasCountries || (settings.holidays ?? []).length > 0;
  const isFlat = settings.growth === "flat";
  const idle: (keyof ProphetSettings)[] = [];
  if (!hasCountries) idle.push("holidayPreNumDays", "holidayPostNumDays");
  if (!hasHolidays && regressorNames(settings).length === 0) idle.push("holidaysPriorScale");
  if (isFlat || settings.changepoints !== null) idle.push("changepointRange");
  if (isFlat) idle.push("changepointPriorScale");
  return idle;
}
