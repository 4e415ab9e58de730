import { ForesailError, type Frame, type ParamValues, param } from "@foresail/core";
import { cellAt, frequencyClass, normalQuantile } from "@foresail/core/internal";
import { timeOrigin } from "@foresail/features/internal";
import { mean, quantileSorted, sampleStandardDeviation } from "simple-statistics";
import { columnOrTimeFeature } from "./column-or-time.js";
import { type Bounds, type Levels, levelsFor, quantilesParam } from "./levels.js";

export const residualParams = {
  /** Time features or columns. Rows that agree on all of them share one spread. */
  conditionalCols: param.list(param.string()).orNull(),
  /** The levels of the bounds, as its first and last. By default they lie evenly about 0.5. */
  quantiles: quantilesParam,
  /** Whether bounds come from a normal distribution or from the residuals' own quantiles. */
  quantileEstimationMethod: param.oneOf("normal_fit", "ecdf").default("normal_fit"),
  /** A group with fewer residuals than this is too small to trust. */
  sampleSizeThresh: param.integer({ min: 0 }).default(10).nullAsDefault(),
  /** Whether a small group borrows the spread of a large one. */
  smallSampleSizeMethod: param.oneOf("std_quantiles").orNull().default("std_quantiles"),
  /** Which large group lends, by its rank in spread: 1 is the widest. */
  smallSampleSizeQuantile: param.number({ min: 0, max: 1 }).default(0.95).nullAsDefault(),
};

export type ResidualSettings = ParamValues<typeof residualParams>;

/** The errors of one group of rows. */
interface Spread {
  readonly sigma: number;
  /** The error that a share `level` of the errors lie below. */
  quantile(level: number): number;
}

/** The spread of a model's errors, by group of rows, from its training residuals. */
export class ResidualModel {
  readonly #settings: ResidualSettings;
  readonly #origin: number;
  readonly #byGroup = new Map<string, Spread>();
  readonly #fallback: Spread;

  constructor(training: Frame, fitted: Float64Array, settings: ResidualSettings | "auto") {
    this.#settings = settings === "auto" ? automaticSettings(training) : settings;
    this.#origin = timeOrigin(training);
    const { sampleSizeThresh, smallSampleSizeMethod, smallSampleSizeQuantile } = this.#settings;
    const borrows = smallSampleSizeMethod !== null;

    const groups = this.#groupResiduals(training, fitted);
    for (const [key, residuals] of groups) {
      const isTrusted = residuals.length >= Math.max(2, borrows ? sampleSizeThresh : 0);
      if (isTrusted) this.#byGroup.set(key, this.#spreadOf(residuals));
    }
    const lenders = borrows ? [...this.#byGroup.values()].sort((a, b) => a.sigma - b.sigma) : [];
    const rank = Math.min(lenders.length - 1, Math.round(smallSampleSizeQuantile * lenders.length));
    this.#fallback = lenders[rank] ?? this.#spreadOf([...groups.values()].flat());
  }

  /** The levels of the lower and the upper bound. */
  levels(coverage: number): Levels {
    return levelsFor(coverage, this.#settings.quantiles);
  }

  /** The bounds about `values`. `scales` widens each row's, for the model's own uncertainty. */
  bounds(
    { rows, values, scales }: { rows: Frame; values: Float64Array; scales?: Float64Array },
    coverage: number,
  ): Bounds {
    const spreads = this.spreads(rows);
    const [lower, upper] = this.levels(coverage).map((level) =>
      values.map((value, i) => value + spreads[i].quantile(level) * (scales?.[i] ?? 1)),
    );
    return { lower, upper };
  }

  /** The spread of each row. */
  spreads(rows: Frame): Spread[] {
    return this.#keys(rows).map((key) => this.#byGroup.get(key) ?? this.#fallback);
  }

  #groupResiduals(training: Frame, fitted: Float64Array): Map<string, number[]> {
    const target = training.targetValues();
    const groups = new Map<string, number[]>();
    this.#keys(training).forEach((key, row) => {
      const residual = target[row] - fitted[row];
      if (Number.isNaN(residual)) return;
      const group = groups.get(key) ?? [];
      group.push(residual);
      groups.set(key, group);
    });
    return groups;
  }

  #keys(rows: Frame): string[] {
    const columns = (this.#settings.conditionalCols ?? []).map((name) =>
      columnOrTimeFeature(rows, name, this.#origin),
    );
    return Array.from(rows.time, (_, row) => columns.map((each) => cellAt(each, row)).join("\n"));
  }

  #spreadOf(residuals: number[]): Spread {
    if (residuals.length < 2) {
      const reason = "Intervals need two training rows with a fitted value. Give more history.";
      throw new ForesailError("NOT_ENOUGH_DATA", reason);
    }
    const sigma = sampleStandardDeviation(residuals);
    if (this.#settings.quantileEstimationMethod === "normal_fit") {
      return { sigma, quantile: (level) => normalQuantile(level) * sigma };
    }
    const center = mean(residuals);
    const sorted = residuals.toSorted((a, b) => a - b);
    return { sigma, quantile: (level) => quantileSorted(sorted, level) - center };
  }
}

function automaticSettings({ frequency }: Frame): ResidualSettings {
  const hasWeekdays = ["minute", "hour", "day"].includes(frequencyClass(frequency));
  return {
    conditionalCols: hasWeekdays ? ["dow_hr"] : null,
    quantiles: null,
    quantileEstimationMethod: "normal_fit",
    sampleSizeThresh: 5,
    smallSampleSizeMethod: "std_quantiles",
    smallSampleSizeQuantile: 0.98,
  };
}
