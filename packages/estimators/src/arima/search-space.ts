import { ForesailError, warn } from "@foresail/core";
import { countKnown, countOf } from "@foresail/core/internal";
import { rowsToDecompose } from "../stl/stl.js";
import { chooseDifferences } from "./choose-differences.js";
import { byPart, type Differences, freeCount, isSeasonal, PARTS, type Template } from "./model.js";
import {
  type ArimaParams,
  demandsConstant,
  demandsSeason,
  LONGEST_SEASON,
  leastOf,
  statedOrders,
} from "./params.js";
import type { Observations } from "./sample.js";
import type { Candidate, Space } from "./stepwise.js";

const HIGHEST_ORDER = 5;
const HIGHEST_SEASONAL_ORDER = 2;
/** The AICc needs this many rows beyond the coefficients: one for the variance, and two more. */
const SPARE_ROWS = 3;

export function templateOf({ orders }: Candidate, { fixed }: ArimaParams): Template {
  return byPart((part) => fixed[part] ?? Array(orders[part]).fill(null));
}

/** The season to use, which is 1 if the usual one is out of reach and nothing stated needs it. */
export function seasonFor(params: ArimaParams, usual: number, knownRows: number): number {
  const season = params.season ?? usual;
  if (demandsSeason(params)) {
    if (season > 1 && season <= LONGEST_SEASON) return season;
    const reason = `Seasonal orders need a season of 2 to ${LONGEST_SEASON} rows, but it is ${season}.`;
    throw new ForesailError("INVALID_PARAMETER", `${reason} Set season, or leave them out.`);
  }
  const { seasonalAr, seasonalMa } = statedOrders(params);
  const isWanted = seasonalAr === null || seasonalMa === null || params.seasonalD === "auto";
  if (season === 1 || !isWanted) return 1;
  if (season <= LONGEST_SEASON && knownRows >= rowsToDecompose(season)) return season;
  const finding =
    season > LONGEST_SEASON
      ? `is longer than the ${LONGEST_SEASON} that Arima takes`
      : `needs ${rowsToDecompose(season)} values, but there are ${knownRows}`;
  warn("SIMPLER_MODEL", `A season of ${season} rows ${finding}, so the model has none.`);
  return 1;
}

/** Settles the differences, and the range of models that the parameters and the rows allow. */
export function planSearch(
  observations: Observations,
  params: ArimaParams,
  season: number,
): { differences: Differences; space: Space } {
  const rows = countKnown(observations.target);
  const rowsLeftBy = ({ d, seasonalD }: Differences): number => rows - d - seasonalD * season;
  const stated = statedOrders(params);
  const simplest = {
    orders: byPart((part) => stated[part] ?? 0),
    hasConstant: demandsConstant(params),
  };
  const template = templateOf(simplest, params);
  const coefficients = freeCount(template) + observations.regressors.length;
  const needed = 1 + Math.max(coefficients + Number(simplest.hasConstant), reach(template, season));

  const least = { d: leastOf(params.d), seasonalD: leastOf(params.seasonalD), season };
  if (rowsLeftBy(least) < needed) throw tooFewRows(rows - rowsLeftBy(least) + needed, rows);
  const allows = (each: Differences): boolean =>
    (params.d === "auto" || each.d === least.d) &&
    (params.seasonalD === "auto" || each.seasonalD === least.seasonalD) &&
    (!simplest.hasConstant || each.d + each.seasonalD <= 1) &&
    rowsLeftBy(each) >= needed + SPARE_ROWS;
  const differences = chooseDifferences(observations, least, allows);

  const differenceCount = differences.d + differences.seasonalD;
  const mayHaveConstant = params.constant !== false && differenceCount <= 1;
  if (rowsLeftBy(differences) < coefficients + Number(mayHaveConstant) + SPARE_ROWS) {
    const hasMean = mayHaveConstant && differenceCount === 0;
    const only = { ...simplest, hasConstant: simplest.hasConstant || hasMean };
    if (PARTS.some((part) => stated[part] === null)) {
      const finding = `Models cannot be compared on ${countOf(rows, "value")}`;
      warn("SIMPLER_MODEL", `${finding}, so the simplest is used.`);
    }
    return { differences, space: { least: only, most: only } };
  }
  const orders = byPart((part) => stated[part] ?? highestOrder(isSeasonal(part), season, rows));
  return {
    differences,
    space: { least: simplest, most: { orders, hasConstant: mayHaveConstant } },
  };
}

/** No automatic lag reaches past a third of the rows, nor an ordinary one as far as the season. */
function highestOrder(isOfSeason: boolean, season: number, rows: number): number {
  const longestLag = Math.floor(rows / 3);
  if (season === 1) return isOfSeason ? 0 : Math.min(HIGHEST_ORDER, longestLag);
  if (isOfSeason) return Math.min(HIGHEST_SEASONAL_ORDER, Math.floor(longestLag / season));
  return Math.min(HIGHEST_ORDER, longestLag, season - 1);
}

/** The longest lag whose coefficient is to be estimated. */
function reach(template: Template, season: number): number {
  const lags = PARTS.map(
    (part) => (template[part].lastIndexOf(null) + 1) * (isSeasonal(part) ? season : 1),
  );
  return Math.max(...lags);
}

function tooFewRows(needed: number, rows: number): ForesailError {
  const finding = `This model needs ${countOf(needed, "row")} with values, but there are ${rows}`;
  const remedy = "Give more, or use lower orders or fewer regressors.";
  return new ForesailError("NOT_ENOUGH_DATA", `${finding}. ${remedy}`);
}
