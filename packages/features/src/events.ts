import {
  type Categories,
  ForesailError,
  type Frame,
  param,
  Transformer,
  type ValueOf,
} from "@foresail/core";
import { DAY, dayNumber, parseTime, quote, toWallTime } from "@foresail/core/internal";

const windowDays = param.integer({ min: 0, max: 366 }).default(0);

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

const params = {
  /** The events, by key. Each gives the column `events_<key>`. */
  events: param.record(event),
};

type Event = ValueOf<typeof event>;

/** One column of an Events block. */
export interface EventColumn {
  readonly name: string;
  /** The empty text, for days without the event, and then the labels. */
  readonly levels: readonly string[];
}

/** An event's days in order, with the level of each. */
interface EventDays {
  readonly days: Int32Array;
  readonly codes: Int32Array;
}

/** The first and last day that each row stands for. */
interface RowDays {
  readonly first: Float64Array;
  readonly last: Float64Array;
}

/**
 * A category column for each event, holding its label on the rows of its dates. A weekly or slower
 * row has the events of its whole period.
 */
export class Events extends Transformer<typeof params, EventDays[]> {
  static readonly id = "Events";
  static readonly params = params;

  get columns(): EventColumn[] {
    return Object.entries(this.params.events).flatMap(([key, each]) =>
      windowOf(key, each).map(({ name }) => ({ name, levels: levelsOf(each) })),
    );
  }

  protected override learn(): EventDays[] {
    return Object.entries(this.params.events).map(([key, each]) => eventDays(key, each));
  }

  protected apply(frame: Frame, learned: EventDays[]): Frame {
    const rows = rowDays(frame);
    const columns = new Map<string, Categories>();
    Object.entries(this.params.events).forEach(([key, each], index) => {
      const levels = levelsOf(each);
      for (const { name, shift } of windowOf(key, each)) {
        if (columns.has(name)) {
          const reason = `Two events give the column ${quote(name)}. Rename one of them.`;
          throw new ForesailError("INVALID_PARAMETER", reason);
        }
        columns.set(name, { kind: "declared", codes: mark(rows, learned[index], shift), levels });
      }
    });
    return frame.withOnly(columns);
  }
}

function levelsOf({ labels }: Event): string[] {
  return ["", ...new Set(labels ?? ["event"])];
}

function windowOf(
  key: string,
  { daysBefore, daysAfter }: Event,
): { name: string; shift: number }[] {
  const days = [{ name: `events_${key}`, shift: 0 }];
  for (let k = 1; k <= daysBefore; k++) days.push({ name: `events_${key}_minus_${k}`, shift: -k });
  for (let k = 1; k <= daysAfter; k++) days.push({ name: `events_${key}_plus_${k}`, shift: k });
  return days;
}

function eventDays(key: string, each: Event): EventDays {
  const levels = levelsOf(each);
  const codeOfDay = new Map<number, number>();
  each.dates.forEach((date, index) => {
    const day = dayNumber(parseTime(date, null));
    const code = each.labels ? levels.indexOf(each.labels[index]) : 1;
    const earlier = codeOfDay.get(day) ?? code;
    if (earlier !== code) {
      throw new ForesailError(
        "INVALID_PARAMETER",
        `The event ${quote(key)} labels ${date} both ${quote(levels[earlier])} and ` +
          `${quote(levels[code])}. Put labels that can share a date under different keys.`,
      );
    }
    codeOfDay.set(day, code);
  });
  const days = Int32Array.from(codeOfDay.keys()).sort();
  return { days, codes: days.map((day) => codeOfDay.get(day) ?? 0) };
}

function rowDays(frame: Frame): RowDays {
  const { frequency, timeZone } = frame;
  const own = frame.wallTime().map(dayNumber);
  if (frequency.shortestStep <= DAY) return { first: own, last: own };
  const neighbours = (steps: number): Float64Array =>
    frame.time.map((time) =>
      dayNumber(toWallTime(frequency.advance(time, steps, timeZone), timeZone)),
    );
  return frequency.marksPeriodEnd
    ? { first: neighbours(-1).map((day) => day + 1), last: own }
    : { first: own, last: neighbours(1).map((day) => day - 1) };
}

function mark(rows: RowDays, { days, codes }: EventDays, shift: number): Int32Array {
  const marked = new Int32Array(rows.first.length);
  let next = 0;
  for (let row = 0; row < marked.length; row++) {
    while (next < days.length && days[next] + shift < rows.first[row]) next++;
    if (next < days.length && days[next] + shift <= rows.last[row]) marked[row] = codes[next];
  }
  return marked;
}
