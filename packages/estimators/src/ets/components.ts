import { type ComponentSettings, ForesailError, type Frame } from "@foresail/core";
import { DAY } from "@foresail/core/internal";
import { CYCLES, type Cycle } from "../explain/cycles.js";

const DAYS: Record<Cycle, number> = { day: 1, week: 7, month: 30.44, quarter: 91.3, year: 365.25 };
/** A season within this share of a cycle's length takes its name. */
const NEAR = 0.05;

export interface Split {
  readonly values: Float64Array;
  readonly trend: Float64Array;
  readonly season: number;
}

/** The trend, and what seasonality adds to it, if components are asked for. */
export function trendAndSeasonality(
  rows: Frame,
  settings: ComponentSettings | null,
  { values, trend, season }: Split,
): Frame | undefined {
  if (!settings) return undefined;
  if (Object.keys(settings.groups).length > 0) {
    const reason = "This forecaster has no columns to put in groups. Leave the groups out.";
    throw new ForesailError("UNSUPPORTED", reason, { option: "components" });
  }
  if (season === 1) return rows.withOnly({ Trend: values });
  const name = (settings.detailed && cycleName(season, rows)) || "Seasonality";
  return rows.withOnly({ [name]: values.map((value, row) => value - trend[row]), Trend: trend });
}

function cycleName(season: number, { frequency }: Frame): string | undefined {
  const days = frequency.alias === "B" ? (season * 7) / 5 : (season * frequency.typicalStep) / DAY;
  return CYCLES.find(({ period }) => Math.abs(days / DAYS[period] - 1) < NEAR)?.component;
}
