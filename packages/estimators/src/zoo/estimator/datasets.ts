import { ForesailError, type Frame, getLimits, isNumeric } from "@foresail/core";
import { concatRows, quote } from "@foresail/core/internal";
import { lastKnownRow } from "../data/align.js";
import { type Dataset, type Preparation, prepareDataset } from "../data/dataset.js";
import type { SampleType } from "../data/sample-rows.js";
import { TimeAxis } from "../data/time-axis.js";
import type { ModelZooSettings } from "./params.js";

/** The history as a zoo learns from it, with room for `steps` more rows. */
export function trainingData(history: Frame, settings: ModelZooSettings, steps: number): Dataset {
  return datasetOf(history, history.length - 1, {
    settings,
    lastRow: history.length - 1 + steps,
    imputation: null,
  });
}

/** Every gap is filled, however long, since a forecaster must give a number for each row. */
export function forecastingData(
  { history, future }: { readonly history: Frame; readonly future: Frame },
  settings: ModelZooSettings,
  profiles: Preparation["profiles"],
): Dataset {
  const rows = concatRows(history, future);
  const imputation = { type: "Linear", maxLength: rows.length } as const;
  return datasetOf(rows, history.length - 1, {
    settings,
    lastRow: rows.length - 1,
    imputation,
    profiles,
  });
}

interface Making extends Pick<Preparation, "lastRow" | "imputation" | "profiles"> {
  readonly settings: ModelZooSettings;
}

function datasetOf(rows: Frame, origin: number, { settings, ...preparation }: Making): Dataset {
  const target = rows.target ?? "";
  const predictors = predictorsOf(settings).filter((name) => name !== target);
  const frame = withBooleansAsNumbers(rows.select([target, ...predictors]));
  const last = lastKnownRow(frame, target);
  const availability = new Map([
    [target, last - origin],
    ...predictors.map((name) => [name, knownRows(name, settings)] as const),
  ]);
  const aligned = {
    axis: new TimeAxis(frame),
    series: [{ name: "", keys: {}, frame }],
    target,
    targetSpan: { first: frame.targetValues().findIndex(Number.isFinite), last },
    origin,
    availability,
  };
  const types = new Array<SampleType>(origin + 1).fill("inSample");
  return prepareDataset(aligned, { ...preparation, types, standardizes: false });
}

/** By default, further than any forecast reaches. */
function knownRows(name: string, { knownUntil }: ModelZooSettings): number {
  return Object.hasOwn(knownUntil, name) ? knownUntil[name] : getLimits().horizon;
}

function predictorsOf({ regressorCols, holidayColumn }: ModelZooSettings): string[] {
  return [
    ...new Set([...(regressorCols ?? []), ...(holidayColumn === null ? [] : [holidayColumn])]),
  ];
}

export function checkKnownUntil(settings: ModelZooSettings): void {
  const unused = Object.keys(settings.knownUntil).find(
    (name) => !predictorsOf(settings).includes(name),
  );
  if (unused === undefined) return;
  const reason = `knownUntil names ${quote(unused)}, which is not among regressorCols. Add it there.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

function withBooleansAsNumbers(frame: Frame): Frame {
  const converted = frame.entries().flatMap(([name, column]) => {
    if (isNumeric(column) || column.kind !== "boolean") return [];
    return [[name, Float64Array.from(column.codes, (code) => (code < 0 ? NaN : code))] as const];
  });
  return frame.with(converted);
}
