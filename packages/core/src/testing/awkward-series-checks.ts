// Ordinary data that breaks forecasters. Each check keeps the columns of the subject's own data, so
// that a forecaster which needs its regressors still has them.

import { ForesailError } from "../errors.js";
import type { Forecast } from "../forecaster/forecast.js";
import type { AnyForecaster } from "../forecaster/forecaster.js";
import { Frame } from "../frame/frame.js";
import { Frequency } from "../time/frequency.js";
import { parseTime } from "../time/timestamp.js";
import {
  type Checks,
  ensure,
  ensureSame,
  HELD_OUT,
  optionsToRead,
  type Subject,
  unlessUnsupported,
} from "./subject.js";

type Tested = Subject<AnyForecaster>;

export const awkwardSeriesChecks: Checks<AnyForecaster> = {
  "continues month starts, month ends, quarters, weeks and business days"(subject) {
    for (const frequency of ["MS", "M", "QS", "W-WED", "B"]) {
      const series = redated(subject.data, "2020-02-01", { frequency });
      unlessRefused(() => ensureContinues(subject, series));
    }
  },

  "steps through a clock change in its series' own zone"(subject) {
    const series = redated(subject.data, "2021-03-28T05:00", {
      frequency: "H",
      timeZone: "Europe/Paris",
    });
    unlessRefused(() => ensureContinues(subject, series));
  },

  "keeps its place in time across absent dates"(subject) {
    const { data } = subject;
    const [from, to] = [0.4, 0.6].map((share) => Math.floor(share * data.length));
    const rows = data.toRows().filter((_, row) => row < from || row >= to);
    ensureContinues(subject, Frame.from(rows, { ...optionsToRead(data), frequency: undefined }));
  },

  "forecasts from a handful of points, or says that it needs more"(subject) {
    for (const length of [1, 2, 3, 5, 13]) {
      try {
        ensureContinues(subject, subject.data.slice(-length - HELD_OUT));
      } catch (error) {
        if (!(error instanceof ForesailError && error.code === "NOT_ENOUGH_DATA")) throw error;
      }
    }
  },

  "forecasts a constant series as that constant, with finite bounds"(subject) {
    for (const constant of subject.refusesZeros ? [42] : [0, 42]) {
      const series = withTarget(subject.data, () => constant);
      const { values } = forecastOf(subject.create(), series);
      ensure(
        values.every((x) => Math.abs(x - constant) < 1e-6),
        `It is not ${constant}: ${values}.`,
      );
      unlessUnsupported(() => forecastOf(subject.create(), series, 0.9));
    }
  },

  "forecasts a small rate that is not negative for a series of mostly zeros"(subject) {
    const series = withTarget(subject.data, (row) => (Math.sin(row * row) > 0.9 ? 3 : 0));
    if (subject.refusesZeros) return ensureRefusesZeros(subject, series);
    const { values } = forecastOf(subject.create(), series);
    ensure(
      values.every((x) => x >= 0 && x <= 3),
      `It is outside the series' range: ${values}.`,
    );
  },

  "holds its forecast and both bounds within a floor and a cap"(subject) {
    const plain = forecastOf(subject.create(), subject.data).values;
    const floor = Math.max(...plain) + 1;
    // The outermost forecaster's, whose limits are applied last.
    const [address] = Object.keys(subject.create().getParams())
      .filter((each) => /(^|__)floor$/.test(each))
      .sort((a, b) => a.length - b.length);
    const limited = (): AnyForecaster =>
      subject
        .create()
        .setParams({ [address]: floor, [address.replace(/floor$/, "cap")]: floor + 0.5 });
    const ensureWithin = ({ values, lower = values, upper = values }: Forecast): void => {
      const isWithin = [...values, ...lower, ...upper].every((x) => x >= floor && x <= floor + 0.5);
      ensure(isWithin, "A value is outside the limits.");
    };
    ensureWithin(forecastOf(limited(), subject.data));
    unlessUnsupported(() => ensureWithin(forecastOf(limited(), subject.data, 0.9)));
  },

  "needs no future values, or names the first date that it lacks them for"({
    create,
    training,
    data,
  }) {
    try {
      create().fit(training).predict({ horizon: HELD_OUT });
    } catch (error) {
      const isNamed =
        error instanceof ForesailError && error.message.includes(data.timestamp(training.length));
      ensure(isNamed, `The error should name the first future date: ${error}`);
    }
  },
};

function forecastOf(step: AnyForecaster, series: Frame, coverage: number | null = null): Forecast {
  const training = series.slice(0, -HELD_OUT);
  return step.fit(training).predict({ future: series.slice(-HELD_OUT), coverage });
}

function ensureContinues({ create }: Tested, series: Frame): void {
  const { index } = forecastOf(create(), series);
  ensureSame(index.time, series.slice(-HELD_OUT).time, "The forecast is for other times.");
}

function ensureRefusesZeros({ create }: Tested, series: Frame): void {
  const firstZero = series.timestamp(series.targetValues().indexOf(0));
  try {
    forecastOf(create(), series);
  } catch (error) {
    const isClear = error instanceof ForesailError && error.message.includes(firstZero);
    ensure(isClear, `The error should name the row of the first zero: ${error}`);
    return;
  }
  throw new Error("It takes zeros. Leave out the option refusesZeros.");
}

/** A step may be set up for one frequency or span of dates, as long as it says so. */
function unlessRefused(check: () => void): void {
  const refusals = ["INVALID_PARAMETER", "NOT_ENOUGH_DATA", "UNSUPPORTED"];
  try {
    check();
  } catch (error) {
    if (!(error instanceof ForesailError && refusals.includes(error.code))) throw error;
  }
}

/** The same values on another grid, with the held-out rows around `pivot`. */
function redated(
  data: Frame,
  pivot: string,
  grid: { frequency: string; timeZone?: string },
): Frame {
  const zone = grid.timeZone ?? null;
  const frequency = new Frequency(grid.frequency);
  const middle = data.length - HELD_OUT / 2;
  const rows = data.toRows().map((row, index) => {
    const time = frequency.advance(parseTime(pivot, zone), Math.floor(index - middle), zone);
    return { ...row, [data.timeName]: new Date(time) };
  });
  // The frequency is left to be found.
  return Frame.from(rows, {
    ...optionsToRead(data),
    frequency: undefined,
    timeZone: grid.timeZone,
  });
}

function withTarget(data: Frame, valueAt: (row: number) => number): Frame {
  return data.with([[data.target ?? "", data.time.map((_, row) => valueAt(row))]]);
}
