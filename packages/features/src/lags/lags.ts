import { type Frame, param, Transformer } from "@foresail/core";
import { type Aggregate, aggregates, checkDesignSize, joinNumbers } from "@foresail/core/internal";
import { LINEAGE, type Lineages } from "../lineage.js";
import { distinctList, rowCount } from "../row-params.js";
import { fillGaps, gapFillers } from "./gap-fillers.js";
import { rowsBefore } from "./past.js";

const distinctLags = distinctList(rowCount);

const params = {
  /** The column to look back at. By default the target, whose lags are always named `y_…`. */
  column: param.string().orNull(),
  /** A column for each of these lags: `[1, 7]` gives `y_lag1` and `y_lag7`. */
  orders: distinctLags.default([]),
  /** A column that sums up each group of lags: `[[7, 14]]` gives `y_avglag_7_14`. */
  groups: param.list(distinctLags.check("hold a lag", (lags) => lags.length > 0)).default([]),
  /** A column that sums up each run of lags: `[[1, 7]]` gives `y_avglag_1_to_7`. */
  intervals: param
    .list(
      param.pair(rowCount).check("start with the shorter lag", ([first, last]) => first <= last),
    )
    .default([]),
  /** How groups and runs are summed up. */
  aggFunc: aggregates.param.default("mean"),
  /** The word for that in the columns' names. */
  aggName: param.string().default("avglag"),
  /** How to fill a missing value, or one before the first row: `bfill` takes the next known one. */
  seriesNaFillFunc: gapFillers.param.default("bfill"),
  /** Rows before the training ones, for the earliest lags to read. */
  pastDf: param.table().orNull(),
};

interface LagColumn {
  readonly name: string;
  readonly lags: readonly number[];
  readonly aggFunc: Aggregate;
}

interface Past {
  /** The time of the first training row, which `values` lead up to. */
  readonly start: number;
  readonly values: Float64Array;
}

/** Earlier values of a column, singly or summed up. Gaps are filled, so no training row is lost. */
export class Lags extends Transformer<typeof params, Past> {
  static readonly id = "Lags";
  static readonly params = params;

  override get outputNames(): string[] {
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

  [LINEAGE](): Lineages {
    const { column } = this.params;
    if (column === null || this.shortestLag < Infinity) return () => ({ kind: "pastTarget" });
    return () => ({ kind: "inputs", names: [column], isLag: true });
  }

  protected override learn(frame: Frame): Past {
    this.#source(frame);
    const { column, pastDf } = this.params;
    const past = rowsBefore(frame, pastDf);
    // A table of the target's past need not have that of a regressor.
    const values = column === null || past.has(column) ? this.#source(past) : new Float64Array(0);
    return {
      start: frame.time[0],
      values: values.slice(Math.max(0, values.length - this.lookback)),
    };
  }

  protected apply(frame: Frame, past: Past): Frame {
    return this.applyAfter(frame.slice(0, 0), frame, past);
  }

  protected override applyAfter(history: Frame, frame: Frame, past: Past): Frame {
    const { lookback } = this;
    const columns = this.#columns;
    checkDesignSize(frame.length, columns.length);
    const needsPast =
      history.length < lookback && (history.time[0] ?? frame.time[0]) === past.start;
    const known = this.#source(history);
    const earlier = needsPast ? joinNumbers(past.values, known) : known;
    const series = this.#filledWindow(earlier, this.#source(frame));
    if ((this.params.column ?? frame.target) === frame.target) {
      // The target's future is for a forecaster to fill in. Repeating its last value would hide that.
      const lastKnown = frame.targetValues().findLastIndex((value) => !Number.isNaN(value));
      series.fill(NaN, lookback + lastKnown + 1);
    }
    return frame.withOnly(
      columns.map((column) => [column.name, sumUp(series, lookback, column)] as const),
    );
  }

  /** `lookback` values before the rows, then the rows' own, with every gap filled. */
  #filledWindow(earlier: Float64Array, rows: Float64Array): Float64Array {
    const { lookback } = this;
    const padding = new Float64Array(Math.max(0, lookback - earlier.length)).fill(NaN);
    const recent = earlier.subarray(Math.max(0, earlier.length - lookback));
    const window = joinNumbers(joinNumbers(padding, recent), rows);
    if (!window.some(Number.isNaN)) return window;

    // A gap may begin before the window, so its filler sees all that is known.
    const whole = padding.length > 0 ? window : joinNumbers(earlier, rows);
    return fillGaps(whole, this.params.seriesNaFillFunc).subarray(-window.length);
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
    const { column, orders, groups, intervals, aggFunc, aggName } = this.params;
    const prefix = column ?? "y";
    const single = (order: number): LagColumn => ({
      name: `${prefix}_lag${order}`,
      lags: [order],
      aggFunc: "mean",
    });
    return [
      ...orders.map(single),
      ...groups.map((lags) => ({ name: `${prefix}_${aggName}_${lags.join("_")}`, lags, aggFunc })),
      ...intervals.map(([first, last]) => ({
        name: `${prefix}_${aggName}_${first}_to_${last}`,
        lags: Array.from({ length: last - first + 1 }, (_, index) => first + index),
        aggFunc,
      })),
    ];
  }
}

function sumUp(series: Float64Array, start: number, { lags, aggFunc }: LagColumn): Float64Array {
  if (aggFunc === "mean") return meanOfLags(series, start, lags);
  const reduce = aggregates.resolve(aggFunc);
  return series.subarray(start).map((_, row) => {
    const values = lags.map((each) => series[start + row - each]);
    return values.some(Number.isNaN) ? NaN : reduce(values);
  });
}

/** The usual case, without an array for each row. */
function meanOfLags(series: Float64Array, start: number, lags: readonly number[]): Float64Array {
  const means = new Float64Array(series.length - start);
  for (const each of lags) {
    for (let row = 0; row < means.length; row++) means[row] += series[start + row - each];
  }
  for (let row = 0; row < means.length; row++) means[row] /= lags.length;
  return means;
}
