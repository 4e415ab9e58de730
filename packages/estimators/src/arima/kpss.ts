import { dot } from "@foresail/linalg/internal";

/** The 5% point of the statistic, from table 1 of the paper. */
const CRITICAL_VALUE = 0.463;

/**
 * Whether the test of Kwiatkowski, Phillips, Schmidt and Shin (1992) finds a series to be not
 * stationary about a level. It uses as many lags as R's `ndiffs` does.
 */
export function hasUnitRoot(values: Float64Array): boolean {
  const { length } = values;
  const mean = values.reduce((sum, value) => sum + value, 0) / length;
  const deviations = values.map((value) => value - mean);
  let total = 0;
  const partialSums = deviations.map((deviation) => {
    total += deviation;
    return total;
  });

  const lags = Math.floor((3 * Math.sqrt(length)) / 13);
  let longRunSquares = dot(deviations, deviations);
  for (let lag = 1; lag <= lags; lag++) {
    longRunSquares += 2 * (1 - lag / (lags + 1)) * dot(deviations.subarray(lag), deviations);
  }
  return dot(partialSums, partialSums) > CRITICAL_VALUE * length * longRunSquares;
}
