// Small steps for the tests, written the way that a user would write their own.
import {
  type AnyTransformer,
  Forecaster,
  type ForecastRequest,
  type Frame,
  floatRange,
  param,
  Transformer,
  warn,
} from "@foresail/core";

const scaleParams = {
  timesBy: param.number({ above: 0 }).default(1).tune(floatRange(0.5, 2)),
  rounding: param
    .object({
      roundMode: param.oneOf("down", "nearest").default("nearest"),
      byColumn: param.record(param.integer()).default({}),
    })
    .orNull(),
};

export class Scale extends Transformer<typeof scaleParams> {
  static readonly params = scaleParams;

  protected apply(frame: Frame): Frame {
    return frame.mapNumbers((values) => values.map((x) => x * this.params.timesBy));
  }
}

export class Center extends Transformer<Record<never, never>, { mean: number }> {
  protected override learn(frame: Frame) {
    const y = frame.targetValues();
    if (y.length < 5) warn("SHORT", "The series is short.");
    return { mean: y.reduce((sum, x) => sum + x) / y.length };
  }

  protected apply(frame: Frame, { mean }: { mean: number }): Frame {
    return frame.with({ y: frame.targetValues().map((x) => x - mean) });
  }
}

/** Fills each missing number with the one before. */
export class CarryForward extends Transformer {
  override get lookback() {
    return Infinity;
  }

  protected apply(frame: Frame): Frame {
    return frame.mapNumbers((values) => {
      let last = NaN;
      return values.map((x) => {
        last = Number.isNaN(x) ? last : x;
        return last;
      });
    });
  }
}

const previousParams = { rowsBack: param.integer({ min: 1 }).default(1) };

export class Previous extends Transformer<typeof previousParams> {
  static readonly params = previousParams;

  override get lookback() {
    return this.params.rowsBack;
  }

  protected apply(frame: Frame): Frame {
    const y = frame.targetValues();
    return frame.withOnly({ previous: y.map((_, row) => y[row - this.params.rowsBack] ?? NaN) });
  }
}

const lastValueParams = {
  plusColumn: param.string().orNull(),
  helper: param.step<AnyTransformer>("transformer").orNull(),
};

/** Repeats the last value, plus a regressor if one is named. */
export class LastValue extends Forecaster<typeof lastValueParams> {
  static readonly params = lastValueParams;

  protected forecast({ history, future }: ForecastRequest) {
    const last = history.targetValues()[history.length - 1];
    const { plusColumn } = this.params;
    const extra = plusColumn ? future.numbers(plusColumn) : new Float64Array(future.length);
    const values = extra.map((x) => x + last);
    return { values, lower: values.map((x) => x - 1), upper: values.map((x) => x + 1) };
  }
}

export function daily<Columns extends Record<string, unknown[]>>(columns: Columns, firstDay = 1) {
  const day = (row: number) => new Date(Date.UTC(2024, 0, firstDay + row)).toJSON().slice(0, 10);
  return { ts: Object.values(columns)[0].map((_, row) => day(row)), ...columns };
}

const recorderParams = { label: param.string().default("") };

/** Passes its rows on, and remembers the target that it was fitted to. */
export class Recorder extends Transformer<typeof recorderParams, Float64Array> {
  static readonly params = recorderParams;

  get seen(): number[] {
    return [...this.learned];
  }

  protected override learn(frame: Frame) {
    return frame.targetValues().slice();
  }

  protected apply(frame: Frame): Frame {
    return frame;
  }
}

const committeeParams = { members: param.list(param.step<AnyTransformer>("transformer")) };

/** Holds steps in a plain list, and answers with the first. */
export class Committee extends Transformer<typeof committeeParams> {
  static readonly params = committeeParams;

  protected override learn(frame: Frame): undefined {
    for (const member of this.params.members) member.fit(frame);
  }

  protected apply(frame: Frame): Frame {
    return this.params.members[0].transform(frame);
  }
}
