import { ForesailError } from "../errors.js";
import {
  concatRows,
  hideTarget,
  overlay,
  readLike,
  resize,
  startingRow,
} from "../frame/combine.js";
import type { Data, Frame } from "../frame/frame.js";
import { parseFields } from "../params/fields.js";
import { Param } from "../params/param.js";
import { integer, number } from "../params/scalar-params.js";
import { defaultHorizon } from "../time/frequency-class.js";
import type { TimeInput } from "../time/timestamp.js";
import { warn } from "../warnings.js";
import { countOf } from "../wording.js";
import { splitAtOrigin, type Timeline } from "./origin.js";

export interface IntervalOptions {
  /** The share of outcomes that the bounds should hold. Null turns them off. */
  readonly coverage?: number | null;
}

export interface PredictOptions extends IntervalOptions {
  /** How many steps to forecast. By default: to the end of `future`, or the forecaster's own. */
  readonly horizon?: number;
  /** Rows after the origin with the values of the regressors. Their target is ignored. */
  readonly future?: Data;
  /** Newer rows to forecast from, without refitting. They replace the rows that they overlap. */
  readonly history?: Data;
  /** The last time whose target may be used. By default, that of the last known value. */
  readonly origin?: TimeInput;
}

export const horizonParam: Param<number> = integer({ min: 1 });
export const coverageParam: Param<number> = number({ above: 0, below: 1 });

const checkedLater = new Param({ forms: ["a value"], matches: () => true, read: () => null });

/** The rows that a call to `predict` is about. */
export interface PredictionRows {
  readonly history: Frame;
  /** The rows to forecast, from the step after the origin. Unknown values are missing. */
  readonly future: Frame;
  /** The start of `future`, as far as the user gave it and with only the columns given. */
  readonly supplied: Frame;
}

export function resolveRows(
  fitted: Timeline,
  options: PredictOptions,
  ownHorizon: number | null,
): PredictionRows {
  const { horizon: asked } = parseFields(
    {
      horizon: horizonParam.orNull(),
      coverage: coverageParam.orNull(),
      future: checkedLater.orNull(),
      history: checkedLater.orNull(),
      origin: checkedLater.orNull(),
    },
    options,
    "predict",
  );
  const { history, ahead } = resolveTimeline(fitted, options);
  const given =
    options.future === undefined ? undefined : futureRows(history, ahead, options.future);
  const horizon =
    asked ?? given?.length ?? ownHorizon ?? defaultHorizon(history.frequency, history.length);

  const supplied = (given ?? ahead).slice(0, horizon);
  const lastKnown = history.slice(-1);
  const future = resize(concatRows(lastKnown, supplied), horizon + 1).slice(1);
  return { history, future, supplied };
}

function resolveTimeline(fitted: Timeline, options: PredictOptions): Timeline {
  if (options.history === undefined && options.origin === undefined) return fitted;
  const known = concatRows(fitted.history, fitted.ahead);
  const rows = options.history === undefined ? known : withNewerRows(known, options.history);
  const timeline = splitAtOrigin(rows, options.origin);

  const [trained, origin] = [fitted.history, timeline.history].map((frame) => frame.slice(-1));
  if (origin.time[0] >= trained.time[0]) return timeline;
  throw new ForesailError(
    "INVALID_DATA",
    `The history ends at ${origin.timestamp(0)}, but the model has seen data up to ` +
      `${trained.timestamp(0)}. Give history that goes at least that far, or fit again.`,
  );
}

function withNewerRows(known: Frame, data: Data): Frame {
  const newer = readLike(data, known);
  // Without this check, a table that lacks the target would pass for rows of missing values.
  newer.targetValues();
  const gap = startingRow(known, newer) - known.length;
  if (gap > 0) {
    const added = countOf(gap, "empty row");
    warn("FILLED_GAPS", `Added ${added} between the training data and ${newer.timestamp(0)}.`);
  }
  return overlay(known, newer);
}

/** The user's future rows, from the step after the origin. */
function futureRows(history: Frame, ahead: Frame, data: Data): Frame {
  const given = hideTarget(readLike(data, history));
  const lastKnown = history.slice(-1);
  const start = startingRow(lastKnown, given);
  if (start + given.length <= 1) {
    throw new ForesailError(
      "INVALID_DATA",
      `The future rows end at ${given.timestamp(given.length - 1)}. ` +
        `Give rows after the origin, ${lastKnown.timestamp(0)}.`,
    );
  }
  if (start <= 1) return given.slice(1 - start);
  return overlay(concatRows(lastKnown, ahead), given).slice(1).select(given.names);
}
