import { type Column, type Frame, isNumeric } from "@foresail/core";
import {
  concatRows,
  lastKnownRow,
  resize,
  type SeriesId,
  timeOfDay,
} from "@foresail/core/internal";
import { NullTransformer } from "@foresail/transformers";
import { KnownValues } from "../known-values.js";
import type { DataSettings } from "../settings/data-settings.js";
import type { Aligned } from "./align.js";
import { type Profile, profileOf } from "./profiles.js";
import type { NamedSeries } from "./read-series.js";
import type { SampleTypes } from "./sample-rows.js";

/** One series, ready for models to learn from and to read. */
export interface ZooSeries extends SeriesId {
  readonly known: KnownValues;
  readonly profile: Profile;
  /** The target as the table has it. */
  readonly actual: Float64Array;
  /** The target as models see it: scaled, cut at the origin, and with no gap filled. */
  readonly scaled: Float64Array;
  /** The rows of its first and last value. */
  readonly first: number;
  readonly last: number;
}

export interface Dataset extends Omit<Aligned, "series"> {
  readonly series: readonly ZooSeries[];
  /** The rows of every series, without columns. */
  readonly timeline: Frame;
  /** For each row, the milliseconds since midnight on the series' clock. */
  readonly dayTimes: Float64Array;
  readonly types: SampleTypes;
}

interface Preparation {
  /** The last row that is to be forecast or read. */
  readonly lastRow: number;
  readonly types: SampleTypes;
  readonly imputation: DataSettings["imputation"];
  /** Whether gaps after the origin are filled too. By default they are. */
  readonly fillsFuture?: boolean;
  readonly standardizes: boolean;
  /** The profiles that a zoo's models were built with, which must go on being used. */
  readonly profiles?: readonly Profile[];
}

/** A series with no profile and no in-sample value is left out. */
export function prepareDataset(aligned: Aligned, preparation: Preparation): Dataset {
  const { lastRow, types, standardizes } = preparation;
  const timeline = resize(aligned.series[0].frame.select([]), Math.max(1, lastRow + 1));
  const saved = new Map(preparation.profiles?.map((profile) => [profile.name, profile]));
  const series = aligned.series.flatMap((each) => {
    const frame = resize(each.frame, timeline.length);
    const values = inSampleValues(cutAtEnds(frame.select([aligned.target]), aligned), types);
    const profile =
      saved.get(each.name) ?? (values.length > 0 && profileOf(each.name, values, standardizes));
    return profile ? prepareSeries({ ...each, frame }, profile, { aligned, preparation }) : [];
  });
  return { ...aligned, series, timeline, dayTimes: timeline.wallTime().map(timeOfDay), types };
}

export function inSampleValues(frame: Frame, types: SampleTypes): number[] {
  return [...frame.targetValues()].filter(
    (value, row) => types[row] === "inSample" && !Number.isNaN(value),
  );
}

function prepareSeries(
  { name, keys, frame }: NamedSeries,
  profile: Profile,
  { aligned, preparation }: { readonly aligned: Aligned; readonly preparation: Preparation },
): ZooSeries {
  const actual = frame.targetValues();
  const scaled = actual.map((value) => (value - profile.center) / profile.spread);
  const observed = cutAtEnds(frame.with([[aligned.target, scaled]]), aligned);
  const filled = fillGaps(observed, preparation.imputation);
  const past = aligned.origin + 1;
  const readable =
    preparation.fillsFuture === false
      ? concatRows(filled.slice(0, past), observed.slice(past))
      : filled;
  return {
    name,
    keys,
    known: new KnownValues(readable, observed),
    profile,
    actual,
    scaled: observed.targetValues(),
    first: actual.findIndex(Number.isFinite),
    last: lastKnownRow(frame, aligned.target),
  };
}

/** Blanks what is not yet known at the origin. */
function cutAtEnds(frame: Frame, { origin, availability }: Aligned): Frame {
  const cut = frame.entries().map(([name, column]) => {
    const length = origin + 1 + (availability.get(name) ?? 0);
    return [name, blankFrom(column, Math.max(0, length))] as const;
  });
  return frame.with(cut);
}

function blankFrom(column: Column, row: number): Column {
  if (isNumeric(column)) return column.slice().fill(NaN, row);
  return { ...column, codes: column.codes.slice().fill(-1, row) };
}

function fillGaps(frame: Frame, imputation: DataSettings["imputation"]): Frame {
  const { type = "Linear", maxLength = 6 } = imputation ?? {};
  if (type === "None" || maxLength === 0) return frame;
  const imputeParams = {
    method: type === "LOCF" ? "pad" : "linear",
    maxGap: maxLength,
    limitArea: "inside",
  } as const;
  return new NullTransformer({ imputeAll: false, maxFrac: 1, imputeParams }).fitTransform(frame);
}
