import { type ErrorCode, ForesailError, messageOf } from "../errors.js";
import { suggest } from "../nearest-names.js";
import { collectWarnings, type Warning, warn } from "../warnings.js";
import { quote } from "../wording.js";
import type { SeriesId } from "./groups.js";

/** Why one series has no result of its own. */
export interface SeriesFailure {
  readonly series: string;
  readonly code: ErrorCode;
  readonly message: string;
  /** The option that settles it, if there is one. */
  readonly option?: string;
}

interface Tally {
  readonly series: string;
  readonly message: string;
  count: number;
}

/** Gathers what goes wrong in many series, so that none stops the others or floods the warnings. */
export class SeriesLog {
  readonly failures: SeriesFailure[] = [];
  readonly #warningsByCode = new Map<string, Tally>();

  /** Returns undefined if the work fails. */
  attempt<Result>(series: string, work: () => Result): Result | undefined {
    try {
      const { value, warnings } = collectWarnings(work);
      this.addWarnings(series, warnings);
      return value;
    } catch (error) {
      this.failures.push(failureOf(series, error));
      return undefined;
    }
  }

  addWarnings(series: string, warnings: readonly Warning[]): void {
    const firstOfEachKind = new Map(warnings.toReversed().map((each) => [each.code, each.message]));
    for (const [code, message] of firstOfEachKind) {
      const tally = this.#warningsByCode.get(code);
      if (tally) tally.count++;
      else this.#warningsByCode.set(code, { series, message, count: 1 });
    }
  }

  /** Raises one warning of each kind, which says how many series it is about. */
  raiseWarnings(): void {
    for (const [code, tally] of this.#warningsByCode) warn(code, `In ${describe(tally)}`);
  }
}

export function failureOf(series: string, error: unknown): SeriesFailure {
  if (!(error instanceof ForesailError)) {
    return { series, code: "STEP_FAILED", message: messageOf(error) };
  }
  const { code, option } = error;
  return { series, code, message: error.with({ option: undefined }).message, option };
}

/** `outcome` starts the message, as in `There is no forecast for`. */
export function warnOfFailures(
  code: string,
  outcome: string,
  failures: readonly SeriesFailure[],
): void {
  if (failures.length === 0) return;
  warn(code, `${outcome} ${describe({ ...failures[0], count: failures.length })}`);
}

export function warnOfFallback(failures: readonly SeriesFailure[]): void {
  warnOfFailures("SERIES_FELL_BACK", "The fallback stands in for", failures);
}

export function everySeriesFailed(failures: readonly SeriesFailure[]): ForesailError {
  const [{ series, code, message, option }] = failures;
  return new ForesailError(code, `Every series failed. In ${quote(series)}: ${message}`, {
    option,
  });
}

/** The error for asking after a series that failed, or that there never was. */
export function noResult(
  name: string,
  known: readonly SeriesId[],
  failures: readonly SeriesFailure[],
): ForesailError {
  const failure = failures.find(({ series }) => series === name);
  if (failure) return new ForesailError(failure.code, `In ${describe({ ...failure, count: 1 })}`);
  const names = known.map((series) => series.name);
  const reason = `There is no series ${quote(name)}. ${suggest(name, names)}`;
  return new ForesailError("UNKNOWN_NAME", reason);
}

function describe({ series, message, count }: Tally): string {
  return `${nameSeries(series, count)}: ${message}`;
}

/** `series "a"`, or `3 series, such as "a"`. */
export function nameSeries(first: string, count: number): string {
  return `${count === 1 ? "series" : `${count} series, such as`} ${quote(first)}`;
}
