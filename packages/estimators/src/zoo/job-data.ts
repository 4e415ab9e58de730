import { ForesailError, warn } from "@foresail/core";
import { quote, quoteNames, type RawColumns } from "@foresail/core/internal";
import { rowsPerDay } from "../rows-per-day.js";
import { type Aligned, align } from "./data/align.js";
import { type Dataset, prepareDataset } from "./data/dataset.js";
import type { Profile } from "./data/profiles.js";
import { type Reading, readSeries } from "./data/read-series.js";
import { sampleTypes } from "./data/sample-rows.js";
import { checkSpans } from "./data/spans.js";
import { knownName } from "./data/used-columns.js";
import { productionHorizon } from "./horizon.js";
import { inputsOf } from "./model-reader.js";
import type { ZooModel } from "./models.js";
import type { ColumnReference, DataSettings } from "./settings/data-settings.js";
import type { Settings } from "./settings/job-settings.js";

export interface JobInput {
  readonly table: RawColumns;
  readonly settings: Settings;
  readonly reading: Reading;
}

/** Reads the chosen columns, and any others that some models need. */
export function readAligned(
  input: JobInput,
  models: readonly ZooModel[],
  lastKnownTime?: number,
): Aligned {
  const { table, settings, reading } = input;
  checkSpans(settings, reading.schema.frequency);
  const data = byKnownNames(input);
  const inputs = models.flatMap(({ equation }) => inputsOf(equation.terms));
  const needed = [...new Set(inputs.map(({ column }) => column))];
  const columns = data.columns && [...data.columns, ...needed];
  const series = readSeries(table, { ...data, columns }, reading);
  const aligned = align(series, {
    target: reading.roles.target,
    alignment: data.alignment,
    lastKnownTime,
  });
  const absent = needed.filter((name) => !aligned.availability.has(name));
  if (absent.length > 0) {
    const finding = `The table has no values of ${quoteNames(absent)}, which some of the zoo's models read.`;
    warn("MISSING_INPUT", `${finding} Add them to forecast with those models.`);
  }
  return aligned;
}

/** The job's data settings, with its columns spelt as the zoo knows them. */
function byKnownNames({ table, settings: { data }, reading }: JobInput): DataSettings {
  const nameOf = (column: ColumnReference): string => knownName(String(column), table, reading);
  const alignment = data.alignment && {
    ...data.alignment,
    dataUntil: data.alignment.dataUntil.map((until) => ({
      ...until,
      column: nameOf(until.column),
    })),
  };
  return { ...data, alignment, columns: data.columns?.map(nameOf) ?? null };
}

export function withChosenColumns(dataset: Dataset, input: JobInput): Dataset {
  const { columns } = byKnownNames(input);
  const { target, holiday } = input.reading.roles;
  if (columns === null) return dataset;
  const chosen = [...columns, target, holiday];
  return {
    ...dataset,
    availability: new Map([...dataset.availability].filter(([name]) => chosen.includes(name))),
  };
}

export function datasetOf(
  aligned: Aligned,
  { settings, reading }: JobInput,
  profiles: readonly Profile[],
): Dataset {
  const { configuration, data } = settings;
  const { axis, origin } = aligned;
  const { to } = productionHorizon(axis, origin, configuration);
  const dataset = prepareDataset(aligned, {
    // A holiday column is read up to a day ahead.
    lastRow: origin + to + rowsPerDay(axis.frequency),
    types: sampleTypes(aligned, data),
    imputation: data.imputation,
    standardizes: reading.roles.groupKeys.length > 0 && configuration.normalization !== false,
    profiles,
  });
  const prepared = new Set(dataset.series.map(({ name }) => name));
  const lost = aligned.series.filter(({ name }) => !prepared.has(name));
  // A first build has its own error for a table with nothing to learn from.
  if (lost.length > 0 && (prepared.size > 0 || profiles.length > 0)) {
    const finding = `There is no forecast for ${lost.length} of the series, such as ${quote(lost[0].name)}`;
    const message = `${finding}, for want of a value among the in-sample rows.`;
    if (prepared.size === 0) {
      throw new ForesailError("NOT_ENOUGH_DATA", `${message} Give each new series some.`);
    }
    warn("SERIES_FAILED", message);
  }
  if (data.outOfSampleRows !== null && !dataset.types.includes("outOfSample")) {
    warn(
      "EMPTY_FOLD",
      "No row of the table is among the outOfSampleRows, so there is nothing to score.",
    );
  }
  return dataset;
}
