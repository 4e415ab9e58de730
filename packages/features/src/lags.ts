import { type Frame, param, Transformer } from "@foresail/core";

const lag = param.integer({ min: 1, max: 1_000_000 });
const distinctLags = param
  .list(lag)
  .check("have no lag twice", (lags) => new Set(lags).size === lags.length);

const params = {
  /** The column to look back at. By default the target, whose lags are always named `y_…`. */
  column: param.string().orNull(),
  /** A column for each of these lags: `[1, 7]` gives `y_lag1` and `y_lag7`. */
  orders: distinctLags.default([]),
  /** A column for the mean of each group of lags: `[[7, 14]]` gives `y_avglag_7_14`. */
  groups: param.list(distinctLags.check("hold a lag", (lags) => lags.length > 0)).default([]),
  /** A column for the mean of each run of lags: `[[1, 7]]` gives `y_avglag_1_to_7`. */
  intervals: param
    .list(param.pair(lag).check("start with the shorter lag", ([first, last]) => first <= last))
    .default([]),
};

interface LagColumn {
  readonly name: string;
  readonly lags: readonly number[];
}

/**
 * Earlier values of a column, singly or averaged. A missing value, or one before the first row,
 * takes the next known value, or else the last. So no training row is lost.
 */
export class Lags extends Transformer<typeof params> {
  static readonly id = "Lags";
  static readonly params = params;

  get columnNames(): string[] {
    return this.#columns.map(({ name }) => name);
  }

  override get lookback(): number {
    return this.#extremes.reduce((longest, each) => Math.max(longest, each), 0);
  }

  override get shortestLag(): number {
    const { column } = this.params;
    // Before the fit, a named column could turn out to be the target.
    const target = this.isFitted ? this.state.schema.target : column;
    return column === null || column === target ? Math.min(...this.#extremes) : Infinity;
  }

  protected override learn(frame: Frame): undefined {
    this.#source(frame);
  }

  protected apply(frame: Frame): Frame {
    return this.applyAfter(frame.slice(0, 0), frame);
  }

  protected override applyAfter(history: Frame, frame: Frame): Frame {
    const { lookback } = this;
    const series = filledWindow(this.#source(history), this.#source(frame), lookback);
    if ((this.params.column ?? frame.target) === frame.target) {
      // The target's future is for a forecaster to fill in. Repeating its last value would hide that.
      const lastKnown = frame.targetValues().findLastIndex((value) => !Number.isNaN(value));
      series.fill(NaN, lookback + lastKnown + 1);
    }
    return frame.withOnly(
      this.#columns.map(({ name, lags }) => [name, meanOfLags(series, lookback, lags)] as const),
    );
  }

  #source(frame: Frame): Float64Array {
    const { column } = this.params;
    return column === null ? frame.targetValues() : frame.numbers(column);
  }

  get #extremes(): number[] {
    const { orders, groups, intervals } = this.params;
    return [...orders, ...groups.flat(), ...intervals.flat()];
  }

  get #columns(): LagColumn[] {
    const { column, orders, groups, intervals } = this.params;
    const prefix = column ?? "y";
    return [
      ...orders.map((order) => ({ name: `${prefix}_lag${order}`, lags: [order] })),
      ...groups.map((lags) => ({ name: `${prefix}_avglag_${lags.join("_")}`, lags })),
      ...intervals.map(([first, last]) => ({
        name: `${prefix}_avglag_${first}_to_${last}`,
        lags: Array.from({ length: last - first + 1 }, (_, index) => first + index),
      })),
    ];
  }
}

/** `lookback` values before the rows, then the rows' own, with every gap filled. */
function filledWindow(earlier: Float64Array, rows: Float64Array, lookback: number): Float64Array {
  const recent = earlier.subarray(Math.max(0, earlier.length - lookback));
  const series = new Float64Array(lookback + rows.length).fill(NaN);
  series.set(recent, lookback - recent.length);
  series.set(rows, lookback);

  const isKnown = (value: number): boolean => !Number.isNaN(value);
  let next = series.findLast(isKnown) ?? earlier.findLast(isKnown) ?? NaN;
  for (let i = series.length - 1; i >= 0; i--) {
    if (isKnown(series[i])) next = series[i];
    series[i] = next;
  }
  return series;
}

function meanOfLags(series: Float64Array, start: number, lags: readonly number[]): Float64Array {
  const means = new Float64Array(series.length - start);
  for (const each of lags) {
    for (let row = 0; row < means.length; row++) means[row] += series[start + row - each];
  }
  for (let row = 0; row < means.length; row++) means[row] /= lags.length;
  return means;
}
