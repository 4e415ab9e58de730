import { ForesailError } from "@foresail/core";
import { max, sum } from "simple-statistics";

interface Layout {
  readonly rows: number;
  readonly horizon: number;
  readonly seasons: readonly number[];
}

/**
 * The rows of history at each origin. All lie in the last third of the series, and the last
 * forecast ends with it. Of the wider spacings, the one least in step with the seasons is taken.
 */
export function rollingOrigins({ rows, horizon, seasons }: Layout, count: number): number[] {
  const widest = Math.floor((rows / 3 - horizon) / (count - 1));
  if (widest < 1) {
    const reason = `It needs ${3 * (horizon + count - 1)} rows for ${count} origins.`;
    throw new ForesailError("NOT_ENOUGH_DATA", reason);
  }
  const spacedBy = (step: number): number[] =>
    Array.from({ length: count }, (_, rank) => rows - horizon - (count - 1 - rank) * step);
  const bunching = (origins: readonly number[]): number =>
    sum(seasons.map((season) => widestGap(origins, season)));

  let best = spacedBy(widest);
  for (let step = widest - 1; step >= widest / 2; step--) {
    const origins = spacedBy(step);
    if (bunching(origins) < bunching(best)) best = origins;
  }
  return best;
}

/** The largest share of a cycle in which no origin falls. */
function widestGap(origins: readonly number[], season: number): number {
  const phases = origins.map((origin) => origin % season).sort((a, b) => a - b);
  const gaps = phases.map((phase, rank) => (phases[rank + 1] ?? phases[0] + season) - phase);
  return max(gaps) / season;
}
