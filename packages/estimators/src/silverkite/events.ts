import { type Frame, type InputOf, type ParamValues, param } from "@foresail/core";
import { Events } from "@foresail/features";
import { holidayEvents, holidayParams } from "./holidays.js";

const eventTable = param.object({
  /** The days of the event, in the training period and in the future. */
  date: param.list(param.time()),
  /** A label for each date, or one for all. Each distinct label has its own effect. */
  eventName: param.list(param.string()).or(param.string()).default("event").alsoCalled("label"),
});

export const eventParams = {
  ...holidayParams,
  /** Events of your own, by key. They get no windows, and replace a holiday with the same key. */
  dailyEventDfDict: param.record(eventTable).orNull(),
};

type EventInput = InputOf<typeof Events.params.events>[string];

/** One block for the holidays and the user's own events. */
export function eventBlock(params: ParamValues<typeof eventParams>, _history: Frame): Events {
  const events = new Map<string, EventInput>(holidayEvents(params));
  for (const [key, { date, eventName }] of Object.entries(params.dailyEventDfDict ?? {})) {
    const labels = typeof eventName === "string" ? date.map(() => eventName) : eventName;
    events.set(key, { dates: date, labels });
  }
  return new Events({ events: Object.fromEntries(events) });
}
