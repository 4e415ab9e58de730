// Small forecasters whose scores can be worked out by hand, and data for them.
import { Forecaster, ForesailError, floatRange, intRange, param } from "@foresail/core";

export const day = (index: number) => new Date(Date.UTC(2024, 0, 1 + index)).toJSON().slice(0, 10);
export const daily = (values: readonly (number | null)[], start = 0) =>
  values.map((y, index) => ({ ts: day(start + index), y }));
export const panelOf = (series: Record<string, readonly (number | null)[]>) =>
  Object.entries(series).flatMap(([shop, values]) =>
    daily(values).map((row) => ({ ...row, shop })),
  );

/** On this series the error of a Constant is its distance from 10. */
export const tens = daily(Array(60).fill(10));

const constantParams = { level: param.number().default(0).tune(floatRange(0, 20)) };

export class Constant extends Forecaster<typeof constantParams> {
  static readonly params = constantParams;

  protected forecast({ future, coverage }) {
    const at = (value: number) => new Float64Array(future.length).fill(value);
    const { level } = this.params;
    const bounds = coverage && { lower: at(level - coverage), upper: at(level + coverage) };
    return { values: at(level), ...bounds };
  }
}

const sumParams = {
  first: param.integer().default(0).tune(intRange(0, 2)),
  second: param.integer().default(0).tune([0, 8]),
};

/** Has six settings in all, one of which is refused. */
export class Sum extends Forecaster<typeof sumParams> {
  static readonly params = sumParams;

  protected override validate({ first, second }) {
    if (first === 1 && second === 0) throw new ForesailError("INVALID_PARAMETER", "Not those two.");
  }

  protected forecast({ future }) {
    return { values: future.time.map(() => this.params.first + this.params.second) };
  }
}

/** Halfway between the mean of the training rows and the newest value. */
export class Blend extends Forecaster<Record<never, never>, number> {
  protected override learn(history) {
    const values = history.targetValues();
    if (values.some((value) => value < 0)) throw new RangeError("A value is negative.");
    return values.reduce((sum, value) => sum + value) / values.length;
  }

  protected forecast({ history, future }, mean) {
    return { values: future.time.map(() => (mean + history.targetValues().at(-1)) / 2) };
  }
}

export class Broken extends Forecaster {
  protected forecast(): never {
    throw new Error("Out of order.");
  }
}

export const constants = (...levels: number[]) => levels.map((level) => new Constant({ level }));
