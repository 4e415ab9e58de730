import { ForesailError } from "../errors.js";
import { checkOptionNames } from "../option-names.js";
import type { Declaration, ValueOf } from "../params/param.js";
import { oneOf, string } from "../params/scalar-params.js";
import { Frequency } from "../time/frequency.js";
import { checkZone } from "../time/zone.js";

/** The options that take one of some fixed words. */
export const frameChoices = {
  duplicates: oneOf("first", "last", "sum", "mean"),
  aggregation: oneOf("mean", "sum", "min", "max", "median", "first", "last"),
  absent: oneOf("missing", "zero"),
};

export type Duplicates = ValueOf<typeof frameChoices.duplicates>;
export type Aggregation = ValueOf<typeof frameChoices.aggregation>;
export type Absent = ValueOf<typeof frameChoices.absent>;

/** How to read a plain table. Whatever is left out is found from the data. */
export interface FrameOptions {
  /** The time column. */
  readonly time?: string;
  /** The column to forecast. */
  readonly target?: string;
  /** A pandas alias such as `D`, `15min` or `MS`. */
  readonly frequency?: string;
  /** An IANA zone. Without one, timestamps are wall-clock times and Dates are read in UTC. */
  readonly timeZone?: string;
  /** What to do with rows that share a timestamp. By default the first is kept, with a warning. */
  readonly duplicates?: Duplicates;
  /** A frequency whose periods irregular or finer rows are put into. */
  readonly timeScale?: string;
  /** How the target's values in one period of `timeScale` become one. By default, their mean. */
  readonly aggregation?: Aggregation;
  /** What the target is at a timestamp that has no row. By default it is missing. */
  readonly absent?: Absent;
}

export const FRAME_OPTIONS = [
  "time",
  "target",
  "frequency",
  "timeZone",
  "duplicates",
  "timeScale",
  "aggregation",
  "absent",
] as const;

/**
 * Refuses unknown options and wrong values, and returns the stated ones with each frequency under
 * its usual alias. `method` names the caller in an error.
 */
export function parseFrameOptions(method: string, given: FrameOptions): FrameOptions {
  checkOptionNames(method, given, FRAME_OPTIONS);
  const stated = FRAME_OPTIONS.filter((name) => (given[name] ?? null) !== null);
  const options: FrameOptions = Object.fromEntries(
    stated.map((name) => [name, parseOption(name, given[name])]),
  );
  const { frequency, timeScale, aggregation, timeZone } = options;
  if (timeZone !== undefined) checkZone(timeZone);
  if (aggregation !== undefined && timeScale === undefined) {
    const reason = `The aggregation ${aggregation} needs periods to work on. State a time scale.`;
    throw new ForesailError("INVALID_PARAMETER", reason, { option: "timeScale" });
  }
  if (timeScale !== undefined && frequency !== undefined && frequency !== timeScale) {
    throw new ForesailError(
      "INVALID_PARAMETER",
      `The time scale ${timeScale} is the frequency of the series, so that cannot be ` +
        `${frequency}. Leave the frequency out.`,
      { option: "frequency" },
    );
  }
  return options;
}

function parseOption(name: keyof FrameOptions, value: unknown): unknown {
  const choices: Partial<Declaration> = frameChoices;
  try {
    const text = String((choices[name] ?? string()).parse(value, `The option ${name}`));
    return name === "frequency" || name === "timeScale" ? new Frequency(text).alias : text;
  } catch (error) {
    throw error instanceof ForesailError ? error.with({ option: name }) : error;
  }
}
