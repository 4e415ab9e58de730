import type { ComponentSettings, Forecast, Frame } from "@foresail/core";
import { addTo } from "../stl/multiple-stl.js";
import { cycleName } from "./cycles.js";
import { groupFinder } from "./users-groups.js";

export interface SeasonalPart {
  readonly season: number;
  readonly values: Float64Array;
}

/** The components of the adjusted series' forecast, or else all of it as the trend, with the seasons. */
export function componentsOf(
  adjusted: Forecast,
  seasonals: readonly SeasonalPart[],
  settings: ComponentSettings,
): Frame {
  const { index, components: own } = adjusted;
  const sums = new Map(own?.names.map((name) => [name, own.numbers(name).slice()]));
  const add = (name: string, values: Float64Array): void => {
    const sum = sums.get(name) ?? new Float64Array(index.length);
    addTo(sum, values);
    sums.set(name, sum);
  };
  const groupOf = groupFinder(settings.groups);
  if (!own) add(groupOf("trend") ?? "Trend", adjusted.values);
  for (const { season, values } of seasonals) {
    const cycle = settings.detailed ? cycleName(season, index.frequency) : undefined;
    add(groupOf(`seasonal_${season}`) ?? cycle ?? "Seasonality", values);
  }
  return index.withOnly(sums);
}
