import { type Frame, type InputOf, type ParamValues, param, warn } from "@foresail/core";
import { Events } from "@foresail/features";
import { countriesOf } from "../holiday-calendar.js";
import { groupHolidays } from "./auto-holiday/grouping.js";
import { groupingParams } from "./auto-holiday/grouping-params.js";
import { inferHolidays } from "./auto-holiday/inference.js";
import { eventTable } from "./event-table.js";
import { holidayEvents, holidayParams } from "./holidays.js";

export const eventParams = {
  ...holidayParams,
  /** Events of your own, by key. They get no windows, and replace a holiday with the same key. */
  dailyEventDfDict: param.record(eventTable).orNull(),
  /** Widens each date of every event to the offsets from 0 to this, or to 0 and those listed. */
  dailyEventNeighborImpact: Events.params.neighborImpact,
  /** Adds moved copies of every event, with effects of their own: `["7D", "-7D"]`. */
  dailyEventShiftedEffect: Events.params.shiftedEffect,
  /** Whether to choose the holidays, and the days around them, by their effect on the series. */
  autoHoliday: param.boolean().default(false).nullAsDefault(),
  /** Makes `autoHoliday` put days of like effect into a few groups. `{}` takes the defaults. */
  autoHolidayParams: groupingParams.orNull(),
};

type EventSettings = ParamValues<typeof eventParams>;
type EventInput = InputOf<typeof Events.params.events>[string];

const INDICATORS = ["is_event", "is_event_exact", "is_event_adjacent"] as const;

/** One block for the holidays and the user's own events. */
export function eventBlock(
  params: EventSettings & { readonly regressorCols: readonly string[] | null },
  history: Frame,
): Events {
  const events = chooseEvents(params, history);
  const indicators = INDICATORS.filter((name) => !params.regressorCols?.includes(name));
  return new Events({
    events: Object.fromEntries(events),
    neighborImpact: params.dailyEventNeighborImpact,
    shiftedEffect: params.dailyEventShiftedEffect,
    // A fit in which `autoHoliday` finds nothing must still give a formula its columns.
    indicators: events.length > 0 || params.autoHoliday ? indicators : [],
  });
}

/** Whether any event takes its window from `holidayPreNumDays` and `holidayPostNumDays`. */
export function usesHolidayWindows(params: EventSettings): boolean {
  const { autoHoliday, autoHolidayParams: grouping } = params;
  return autoHoliday ? grouping !== null : countriesOf(params).length > 0;
}

/** Of two events with one key, the later counts. */
function chooseEvents(params: EventSettings, history: Frame): [string, EventInput][] {
  const { autoHoliday, autoHolidayParams: grouping } = params;
  const own = new Map(
    Object.entries(params.dailyEventDfDict ?? {}).map(([key, table]) => [
      key,
      { dates: table.date, labels: table.eventName },
    ]),
  );
  if (autoHoliday && grouping) return [...groupHolidays(history, { ...params, grouping }, own)];
  if (autoHoliday) return [...inferHolidays(history, params), ...own];
  if (grouping) {
    warn("UNUSED_PARAMETER", "autoHolidayParams has no effect. Set autoHoliday to true to use it.");
  }
  return [...holidayEvents(params), ...own];
}
