import { RunningSums } from "../../series/running-sums.js";
import type { StartingState } from "./smoother.js";

/** A starting pattern is the mean of this many cycles of the longest season. */
const CYCLES_AVERAGED = 4;

/** A classical decomposition of the first cycles. */
export function startingState(values: Float64Array, seasons: readonly number[]): StartingState {
  const longest = seasons.at(-1) ?? 1;
  const first = values.subarray(0, CYCLES_AVERAGED * longest);
  const sums = new RunningSums(values.subarray(0, first.length + longest));
  const rest = first.map((value, row) => value - sums.meanAround(row, longest));
  const [shortCycle, longCycle] = [seasons[0], seasons[1]].map((season) =>
    season === undefined ? new Float64Array(1) : takeCycle(rest, season),
  );
  return { level: sums.meanAround(0, longest), shortCycle, longCycle };
}

/** The mean at each phase, which is taken off the values in place. */
function takeCycle(values: Float64Array, season: number): Float64Array {
  const cycle = new Float64Array(season);
  for (let row = 0; row < values.length; row++) {
    const phase = row % season;
    cycle[phase] += (values[row] - cycle[phase]) / (Math.floor(row / season) + 1);
  }
  for (let row = 0; row < values.length; row++) values[row] -= cycle[row % season];
  return cycle;
}
