import { ForesailError, type Frame, getLimits } from "@foresail/core";
import { concatRows, lastKnownRow, quote } from "@foresail/core/internal";
import { booleansAsNumbers } from "../../boolean-numbers.js";
import { checkIsNotTarget } from "../../regressor-columns.js";
import type { Aligned } from "../data/align.js";
import { type Dataset, prepareDataset } from "../data/dataset.js";
import type { Profile } from "../data/profiles.js";
import type { SampleType } from "../data/sample-rows.js";
import { TimeAxis } from "../data/time-axis.js";
import { checkHolidays } from "../data/used-columns.js";
import type { ModelZooSettings } from "./params.js";

/** What a dataset is made for. */
interface Purpose {
  readonly settings: ModelZooSettings;
  /** The steps ahead that situations are worked out for. */
  readonly horizon: number;
}

/** The history as a zoo learns from it, with room for the horizon. */
export function trainingData(history: Frame, purpose: Purpose): Dataset {
  return prepareDataset(alignedAt(history, history.length - 1, purpose), {
    lastRow: history.length - 1 + purpose.horizon,
    types: allInSample(history),
    imputation: null,
    standardizes: false,
  });
}

/** Every gap in the history is filled, however long, since a forecaster must give a number for each row. */
export function forecastingData(
  { history, future }: { readonly history: Frame; readonly future: Frame },
  purpose: Purpose,
  profiles: readonly Profile[],
): Dataset {
  const rows = concatRows(history, future);
  return prepareDataset(alignedAt(rows, history.length - 1, purpose), {
    lastRow: rows.length - 1,
    types: allInSample(history),
    imputation: { type: "Linear", maxLength: rows.length },
    fillsFuture: false,
    standardizes: false,
    profiles,
  });
}

export function checkPredictors(history: Frame, settings: ModelZooSettings): void {
  checkIsNotTarget(history, predictorsOf(settings), "regressorCols or holidayColumn");
}

export function checkKnownUntil(settings: ModelZooSettings): void {
  const unused = Object.keys(settings.knownUntil).find(
    (name) => !predictorsOf(settings).includes(name),
  );
  if (unused === undefined) return;
  const reason = `knownUntil names ${quote(unused)}, which is not among regressorCols. Add it there.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

function alignedAt(rows: Frame, origin: number, purpose: Purpose): Aligned {
  const { holidayColumn } = purpose.settings;
  const target = rows.target ?? "";
  const predictors = predictorsOf(purpose.settings);
  const frame = withBooleansAsNumbers(rows.select([target, ...predictors]));
  if (holidayColumn !== null) checkHolidays(holidayColumn, frame.numbers(holidayColumn));
  const last = lastKnownRow(frame, target);
  return {
    axis: new TimeAxis(frame),
    series: [{ name: "", keys: {}, frame }],
    target,
    targetSpan: { first: frame.targetValues().findIndex(Number.isFinite), last },
    origin,
    availability: new Map([
      [target, last - origin],
      ...predictors.map((name) => [name, knownRows(name, purpose)] as const),
    ]),
  };
}

/** By default, as far as any forecast reaches. Holidays are read ahead, so their true end matters. */
function knownRows(name: string, { settings, horizon }: Purpose): number {
  if (Object.hasOwn(settings.knownUntil, name)) return settings.knownUntil[name];
  return name === settings.holidayColumn ? horizon : getLimits().horizon;
}

function predictorsOf({ regressorCols, holidayColumn }: ModelZooSettings): string[] {
  const holidays = holidayColumn === null ? [] : [holidayColumn];
  return [...new Set([...(regressorCols ?? []), ...holidays])];
}

function allInSample({ length }: Frame): SampleType[] {
  return new Array<SampleType>(length).fill("inSample");
}

function withBooleansAsNumbers(frame: Frame): Frame {
  return frame.with(
    frame.entries().map(([name, column]) => [name, booleansAsNumbers(column)] as const),
  );
}
