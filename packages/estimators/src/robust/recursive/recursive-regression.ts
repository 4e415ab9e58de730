import { columnOf, type Matrix, zeros } from "@foresail/linalg";
import { robustRidge } from "../../optimize/robust-ridge.js";
import type { Observed } from "../observed.js";
import { type PathRequest, RobustForecaster, type Task } from "../robust-forecaster.js";
import { continuation, type Equation, isStable } from "./equation.js";

/** The multiples of the shorter and of the longer season that are lags. */
const CYCLES = [6, 3];
/** A multiple may cost this share of the rows as examples. */
const LONGEST_SHARE = 0.3;
const LAG_PENALTY = 10;
const LEVEL_PENALTY = 100;
const INTERCEPT_PENALTY = 1;
/** An explosive equation is fitted again with its penalties this many times as large. */
const STIFFENINGS = [1, 10, 100, 1000];
/** A penalty that holds a coefficient at 0. */
const PROHIBITIVE = 1e12;
const FEWEST_TESTED_STEPS = 200;

/** The examples of a regression for what the naive forecast, `season` rows back, leaves over. */
interface Examples {
  readonly table: Matrix;
  readonly lags: readonly number[];
  readonly season: number;
}

/**
 * One robust autoregression, fed its own forecasts. Its lags are the last few rows and those around
 * each season and its multiples. It is shrunk towards seasonal naive, further if it would explode.
 */
export class RecursiveRegression extends RobustForecaster<Equation> {
  static readonly id = "RecursiveRegression";

  protected train(series: Observed, { seasons, horizon }: Task): Equation {
    const season = seasons[0] ?? 1;
    const lags = lagsFor(seasons, series.known.length);
    const examples = { table: tableOf(series, lags, season), lags, season };
    const tested = Math.max(FEWEST_TESTED_STEPS, horizon, 4 * lags[lags.length - 1]);
    for (const stiffening of examples.table.rows > 0 ? STIFFENINGS : []) {
      const equation = fitEquation(examples, stiffening);
      if (isStable(equation, season, tested)) return equation;
    }
    return { lags: [season], coefficients: Float64Array.of(1), intercept: 0 };
  }

  protected paths(equation: Equation, { series, origins, steps }: PathRequest): Float64Array[] {
    return origins.map((origin) =>
      continuation(equation, series.filled.subarray(0, origin), steps),
    );
  }
}

function lagsFor(seasons: readonly number[], rowCount: number): number[] {
  const lags = [1, 2, 3];
  for (const [rank, season] of seasons.entries()) {
    lags.push(season - 1, season, season + 1, season + 2);
    for (let cycles = 2; cycles <= CYCLES[rank]; cycles++) {
      const lag = cycles * season;
      if (lag < LONGEST_SHARE * rowCount) lags.push(lag, lag + 1);
    }
  }
  return [...new Set(lags)].sort((a, b) => a - b);
}

/** The last value, each other lag less that, ones, and the change since the cycle before. */
function tableOf({ known, filled }: Observed, lags: readonly number[], season: number): Matrix {
  const rows: number[] = [];
  for (let row = lags[lags.length - 1]; row < known.length; row++) {
    if (!Number.isNaN(known[row])) rows.push(row);
  }
  const table = zeros(rows.length, lags.length + 2);
  for (const [term, lag] of lags.entries()) {
    const column = columnOf(table, term);
    for (let i = 0; i < rows.length; i++) {
      column[i] = filled[rows[i] - lag] - (lag === 1 ? 0 : filled[rows[i] - 1]);
    }
  }
  columnOf(table, lags.length).fill(1);
  columnOf(table, lags.length + 1).set(rows.map((row) => known[row] - filled[row - season]));
  return table;
}

function fitEquation({ table, lags, season }: Examples, stiffening: number): Equation {
  const penalties = new Float64Array(lags.length + 1).fill(LAG_PENALTY * stiffening);
  penalties[0] = LEVEL_PENALTY;
  penalties[lags.length] = INTERCEPT_PENALTY;
  let solution = robustRidge({ table, penalties, rounds: 1 });
  // The level may pull the series back to its mean, but never push it away.
  if (solution[0] > 0) {
    penalties[0] = PROHIBITIVE;
    solution = robustRidge({ table, penalties, rounds: 1 }).fill(0, 0, 1);
  }
  const coefficients = solution.slice(0, lags.length);
  coefficients[0] -= coefficients.subarray(1).reduce((sum, each) => sum + each, 0);
  coefficients[lags.indexOf(season)] += 1;
  return { lags, coefficients, intercept: solution[lags.length] };
}
