/** One day of one holiday. */
export interface DayOff {
  /** Counted from 1970-01-01. */
  readonly day: number;
  readonly name: string;
}
