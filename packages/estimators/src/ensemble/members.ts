import {
  type AnyForecaster,
  type Forecast,
  type ForecastRequest,
  ForesailError,
  type Frame,
  type InSampleRequest,
  warn,
} from "@foresail/core";
import { collectWarnings, inStep, quote } from "@foresail/core/internal";
import { predictInner, withComponentsIfAny } from "../inner-forecaster.js";

export type Member = readonly [name: string, forecaster: AnyForecaster];

/** Does some work with each member, and gives the results by name, less those that were dropped. */
export function withEachMember<Result>(
  members: readonly Member[],
  onError: "throw" | "drop",
  work: (forecaster: AnyForecaster) => Result,
): Map<string, Result> {
  const results = new Map<string, Result>();
  const failures: ForesailError[] = [];
  for (const [name, forecaster] of members) {
    try {
      const result = inMember(name, () => work(forecaster));
      results.set(name, result);
    } catch (error) {
      if (onError === "throw" || !(error instanceof ForesailError)) throw error;
      failures.push(error);
      warn("MEMBER_DROPPED", `The ensemble goes on without ${quote(name)}. ${error.message}`);
    }
  }
  if (results.size === 0) throw allFailed(failures);
  return results;
}

/** A member's part in a request. It has components only if they are wanted and it has any. */
export function predictMember(
  [name, forecaster]: Member,
  request: ForecastRequest | InSampleRequest,
): Forecast {
  return inMember(name, () => {
    const forecast = withComponentsIfAny(request, (each) => predictInner(forecaster, each));
    checkRows(forecast, rowsOf(request));
    return forecast;
  });
}

export function rowsOf(request: ForecastRequest | InSampleRequest): Frame {
  return "future" in request ? request.future : request.history;
}

/** Puts the member's name on whatever error or warning comes of `work`. */
function inMember<Result>(name: string, work: () => Result): Result {
  const { value, warnings } = collectWarnings(() => inStep(name, work));
  for (const { code, message } of warnings) warn(code, `In step ${name}: ${message}`);
  return value;
}

function checkRows({ index }: Forecast, rows: Frame): void {
  if (index.length === rows.length && index.time.every((x, row) => x === rows.time[row])) return;
  throw new ForesailError(
    "STEP_FAILED",
    "A member of an ensemble must keep the rows. Move the step that changes them before the ensemble.",
  );
}

function allFailed(failures: readonly ForesailError[]): ForesailError {
  const [{ code }] = failures;
  const causes = failures.map(({ message }) => message);
  return new ForesailError(
    failures.every((failure) => failure.code === code) ? code : "STEP_FAILED",
    ["No member of the ensemble is left.", ...causes].join("\n  "),
    { cause: new AggregateError(failures) },
  );
}
