import type { Frame, ParamValues } from "@foresail/core";
import { SeasonalityChangepoints } from "@foresail/features";
import type { Growth } from "./growth.js";
import { activeCycles, type Seasonalities, type seasonalityParams } from "./seasonality.js";

/** Where the seasonal patterns of one fit change. */
export interface SeasonalChanges {
  /** The dates of every cycle that was searched, whether or not the model has it. */
  readonly found: Readonly<Record<string, readonly string[]>>;
  /** A fitted block for the model's own cycles, with the dates written out so that refits are cheap. */
  readonly block: SeasonalityChangepoints;
}

export function seasonalChangesFor(
  history: Frame,
  { seasonalityChangepointsDict: setting }: ParamValues<typeof seasonalityParams>,
  { growth, seasons }: { readonly growth: Growth; readonly seasons: Seasonalities },
): SeasonalChanges {
  const { origin } = seasons.year.params;
  const trendChangepoints = growth.mayBend ? growth.changepoints.dates : null;
  const search = new SeasonalityChangepoints({ ...setting, trendChangepoints, origin });
  const found = setting === null ? {} : search.fit(history).dates;

  const active = activeCycles(seasons);
  const used = Object.entries(found).filter(([name]) => active.includes(name));
  return { found, block: search.clone({ dates: Object.fromEntries(used) }).fit(history) };
}
