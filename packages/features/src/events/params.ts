import { type ParamValues, param, type ValueOf } from "@foresail/core";

const windowDays = param.integer({ min: 0, max: 366 }).default(0);
const dayOffset = param.integer({ min: -366, max: 366 });
const dayShift = param
  .string()
  .check('be a number of days other than 0, such as "7D" or "-7D"', (text) =>
    /^[+-]?[1-9]\d{0,4}D$/.test(text),
  );

const event = param
  .object({
    /** The days of the event, in the training period and in the future. */
    dates: param.list(param.time()),
    /** A label for each date; each distinct label has its own effect. By default all are `event`. */
    labels: param.list(param.string().check("not be empty", (label) => label !== "")).orNull(),
    /** Adds the events `<key>_minus_1` and so on, for this many days before each date. */
    daysBefore: windowDays,
    /** Adds the events `<key>_plus_1` and so on, for this many days after each date. */
    daysAfter: windowDays,
  })
  .check("have one label for each date", ({ dates, labels }) =>
    labels === null ? true : labels.length === dates.length,
  );

export const eventsParams = {
  /** The events, by key. Each gives the column `events_<key>`. */
  events: param.record(event),
  /** Widens each date, in its own column, to the offsets from 0 to this, or to 0 and those listed. */
  neighborImpact: dayOffset.or(param.list(dayOffset)).orNull(),
  /** Adds a moved copy of every column for each of these: `7D` gives `<key>_7D_after`. */
  shiftedEffect: param.list(dayShift).orNull(),
  /** The 0/1 columns to add: for any event, for those outside a window, and for those in one. */
  indicators: param
    .list(param.oneOf("is_event", "is_event_exact", "is_event_adjacent"))
    .default([]),
};

export type Event = ValueOf<typeof event>;
export type EventsSettings = ParamValues<typeof eventsParams>;
