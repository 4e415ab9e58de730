import {
  type ComponentSettings,
  type Forecast,
  ForesailError,
  type Frame,
  type Frequency,
} from "@foresail/core";
import { DAY, messageOf, quote } from "@foresail/core/internal";
import { addTo } from "./multiple-stl.js";

const DAYS_IN = { Daily: 1, Weekly: 7, Monthly: 30.4, Quarterly: 91.3, Yearly: 365 };
/** Twelve months of 31 days, or 52 weeks, still make a year. */
const TOLERANCE = 0.025;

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
  if (!own) add(usersGroup("trend", settings) ?? "Trend", adjusted.values);
  for (const { season, values } of seasonals) {
    const cycle = settings.detailed ? cycleName(season, index.frequency) : undefined;
    add(usersGroup(`seasonal_${season}`, settings) ?? cycle ?? "Seasonality", values);
  }
  return index.withOnly(sums);
}

function cycleName(season: number, { alias, typicalStep }: Frequency): string | undefined {
  const days = season * (alias === "B" ? 7 / 5 : typicalStep / DAY);
  return Object.entries(DAYS_IN).find(([, usual]) => Math.abs(days / usual - 1) < TOLERANCE)?.[0];
}

function usersGroup(column: string, { groups }: ComponentSettings): string | undefined {
  return Object.keys(groups).find((name) => {
    try {
      return [groups[name]].flat().some((pattern) => new RegExp(pattern).test(column));
    } catch (error) {
      const reason = `A pattern of the group ${quote(name)} cannot be read (${messageOf(error)}).`;
      const details = { option: "components", cause: error };
      throw new ForesailError("INVALID_PARAMETER", `${reason} Correct it.`, details);
    }
  });
}
