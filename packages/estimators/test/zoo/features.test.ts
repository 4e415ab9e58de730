import { Zoo } from "@foresail/estimators";
import { expect, test } from "vitest";

const DAY = 86_400_000;
const wobble = (day: number) => (Math.abs(Math.sin(day * 12.9898) * 43_758.5453) % 1) - 0.5;
const x = (day: number) => wobble(day + 5000);
const date = (day: number) => new Date(Date.UTC(2021, 0, 4) + day * DAY);
const mean = (day: number) => (x(day) + x(day - 1) + x(day - 2)) / 3;

const signals = {
  Identity: x,
  TimeOffsets: (day: number) => x(day - 2),
  SimpleMovingAverage: mean,
  ExponentialMovingAverage: mean,
  PiecewiseLinear: (day: number) => Math.max(0, x(day)),
  RestOfWeek: (day: number) => Number(day % 7 < 5),
  DayOfWeek: (day: number) => Number(day % 7 === 2),
  Month: (day: number) => Number(date(day).getUTCMonth() < 4),
  Periodic: (day: number) => Math.sin((2 * Math.PI * day) / 7),
  Fourier: (day: number) => Math.sin((6 * Math.PI * day) / 7),
  Trend: (day: number) => day / 100,
};

test.for(Object.keys(signals) as (keyof typeof signals)[])(
  "%s is chosen on a series made for it, and only if it is listed",
  (feature) => {
    const table = Array.from({ length: 801 }, (_, day) => ({
      ts: date(day).toISOString(),
      y: day < 800 ? 50 + 10 * signals[feature](day) + wobble(day) / 10 : null,
      x: x(day),
    }));
    const [listed, omitted] = [[feature], []].map((extra) => {
      const zoo = new Zoo({
        configuration: { features: ["Intercept", ...extra], targetOffsets: "None" },
        data: { outOfSampleRows: { baseUnit: "Sample", value: 60 } },
      });
      const mae = Number(zoo.build(table).accuracies.all.outOfSample?.mae);
      return { mae, terms: zoo.summary().models[0].terms };
    });
    expect(omitted.terms).toEqual([]);
    expect(listed.mae).toBeLessThan(omitted.mae * 0.75);
  },
);
