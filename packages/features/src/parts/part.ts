// A part describes one derived column as plain data, so that a model can keep the few that it
// chose and compute only those.

/** A column's value `offset` rows before. A negative offset looks ahead. */
export interface ValuePart {
  readonly kind: "value";
  readonly column: string;
  readonly offset: number;
}

/** An average of a column up to `offset` rows before. */
export interface AveragePart {
  readonly kind: "movingAverage" | "exponentialAverage";
  readonly column: string;
  readonly offset: number;
  readonly window: number;
}

/** How far another part lies above or below a knot, and 0 on the other side. */
export interface HingePart {
  readonly kind: "hinge";
  readonly of: ValuePart | AveragePart;
  readonly knot: number;
  readonly side: "above" | "below";
}

/** 1 where a column of categories had this level `offset` rows before. */
export interface LevelPart {
  readonly kind: "level";
  readonly column: string;
  readonly offset: number;
  readonly level: string;
}

/** 1 on one weekday, or up to a weekday or month. Monday and January are 1. */
export interface StepPart {
  readonly kind: "weekday" | "weekdayUpTo" | "monthUpTo";
  readonly value: number;
}

export interface WavePart {
  readonly kind: "sin" | "cos";
  readonly period: "day" | "week" | "year";
  readonly harmonic: number;
}

/** The years since `origin`, a year with its fraction. */
export interface TrendPart {
  readonly kind: "trend";
  readonly origin: number;
}

export type CalendarPart = StepPart | WavePart | TrendPart;
export type Part = ValuePart | AveragePart | HingePart | LevelPart | CalendarPart;

/** What a part reads of a column, in rows before its own. */
export interface PartInput {
  readonly column: string;
  readonly nearest: number;
  /** The furthest that it needs. An exponential average also reads any earlier rows. */
  readonly furthest: number;
}

/** Null for a part that reads only the time. */
export function inputOf(part: Part): PartInput | null {
  if (part.kind === "hinge") return inputOf(part.of);
  if (!("column" in part)) return null;
  const span = "window" in part ? part.window - 1 : 0;
  return { column: part.column, nearest: part.offset, furthest: part.offset + span };
}
