import { rowsPerDay } from "../rows-per-day.js";
import type { Dataset } from "./data/dataset.js";
import type { Offsets } from "./known-values.js";
import type { Slot } from "./schedule.js";
import type { OffsetMode, Rules } from "./settings/rules.js";

/** With Combined offsets, the steps of this many days get the closest ones. */
const CLOSE_DAYS = 2;

/** What a model is built for. Forecasts in one situation share a model. */
export interface Situation {
  /** The time of day of the forecast, in milliseconds, or null without a daily cycle. */
  readonly dayTime: number | null;
  /** For each column that may be used, the closest offset at which it is known. */
  readonly offsets: readonly (readonly [column: string, offset: number])[];
}

export interface Situating {
  readonly dataset: Pick<Dataset, "axis" | "availability" | "dayTimes">;
  readonly rules: Rules;
  readonly dailyCycle: boolean;
}

export function situationOf(
  slot: Omit<Slot, "type" | "from">,
  { dataset, rules, dailyCycle }: Situating,
): Situation {
  const perDay = rowsPerDay(dataset.axis.frequency);
  const offsets = [...dataset.availability].flatMap(([column, known]) => {
    const mode = column === rules.target ? rules.targetOffsets : rules.predictorOffsets;
    if (mode === "None") return [];
    const distance = sharedStep(mode, slot, perDay) - known;
    const offset =
      column === rules.holidayColumn
        ? holidayOffset(distance, perDay, rules)
        : usableOffset(distance, rules);
    return offset === null ? [] : [[column, offset] as const];
  });
  return { dayTime: dailyCycle ? dataset.dayTimes[slot.origin + slot.step] : null, offsets };
}

/** A text that is equal for equal situations, in whatever order a table has its columns. */
export function keyOf({ dayTime, offsets }: Situation): string {
  return JSON.stringify([dayTime, offsets.map(String).sort()]);
}

/** How far back each column is known, as it stands and before any steps share their offsets. */
export function offsetsAt(step: number, { availability }: Pick<Dataset, "availability">): Offsets {
  return new Map([...availability].map(([column, known]) => [column, step - known]));
}

/** The step whose offsets a slot takes: its own, or the furthest of its day. */
function sharedStep(
  mode: OffsetMode,
  { step, to }: Pick<Slot, "step" | "to">,
  perDay: number,
): number {
  const isClose = mode === "Close" || (mode === "Combined" && step <= CLOSE_DAYS * perDay);
  return isClose ? step : Math.min(to, Math.ceil(step / perDay) * perDay);
}

function usableOffset(distance: number, rules: Rules): number | null {
  const offset = Math.max(0, distance);
  return offset <= rules.furthestOffset(offset) ? offset : null;
}

/** Holidays are read only on the day, and a day either side. */
function holidayOffset(distance: number, perDay: number, rules: Rules): number | null {
  if (!rules.features.has("PublicHolidays")) return null;
  return [-perDay, 0, perDay].find((offset) => distance <= offset) ?? null;
}
