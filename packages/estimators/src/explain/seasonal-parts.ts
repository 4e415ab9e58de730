import type { BreakdownSettings, Forecast, Frame } from "@foresail/core";
import { addTo } from "../stl/multiple-stl.js";
import { cycleName } from "./cycles.js";
import { groupFinder } from "./users-groups.js";

export interface SeasonalPart {
  readonly season: number;
  readonly values: Float64Array;
}

/** The effect of a regressor or of holidays. */
export interface NamedPart {
  /** What the patterns of a user's groups are matched with. */
  readonly column: string;
  readonly component: "Event" | "Regressors";
  readonly values: Float64Array;
}

export type Part = SeasonalPart | NamedPart;

/** The components of the adjusted series' forecast, or else all of it as the trend, with the parts. */
export function componentsOf(
  adjusted: Forecast,
  parts: readonly Part[],
  settings: BreakdownSettings,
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
  const nameOf = (part: Part): string => {
    if ("column" in part) return groupOf(part.column) ?? part.component;
    const cycle = settings.detailed ? cycleName(part.season, index.frequency) : undefined;
    return groupOf(`seasonal_${part.season}`) ?? cycle ?? "Seasonality";
  };
  for (const part of parts) add(nameOf(part), part.values);
  return index.withOnly(sums);
}
