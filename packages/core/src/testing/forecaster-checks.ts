import type { AnyForecaster } from "../forecaster/forecaster.js";
import type { Frame } from "../frame/frame.js";
import {
  type Checks,
  ensure,
  ensureSame,
  ensureThrows,
  fitted,
  HELD_OUT,
  optionsToRead,
  unlessUnsupported,
} from "./subject.js";

export const forecasterChecks: Checks<AnyForecaster> = {
  "forecasts the steps that follow the training rows"(subject) {
    const future = subject.data.slice(-HELD_OUT);
    const forecast = fitted(subject).predict({ future });
    ensureSame(forecast.index.time, future.time, "The forecast is for other times.");
    ensure(forecast.values.every(Number.isFinite), "A value is not finite.");
  },

  "takes plain rows as it takes a Frame"(subject) {
    const { training, data } = subject;
    const step = subject.create().fit(training.toRows(), optionsToRead(data));
    const expected = subject.output(fitted(subject), data);
    ensureSame(step.predict({ future: data.toRows() }).toRows(), expected, "The two differ.");
  },

  "never sees the target after its origin"(subject) {
    const { data, training } = subject;
    const altered = changeTarget(data, (y, row) => (row < training.length ? y : 1e6));
    const step = subject.create().fit(altered, { origin: training.time.at(-1) });
    const expected = subject.output(fitted(subject), data);
    ensureSame(subject.output(step, altered), expected, "Later values changed the forecast.");
  },

  "forecasts from newer history without refitting"(subject) {
    const { data } = subject;
    const step = fitted(subject);
    const future = data.slice(-2);
    const forecast = step.predict({ history: data.slice(0, -2), future });
    ensureSame(forecast.index.time, future.time, "The forecast does not follow the new history.");
    const fromNewRowsOnly = step.predict({ history: data.slice(-HELD_OUT, -2), future });
    ensureSame(fromNewRowsOnly.values, forecast.values, "The training rows were forgotten.");
  },

  "has one fitted value for each training row"(subject) {
    const { index } = fitted(subject).predictInSample();
    ensureSame(index.time, subject.training.time, "The fitted values are for other times.");
  },

  "refuses a floor above its cap"({ create }) {
    if (!("floor" in create().declaration)) return;
    const contradict = (): unknown => create().setParams({ floor: 2, cap: 1 });
    ensureThrows("INVALID_PARAMETER", contradict, "Call super.validate(params) in validate.");
  },

  "gives components that add up to its forecast, or says that it has none"(subject) {
    unlessUnsupported(() => {
      const step = fitted(subject);
      const { values, components } = step.predict({ future: subject.data, components: true });
      const parts = components?.names.map((name) => components.numbers(name)) ?? [];
      const addsUp = values.every((value, row) => {
        const total = parts.reduce((sum, part) => sum + part[row], 0);
        return Math.abs(total - value) <= 1e-6 * (1 + Math.abs(value));
      });
      ensure(addsUp, "The components do not add up to the forecast.");
    });
  },

  "gives ordered bounds, or says that it has none"(subject) {
    unlessUnsupported(() => {
      const { lower, upper } = fitted(subject).predict({ future: subject.data, coverage: 0.9 });
      const isOrdered = lower?.every((bound, row) => bound <= (upper?.[row] ?? NaN));
      ensure(isOrdered === true, "A lower bound is above its upper bound.");
    });
  },
};

function changeTarget(frame: Frame, change: (value: number, row: number) => number): Frame {
  return frame.mapNumbers((values, name) => (name === frame.target ? values.map(change) : values));
}
