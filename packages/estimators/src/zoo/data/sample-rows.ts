import { ForesailError } from "@foresail/core";
import { parseTime } from "@foresail/core/internal";
import { conflict } from "../settings/conflicts.js";
import type { DataSettings, RowsSetting } from "../settings/data-settings.js";
import type { Aligned } from "./align.js";
import { backwards } from "./time-axis.js";

export type SampleType = "inSample" | "outOfSample";

/** What each row up to the origin is for, or null if nothing. */
export type SampleTypes = readonly (SampleType | null)[];

interface RowRange {
  readonly first: number;
  readonly last: number;
}

export function sampleTypes(aligned: Aligned, data: DataSettings): SampleTypes {
  const { inSampleRows, outOfSampleRows } = data;
  const types = new Array<SampleType | null>(Math.max(0, aligned.origin + 1));
  types.fill(inSampleRows === null ? "inSample" : null);
  const mark = (type: SampleType, ranges: readonly RowRange[]): void => {
    for (const { first, last } of ranges) {
      types.fill(type, Math.max(0, first), Math.max(0, last + 1));
    }
  };
  const inSample = rangesOf(aligned, inSampleRows, "inSampleRows");
  const outOfSample = rangesOf(aligned, outOfSampleRows, "outOfSampleRows");
  checkEndsByOrigin(aligned, outOfSample);

  mark("inSample", inSample);
  mark("outOfSample", outOfSample);
  // Where the two overlap, the later rows are the ones worth validating on.
  if (outOfSampleRows && "type" in outOfSampleRows && outOfSampleRows.type === "First") {
    mark("inSample", inSample);
  }
  return types;
}

function rangesOf(aligned: Aligned, rows: RowsSetting | null, setting: string): RowRange[] {
  const { axis, origin, targetSpan } = aligned;
  if (rows === null) return [];
  if ("type" in rows) {
    const { first } = targetSpan;
    if (rows.type === "First") {
      return [
        { first, last: Math.min(origin, axis.firstRowFrom(axis.timeAfter(first, rows)) - 1) },
      ];
    }
    return [{ first: axis.lastRowUpTo(axis.timeAfter(origin, backwards(rows))) + 1, last: origin }];
  }
  return rows.map(({ from, to }) => {
    const [start, end] = [from, to].map((time) => parseTime(time, axis.timeZone));
    if (start <= end) return { first: axis.firstRowFrom(start), last: axis.lastRowUpTo(end) };
    const reason = `A range of ${setting} ends at ${to}, before its start at ${from}. Swap the two.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  });
}

function checkEndsByOrigin({ origin, targetSpan }: Aligned, ranges: readonly RowRange[]): void {
  const hasLaterRecord = ({ first, last }: RowRange): boolean =>
    Math.min(last, targetSpan.last) >= Math.max(first, origin + 1);
  if (!ranges.some(hasLaterRecord)) return;
  throw conflict(
    "The alignment's lastTargetTimestamp",
    "outOfSampleRows after it",
    "End those by then.",
  );
}
