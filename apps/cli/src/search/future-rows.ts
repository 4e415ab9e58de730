import { ForesailError, type Frame, Panel } from "@foresail/core";
import { plural } from "../output/text.js";
import type { SearchFlags } from "./build-search.js";

/** Backtests find the regressors in the history, so only the winner's forecast would miss them. */
export function checkFutureRows(data: Frame | Panel, flags: SearchFlags): void {
  const { regressors = [], horizon = 0 } = flags;
  const frames = data instanceof Panel ? data.series.map(({ frame }) => frame) : [data];
  if (regressors.length === 0 || frames.some((frame) => futureRowsOf(frame) >= horizon)) return;
  const [frame] = frames;
  // A wrong name is the likelier mistake.
  for (const name of regressors) frame.column(name);
  const names = regressors.map((name) => `"${name}"`).join(", ");
  throw new ForesailError(
    "MISSING_VALUE",
    `The forecast needs ${names} after ${frame.timestamp(frame.length - 1)}. ` +
      `Give a row for each of the ${plural(horizon, "step")} to forecast, ` +
      `with those filled in and "${frame.target}" left empty.`,
  );
}

function futureRowsOf(frame: Frame): number {
  return frame.length - 1 - frame.targetValues().findLastIndex((value) => !Number.isNaN(value));
}
