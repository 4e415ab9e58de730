import { warn } from "@foresail/core";
import { DAY } from "@foresail/core/internal";
import { rowsPerDay } from "../../rows-per-day.js";
import type { ModelSettings } from "../settings/configuration.js";
import type { Dataset, ZooSeries } from "./dataset.js";

/** Each time of day gets one row a day to learn from. */
const FEWEST_DAYS = 42;
const LEAST_EXPLAINED = 0.3;

export function hasDailyCycle(dataset: Dataset, stated: ModelSettings["dailyCycle"]): boolean {
  const { frequency } = dataset.axis;
  const perDay = rowsPerDay(frequency);
  const canHaveOne = perDay > 1 && DAY % frequency.typicalStep === 0;
  if (stated === true && !canHaveOne) {
    warn(
      "UNUSED_SETTING",
      `dailyCycle has no effect, since steps of ${frequency} do not divide a day.`,
    );
  }
  if (!canHaveOne) return false;
  if (typeof stated === "boolean") return stated;

  const profiles = dataset.series.map((series) => dailyProfile(series, dataset));
  const rows = profiles.reduce((sum, { count }) => sum + count, 0);
  const explained = profiles.reduce((sum, { share, count }) => sum + share * count, 0) / rows;
  const sinceFirstTarget = dataset.types.slice(dataset.targetSpan.first);
  const days = sinceFirstTarget.filter((type) => type === "inSample").length / perDay;
  return days >= FEWEST_DAYS && explained >= LEAST_EXPLAINED;
}

/** The share of the variance about the trailing day's mean that the time of day explains. */
function dailyProfile(
  { known, scaled }: ZooSeries,
  dataset: Dataset,
): { share: number; count: number } {
  const { target: column, axis, types, dayTimes } = dataset;
  const window = rowsPerDay(axis.frequency);
  const trailing = known.reader(
    { kind: "movingAverage", column, offset: 0, window },
    new Map([[column, 0]]),
  );
  const byTime = new Map<number, { sum: number; count: number }>();
  let [total, squares, count] = [0, 0, 0];
  types.forEach((type, row) => {
    const value = scaled[row] - trailing(row);
    if (type !== "inSample" || Number.isNaN(value)) return;
    const group = byTime.get(dayTimes[row]) ?? { sum: 0, count: 0 };
    byTime.set(dayTimes[row], { sum: group.sum + value, count: group.count + 1 });
    total += value;
    squares += value ** 2;
    count++;
  });
  const ofMean = total ** 2 / count;
  const between = [...byTime.values()].reduce(
    (sum, group) => sum + group.sum ** 2 / group.count,
    0,
  );
  return { share: squares > ofMean ? (between - ofMean) / (squares - ofMean) : 0, count };
}
