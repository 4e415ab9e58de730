import { type Frame, type Frequency, param, warn } from "@foresail/core";
import { DAY, usualSeasons } from "@foresail/core/internal";
import { rowsFromFirstValue } from "./recent-rows.js";

/** A year of more rows than this is no whole number of them, so lags cannot follow it. */
const LONGEST_YEAR_OF_LAGS = 12;
const YEAR = 365.25 * DAY;

export const seasonsParam = param
  .list(param.integer({ min: 2 }))
  .check("hold at most two seasons, the shorter first", isRisingPair)
  .orNull();

function isRisingPair(seasons: readonly number[]): boolean {
  return seasons.length < 2 || (seasons.length === 2 && seasons[0] < seasons[1]);
}

/** The stated seasons that the history holds once, or else the usual ones that it holds twice. */
export function coveredSeasons(history: Frame, stated: readonly number[] | null): number[] {
  const rows = rowsFromFirstValue(history);
  if (stated === null) {
    return repeatingSeasons(history.frequency).filter((season) => rows >= 2 * season);
  }
  return stated.filter((season) => {
    if (rows > season) return true;
    const finding = `A season of ${season} needs ${season + 1} rows, but there are ${rows}`;
    warn("SIMPLER_MODEL", `${finding}, so it is left out.`);
    return false;
  });
}

/** The usual seasons that are a whole number of rows: a day, a week, or a year of months. */
export function repeatingSeasons(frequency: Frequency): number[] {
  const seasons = usualSeasons(frequency);
  const endsInYear = frequency.typicalStep >= DAY;
  return endsInYear && hasLooseYear(frequency) ? seasons.slice(0, -1) : seasons;
}

/** Whether the rows are shorter than months, so that a year does not repeat row for row. */
export function hasLooseYear(frequency: Frequency): boolean {
  return rowsPerYear(frequency) > LONGEST_YEAR_OF_LAGS;
}

export function rowsPerYear({ alias, typicalStep }: Frequency): number {
  return Math.round((YEAR / typicalStep) * (alias === "B" ? 5 / 7 : 1));
}
