import { DAY } from "./civil.js";
import type { Frequency } from "./frequency.js";

const BUSINESS_DAYS = { week: 5, year: 261 };

/** The rows in each cycle that a series of this frequency tends to have, shortest first. */
export function usualSeasons({ alias, typicalStep }: Frequency): number[] {
  if (alias === "B") return [BUSINESS_DAYS.week, BUSINESS_DAYS.year];
  const seasons = daysInCycles(typicalStep).map((days) => Math.round((days * DAY) / typicalStep));
  return seasons.filter((rows) => rows > 1);
}

function daysInCycles(step: number): number[] {
  if (step < DAY) return [1, 7];
  return step === DAY ? [7, 365] : [365];
}

/** The shortest of the usual seasons, or 1 if there is none. */
export function usualSeason(frequency: Frequency): number {
  return usualSeasons(frequency)[0] ?? 1;
}
