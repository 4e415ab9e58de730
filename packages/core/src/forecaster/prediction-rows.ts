import { ForesailError } from "../errors.js";
import {
  concatRows,
  hideTarget,
  overlay,
  readLike,
  requireRows,
  resize,
  startingRow,
  withZerosUpTo,
} from "../frame/combine.js";
import { type Data, type Frame, layoutOf } from "../frame/frame.js";
import { checkHorizon } from "../limits.js";
import { checkOptionNames } from "../option-names.js";
import { boolean } from "../params/scalar-params.js";
import { defaultHorizon } from "../time/frequency-class.js";
import { warn } from "../warnings.js";
import { countOf } from "../wording.js";
import { splitAtOrigin, type Timeline } from "./origin.js";

import { horizonParam, PREDICT_OPTIONS, type PredictOptions } from "./predict-options.js";

const optionalHorizon = horizonParam.orNull();

/** The rows that a call to `predict` is about. */
export interface PredictionRows {
  readonly history: Frame;
  /** The rows to forecast, from the step after the origin. Unknown values are missing. */
  readonly future: Frame;
  readonly imputeFuture: boolean;
}

export function resolveRows(
  fitted: Timeline,
  options: PredictOptions,
  ownHorizon: number | null,
): PredictionRows {
  checkOptionNames("predict", options, PREDICT_OPTIONS);
  const asked = optionalHorizon.parse(options.horizon, "horizon");
  const { history, ahead } = resolveTimeline(fitted, options);
  const given =
    options.future === undefined ? undefined : futureRows(history, ahead, options.future);
  const horizon =
    asked ?? given?.length ?? ownHorizon ?? defaultHorizon(history.frequency, history.length);

  checkHorizon(horizon);
  const supplied = (given ?? ahead).slice(0, horizon);
  const lastKnown = history.slice(-1);
  const future = resize(concatRows(lastKnown, supplied), horizon + 1).slice(1);
  const imputeFuture = boolean().default(false).parse(options.imputeFuture, "imputeFuture");
  return { history, future, imputeFuture };
}

function resolveTimeline(fitted: Timeline, options: PredictOptions): Timeline {
  if (options.history === undefined && options.origin === undefined) return fitted;
  const rows =
    options.history === undefined
      ? concatRows(fitted.history, fitted.ahead)
      : withNewerRows(fitted, options.history);
  const timeline = splitAtOrigin(rows, options.origin);

  const [trained, origin] = [fitted.history, timeline.history].map((frame) => frame.slice(-1));
  if (origin.time[0] >= trained.time[0]) return timeline;
  throw new ForesailError(
    "INVALID_DATA",
    `The history ends at ${origin.timestamp(0)}, but the model has seen data up to ` +
      `${trained.timestamp(0)}. Forecast from there or later, or fit again with an earlier origin.`,
  );
}

function withNewerRows({ history, ahead }: Timeline, data: Data): Frame {
  const known = concatRows(history, ahead);
  const newer = requireRows(readLike(data, known), "The history");
  const start = startingRow(known, newer);
  // Future values of the regressors need no target. Anywhere else, a table that lacks it or calls it
  // something else would pass for rows of missing values.
  const { names } = newer;
  const isFuture = start >= history.length && names.length > 0 && names.every((x) => known.has(x));
  if (!isFuture) newer.targetValues();
  if (start > known.length && layoutOf(known).merging.absent === "zero" && hasTargetValue(newer)) {
    return overlay(withZerosUpTo(known, start), newer);
  }
  if (start > known.length) {
    const added = countOf(start - known.length, "empty row");
    warn("FILLED_GAPS", `Added ${added} between the training data and ${newer.timestamp(0)}.`);
  }
  // The future regressors that came with the training data still hold beyond the newer rows.
  const rowsPassed = start + newer.length - history.length;
  const rows = overlay(known, newer);
  return rowsPassed >= 0 && rowsPassed < ahead.length
    ? concatRows(rows, ahead.slice(rowsPassed))
    : rows;
}

function hasTargetValue(rows: Frame): boolean {
  return rows.has(rows.target ?? "") && rows.targetValues().some(Number.isFinite);
}

/** The user's future rows, from the step after the origin. */
function futureRows(history: Frame, ahead: Frame, data: Data): Frame {
  const given = hideTarget(requireRows(readLike(data, history), "The future"));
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
