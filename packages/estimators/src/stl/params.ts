import { ForesailError, type Frame, type ParamValues, param, warn } from "@foresail/core";
import { countKnown, countOf, quote, usualSeasons } from "@foresail/core/internal";
import { usualSeasonalWindow } from "./multiple-stl.js";
import { rowsToDecompose, type StlSettings } from "./stl.js";

const oddWindow = param.integer({ min: 3 }).check("be odd", (window) => window % 2 === 1);
const seasonalWindow = oddWindow.or(param.oneOf("periodic"));

export const stlParams = {
  /** The rows in each cycle. By default the frequency's usual ones, or the shortest of them, if covered more than twice. */
  seasons: param
    .list(param.integer({ min: 2 }))
    .check("hold one season or more, each longer than the one before", isRising)
    .or(param.oneOf("shortest"))
    .orNull(),
  /** The cycles that a seasonal value is smoothed over, for all seasons or each. By default 11, 15, … */
  seasonalWindow: seasonalWindow
    .or(param.list(seasonalWindow))
    .orNull()
    .tune([null, 7, 25, "periodic"]),
  /** The rows that the trend is smoothed over. By default a little over one and a half cycles. */
  trendWindow: oddWindow.orNull(),
  /** Whether outliers are kept out of the trend and the seasonal parts. */
  robust: param.boolean().default(false).tune([false, true]),
};

export type StlParams = ParamValues<typeof stlParams>;

function isRising(seasons: readonly number[]): boolean {
  return seasons.length > 0 && seasons.every((season, i) => i === 0 || season > seasons[i - 1]);
}

export function checkWindowCount({ seasons, seasonalWindow }: StlParams): void {
  if (!Array.isArray(seasonalWindow)) return;
  if (Array.isArray(seasons) && seasons.length === seasonalWindow.length) return;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `seasonalWindow lists ${countOf(seasonalWindow.length, "window")}, but seasons is ` +
      `${quote(seasons)}. State a season for each, or give one window for all.`,
  );
}

/** The stated seasons, or those of the usual ones that there are enough values for: perhaps none. */
export function chooseSeasons(history: Frame, stated: StlParams["seasons"]): readonly number[] {
  const known = countKnown(history.targetValues());
  const isStated = stated !== null && stated !== "shortest";
  const usual = usualSeasons(history.frequency).slice(0, stated === "shortest" ? 1 : undefined);
  return (isStated ? stated : usual).filter((season) => {
    const needed = rowsToDecompose(season);
    if (known >= needed) return true;
    const finding = `A season of ${season} needs ${needed} rows with a value, but there are ${known}`;
    if (isStated) {
      throw new ForesailError(
        "NOT_ENOUGH_DATA",
        `${finding}. Give more, or leave that season out.`,
      );
    }
    warn("SIMPLER_MODEL", `${finding}, so it is left out.`);
    return false;
  });
}

export function settingsFor(seasons: readonly number[], params: StlParams): StlSettings[] {
  const { seasonalWindow: windows, trendWindow, robust } = params;
  return seasons.map((season, rank) => {
    const stated = typeof windows === "object" ? windows?.[rank] : windows;
    return { season, seasonalWindow: stated ?? usualSeasonalWindow(rank), trendWindow, robust };
  });
}
