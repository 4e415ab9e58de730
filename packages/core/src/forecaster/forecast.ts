import type { Frame } from "../frame/frame.js";
import type { Warning } from "../warnings.js";

/** The numbers of a forecast, one for each row. Bounds are there when a coverage was asked for. */
export interface Prediction {
  readonly values: Float64Array;
  readonly lower?: Float64Array;
  readonly upper?: Float64Array;
  /** If asked for: columns that add up to the values, before any floor or cap. */
  readonly components?: Frame;
}

/** One quantile of a forecast. */
export interface Quantile {
  /** The share of outcomes that should lie at or below the values. */
  readonly level: number;
  /** One for each row. */
  readonly values: Float64Array;
}

export interface ForecastRow {
  readonly ts: string;
  /** Null only for a training row that the model cannot fit. */
  readonly forecast: number | null;
  readonly lower?: number | null;
  readonly upper?: number | null;
  /** By level, as in `{ "0.1": 12.5, "0.9": 17 }`. */
  readonly quantiles?: Readonly<Record<string, number | null>>;
  readonly components?: Readonly<Record<string, number | null>>;
}

/** Predicted values with their times, as columns. `toRows` gives plain rows. */
export class Forecast implements Prediction {
  /** The rows that were predicted, without any columns: their times, frequency and zone. */
  readonly index: Frame;
  readonly values: Float64Array;
  readonly lower: Float64Array | undefined;
  readonly upper: Float64Array | undefined;
  /** If asked for: the quantiles by rising level. They never cross. */
  readonly quantiles: readonly Quantile[] | undefined;
  /** If asked for: columns that add up to the values, before any floor or cap. */
  readonly components: Frame | undefined;
  /** The share of outcomes that the bounds should hold, or null if there are none. */
  readonly coverage: number | null;
  readonly warnings: readonly Warning[];

  constructor(
    rows: Frame,
    prediction: Prediction & {
      readonly coverage: number | null;
      readonly quantiles?: readonly Quantile[];
    },
    warnings: readonly Warning[] = [],
  ) {
    this.index = rows.select([]);
    this.values = prediction.values;
    this.lower = prediction.lower;
    this.upper = prediction.upper;
    this.quantiles = prediction.quantiles;
    this.components = prediction.components;
    this.coverage = prediction.coverage;
    this.warnings = warnings;
  }

  get length(): number {
    return this.values.length;
  }

  /** Rows from `start` up to `end`, counted as by `Array.prototype.slice`. */
  slice(start?: number, end?: number): Forecast {
    const prediction = {
      values: this.values.subarray(start, end),
      lower: this.lower?.subarray(start, end),
      upper: this.upper?.subarray(start, end),
      quantiles: this.quantiles?.map(({ level, values }) => ({
        level,
        values: values.subarray(start, end),
      })),
      components: this.components?.slice(start, end),
      coverage: this.coverage,
    };
    return new Forecast(this.index.slice(start, end), prediction, this.warnings);
  }

  toRows(): ForecastRow[] {
    const { lower, upper, quantiles, components } = this;
    const parts = components?.names.map((name) => [name, components.numbers(name)] as const);
    return Array.from(this.values, (value, row) => ({
      ts: this.index.timestamp(row),
      forecast: orNull(value),
      ...(lower && upper && { lower: orNull(lower[row]), upper: orNull(upper[row]) }),
      ...(quantiles && {
        quantiles: Object.fromEntries(
          quantiles.map(({ level, values }) => [level, orNull(values[row])]),
        ),
      }),
      ...(parts && {
        components: Object.fromEntries(parts.map(([name, part]) => [name, orNull(part[row])])),
      }),
    }));
  }

  toJSON(): ForecastRow[] {
    return this.toRows();
  }
}

function orNull(value: number): number | null {
  return Number.isNaN(value) ? null : value;
}
