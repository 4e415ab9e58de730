// Small steps for the tests, whose forecasts can be worked out by hand.
import {
  Forecaster,
  type ForecastRequest,
  type Frame,
  floatRange,
  intRange,
  param,
  Transformer,
  warn,
} from "@foresail/core";

const averageParams = {
  windowSize: param.integer({ min: 1 }).default(1).tune(intRange(1, 5)),
  shift: param.number().default(0).tune(floatRange(-1, 1)),
  plusColumns: param.list(param.string()).or(param.oneOf("auto")).orNull(),
};

/** The mean of the last known values, plus a shift and any named regressors. Bounds are ±2. */
export class Average extends Forecaster<typeof averageParams, number> {
  static readonly params = averageParams;

  protected override learn(history: Frame) {
    const { windowSize, shift } = this.params;
    const known = history.targetValues().filter(Number.isFinite);
    if (known.length < windowSize) throw new Error(`The window needs ${windowSize} values.`);
    if (known.length < 10) warn("SHORT", `There are only ${known.length} values.`);
    return known.slice(-windowSize).reduce((sum, x) => sum + x) / windowSize + shift;
  }

  protected forecast({ future }: ForecastRequest, level: number) {
    return this.#predict(future, level);
  }

  protected override fittedValues({ history }: { history: Frame }, level: number) {
    return this.#predict(history, level);
  }

  #predict(rows: Frame, level: number) {
    const { plusColumns } = this.params;
    const columns = (Array.isArray(plusColumns) ? plusColumns : []).map((x) => rows.numbers(x));
    const values = rows.time.map((_, row) => columns.reduce((sum, x) => sum + x[row], level));
    return { values, lower: values.map((x) => x - 2), upper: values.map((x) => x + 2) };
  }
}

const driftParams = { slope: param.number().default(1) };

/** Goes on from the last known value in a straight line. It has no intervals or fitted values. */
export class Drift extends Forecaster<typeof driftParams> {
  static readonly params = driftParams;

  protected forecast({ history, future }: ForecastRequest) {
    const y = history.targetValues();
    const last = y.findLastIndex(Number.isFinite);
    const stepsAhead = future.time.map((_, row) => y.length - last + row);
    return { values: stepsAhead.map((steps) => y[last] + this.params.slope * steps) };
  }
}

const clipParams = {
  atMost: param.number().orNull(),
  mode: param.oneOf("clip", "blank").default("clip").tune(["clip", "blank"]),
  tuning: param
    .object({ maxPasses: param.integer().default(1), onlyAt: param.time().orNull() })
    .orNull(),
};

export class Clip extends Transformer<typeof clipParams> {
  static readonly params = clipParams;

  protected apply(frame: Frame): Frame {
    const limit = this.params.atMost ?? Infinity;
    const replacement = this.params.mode === "clip" ? limit : NaN;
    return frame.with({ y: frame.targetValues().map((y) => (y > limit ? replacement : y)) });
  }
}

export function daily(y: readonly (number | null)[], others: Record<string, number[]> = {}) {
  const ts = y.map((_, row) => new Date(Date.UTC(2024, 0, 1 + row)).toJSON().slice(0, 10));
  return { ts, y, ...others };
}

/** 1, 2, 3 and so on. */
export function counting(length: number): number[] {
  return Array.from({ length }, (_, row) => row + 1);
}
