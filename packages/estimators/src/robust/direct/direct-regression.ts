import type { Frequency } from "@foresail/core";
import { DAY } from "@foresail/core/internal";
import { dot } from "@foresail/linalg/internal";
import { hasLooseYear } from "../../series/seasons.js";
import type { Observed } from "../observed.js";
import { type PathRequest, RobustForecaster, type Task } from "../robust-forecaster.js";
import { type Block, fitBlock, stepBlocks } from "./blocks.js";
import { type Cycles, DirectTerms } from "./terms.js";

/** With fewer years than this, too few examples have a year before them. */
const YEARS_NEEDED = 1.3;
const WEEKS = 52;
const WORKING_DAYS = 5;

interface DirectModel extends Pick<Cycles, "year"> {
  readonly blocks: readonly Block[];
}

/**
 * Forecasts each step ahead straight from the known values, by a robust ridge regression for each
 * block of steps. Its terms are recent means, the same phase of earlier cycles, and earlier years.
 */
export class DirectRegression extends RobustForecaster<DirectModel> {
  static readonly id = "DirectRegression";

  protected train({ known, filled }: Observed, task: Task): DirectModel {
    const { seasons, horizon, frequency } = task;
    const year = yearOf(frequency, known.length);
    const terms = new DirectTerms(filled, { seasons, year });
    // Examples start once the seasons have a past, unless that would cost too many.
    const earliest = Math.max(1, Math.min((seasons.at(-1) ?? 1) + 1, Math.floor(known.length / 2)));
    const longest = Math.max(1, Math.floor((known.length - earliest) / 2));
    const blocks = stepBlocks(horizon, longest).map((steps) =>
      fitBlock(terms, known, { ...steps, earliest }),
    );
    return { year, blocks };
  }

  protected paths({ year, blocks }: DirectModel, request: PathRequest): Float64Array[] {
    const { series, seasons, origins, steps } = request;
    const terms = new DirectTerms(series.filled, { seasons, year });
    return origins.map((origin) => pathFrom(origin, steps, terms, blocks));
  }
}

/** Steps beyond the last block are forecast by that block. */
function pathFrom(
  origin: number,
  steps: number,
  terms: DirectTerms,
  blocks: readonly Block[],
): Float64Array {
  const path = new Float64Array(steps);
  const base = terms.base(origin);
  let index = 0;
  for (let step = 1; step <= steps; step++) {
    if (step > blocks[index].last && index + 1 < blocks.length) index++;
    const { coefficients, drift } = blocks[index];
    path[step - 1] = base + dot(coefficients, terms.at(origin, step)) + drift * step;
  }
  return path;
}

/** Whole weeks, so that a row meets the same weekday in earlier years. */
function yearOf(frequency: Frequency, rowCount: number): number | null {
  const { alias, typicalStep } = frequency;
  const year = Math.round((WEEKS * (alias === "B" ? WORKING_DAYS : 7) * DAY) / typicalStep);
  return hasLooseYear(frequency) && rowCount > YEARS_NEEDED * year ? year : null;
}
