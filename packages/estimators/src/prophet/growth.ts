import { ForesailError, floatRange, type ParamValues, param, warn } from "@foresail/core";
import { parseTime, quote, roundHalfToEven } from "@foresail/core/internal";
import { priorScaleParam } from "./priors.js";
import type { Rows } from "./rows.js";

const numberOrColumn = param.number().or(param.string()).orNull();

export const growthParams = {
  /** The shape of the trend. `logistic` needs a `capacity`. */
  growth: param.oneOf("linear", "logistic", "flat").default("linear").alsoCalled("growthTerm"),
  /** The level that logistic growth rises towards: a number, or a column. It clips nothing. */
  capacity: numberOrColumn,
  /** The level that logistic growth falls towards: a number, or a column. It clips nothing. */
  saturationFloor: numberOrColumn,
  /** The dates at which the rate of growth may change. By default they are spread evenly. */
  changepoints: param.list(param.time()).orNull(),
  /** How many to spread. */
  nChangepoints: param.integer({ min: 0 }).default(25).nullAsDefault(),
  /** The share of the training rows, from the first, to spread them over. */
  changepointRange: param
    .number({ min: 0, max: 1 })
    .default(0.8)
    .nullAsDefault()
    .tune(floatRange(0.8, 0.95)),
  /** The larger, the more freely the trend bends. */
  changepointPriorScale: priorScaleParam
    .default(0.05)
    .nullAsDefault()
    .tune(floatRange(0.001, 0.5, { log: true })),
};

type GrowthSettings = ParamValues<typeof growthParams>;

export function checkGrowth({ growth, capacity }: GrowthSettings): void {
  if (growth !== "logistic" || capacity !== null) return;
  const reason = "Logistic growth needs a capacity. Give a number, or the name of a column.";
  throw new ForesailError("INVALID_PARAMETER", reason);
}

export function warnOfUnusedGrowth(settings: GrowthSettings): void {
  const { growth, capacity, saturationFloor, changepoints } = settings;
  if (growth === "flat" && changepoints?.length) {
    warn("UNUSED_PARAMETER", "changepoints have no effect on flat growth. Make it linear.");
  }
  if (growth === "logistic" || (capacity ?? saturationFloor) === null) return;
  const finding = `capacity and saturationFloor have no effect on ${growth} growth`;
  warn("UNUSED_PARAMETER", `${finding}. Make it logistic, or set cap and floor to clip.`);
}

/** The times at which the rate may change, in order. */
export function placeChangepoints(
  settings: GrowthSettings,
  training: Rows,
  zone: string | null,
): Float64Array {
  if (settings.changepoints !== null) {
    const times = settings.changepoints.map((date) => timeWithin(training, date, zone));
    return Float64Array.from(new Set(times)).sort();
  }
  const lastRow = Math.floor(training.length * settings.changepointRange) - 1;
  const count = Math.max(0, Math.min(settings.nChangepoints, lastRow));
  return new Float64Array(count).map(
    (_, index) => training.time[roundHalfToEven(((index + 1) * lastRow) / count)],
  );
}

function timeWithin(training: Rows, date: string, zone: string | null): number {
  const time = parseTime(date, zone);
  const last = training.length - 1;
  if (time >= training.time[0] && time <= training.time[last]) return time;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `The changepoint ${quote(date)} is outside the training rows, ${training.timestamp(0)} to ` +
      `${training.timestamp(last)}. Remove it, or fit on rows that include it.`,
  );
}
