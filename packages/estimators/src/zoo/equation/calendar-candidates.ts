import { DAY } from "@foresail/core/internal";
import { type CalendarPart, timeOrigin } from "@foresail/features/internal";
import type { EquationRequest, Feature } from "./request.js";
import type { Sample } from "./sample.js";

const PERIODS = { day: DAY, week: 7 * DAY, year: 365 * DAY } as const;
const HARMONICS = { Periodic: 2, Fourier: 6 };
/** How many of its cycles the rows must span before a wave is offered. */
const FEWEST_CYCLES = 0.95;

/** The candidates that read only the time. */
export function calendarCandidates(sample: Sample, request: EquationRequest): CalendarPart[] {
  const { features } = request.settings;
  const step = sample.frame.frequency.typicalStep;
  const steps = (
    feature: Feature,
    kind: "weekday" | "weekdayUpTo" | "monthUpTo",
    count: number,
  ): CalendarPart[] =>
    features.has(feature) ? range(1, count).map((value) => ({ kind, value })) : [];
  const hasWeekdays = step < PERIODS.week;
  return [
    ...(hasWeekdays ? steps("RestOfWeek", "weekdayUpTo", 6) : []),
    ...(hasWeekdays ? steps("DayOfWeek", "weekday", 7) : []),
    ...(step < PERIODS.year ? steps("Month", "monthUpTo", 11) : []),
    ...waveCandidates(sample, request),
    ...(features.has("Trend")
      ? [{ kind: "trend", origin: timeOrigin(sample.frame) } as const]
      : []),
  ];
}

function waveCandidates(sample: Sample, request: EquationRequest): CalendarPart[] {
  const { features } = request.settings;
  const feature = (["Fourier", "Periodic"] as const).find((name) => features.has(name));
  if (!feature) return [];
  const step = sample.frame.frequency.typicalStep;
  const times = sample.times().sort();
  const span = times[times.length - 1] - times[0] + step;
  const periods = request.hasTimeOfDay
    ? (["week", "year"] as const)
    : (["day", "week", "year"] as const);
  return periods
    .filter((period) => span >= FEWEST_CYCLES * PERIODS[period])
    .flatMap((period) =>
      range(1, HARMONICS[feature])
        .filter((harmonic) => PERIODS[period] / harmonic > 2 * step)
        .flatMap((harmonic): CalendarPart[] => [
          { kind: "sin", period, harmonic },
          { kind: "cos", period, harmonic },
        ]),
    );
}

/** `count` whole numbers, from `first` up. */
export function range(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => first + i);
}
