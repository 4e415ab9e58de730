import type { Event, EventsSettings } from "./params.js";

/** One category column of an Events block. */
export interface EventColumn {
  readonly name: string;
  /** The empty text, for days without the event, and then the labels. */
  readonly levels: readonly string[];
}

/** A column with the event whose dates it marks, and the days by which it moves them. */
interface PlacedColumn extends EventColumn {
  /** The position of the event among those of the block. */
  readonly source: number;
  readonly shift: number;
}

/** The events with their windows, and then the moved copies of all those. It has no indicators. */
export function eventColumns({ events, shiftedEffect }: EventsSettings): PlacedColumn[] {
  const stated = new Set(Object.keys(events).map(columnName));
  const isFree = ({ name }: PlacedColumn): boolean => !stated.has(name);
  const originals = Object.entries(events).flatMap(([key, event], source) => {
    const own = { name: columnName(key), levels: levelsOf(event), source, shift: 0 };
    return [own, ...windowOf(own, event).filter(isFree)];
  });
  const shifts = new Set(shiftedEffect?.map((text) => Number.parseInt(text, 10)));
  const copies = [...shifts].flatMap((days) => originals.map((each) => movedCopy(each, days)));
  return [...originals, ...copies.filter(isFree)];
}

export function levelsOf({ labels }: Event): string[] {
  return ["", ...new Set(labels ?? ["event"])];
}

/** Goes by the name, so that a window which the user spells out as an event counts too. */
export function isInWindow({ name }: EventColumn): boolean {
  return /^events_.*_(minus|plus)_/s.test(name);
}

/** What ends the name of the day that lies `offset` days after an event: `_minus_1`, `_plus_2`. */
export function windowSuffix(offset: number): string {
  if (offset === 0) return "";
  return offset < 0 ? `_minus_${-offset}` : `_plus_${offset}`;
}

function columnName(key: string): string {
  return `events_${key}`;
}

function windowOf(own: PlacedColumn, { daysBefore, daysAfter }: Event): PlacedColumn[] {
  const days: PlacedColumn[] = [];
  const dayAt = (shift: number): PlacedColumn => ({
    ...own,
    name: own.name + windowSuffix(shift),
    shift,
  });
  for (let k = 1; k <= daysBefore; k++) days.push(dayAt(-k));
  for (let k = 1; k <= daysAfter; k++) days.push(dayAt(k));
  return days;
}

function movedCopy({ name, levels, source, shift }: PlacedColumn, days: number): PlacedColumn {
  const suffix = `_${Math.abs(days)}D_${days < 0 ? "before" : "after"}`;
  return {
    name: name + suffix,
    levels: levels.map((label) => (label === "" ? label : label + suffix)),
    source,
    shift: shift + days,
  };
}
