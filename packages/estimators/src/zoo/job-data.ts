import { warn } from "@foresail/core";
import { quote, type RawColumns } from "@foresail/core/internal";
import { type Aligned, align } from "./data/align.js";
import { type Dataset, prepareDataset } from "./data/dataset.js";
import type { Profile } from "./data/profiles.js";
import { type Reading, readSeries } from "./data/read-series.js";
import { sampleTypes } from "./data/sample-rows.js";
import { productionHorizon } from "./horizon.js";
import { inputsOf } from "./model-reader.js";
import type { ZooModel } from "./models.js";
import { rowsPerDay } from "./rows-per-day.js";
import type { Settings } from "./settings/job-settings.js";

export interface JobInput {
  readonly table: RawColumns;
  readonly settings: Settings;
  readonly reading: Reading;
}

/** Reads the chosen columns, and any others that some models need. */
export function readAligned(
  { table, settings, reading }: JobInput,
  models: readonly ZooModel[],
  lastKnownTime?: number,
): Aligned {
  const { data } = settings;
  const needed = models.flatMap(({ equation }) =>
    inputsOf(equation.terms).map(({ column }) => column),
  );
  const columns = data.columns && [...data.columns, ...new Set(needed)];
  const series = readSeries(table, { ...data, columns }, reading);
  return align(series, { target: reading.roles.target, alignment: data.alignment, lastKnownTime });
}

export function withChosenColumns(dataset: Dataset, { settings, reading }: JobInput): Dataset {
  const { columns } = settings.data;
  if (columns === null) return dataset;
  const chosen = [...columns, reading.roles.target, reading.roles.holiday];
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
  if (lost.length > 0 && prepared.size > 0) {
    const finding = `There is no forecast for ${lost.length} of the series, such as ${quote(lost[0].name)}`;
    warn("SERIES_FAILED", `${finding}, for want of a value among the in-sample rows.`);
  }
  if (data.outOfSampleRows !== null && !dataset.types.includes("outOfSample")) {
    warn(
      "EMPTY_FOLD",
      "No row of the table is among the outOfSampleRows, so there is nothing to score.",
    );
  }
  return dataset;
}
