import { ForesailError, type Frequency } from "@foresail/core";
import { DAY, HOUR, MINUTE, SECOND } from "@foresail/core/internal";
import type { RowsSetting } from "../settings/data-settings.js";
import type { Settings } from "../settings/job-settings.js";
import type { Span } from "../settings/span.js";

const YEAR = 365.25 * DAY;
const CALENDAR_YEARS = 10_000;

/** In milliseconds. Those of a day and a month are typical, since the clock and the calendar vary. */
export const UNIT_LENGTHS = {
  Second: SECOND,
  Minute: MINUTE,
  QuarterHour: 15 * MINUTE,
  Hour: HOUR,
  Day: DAY,
  Month: YEAR / 12,
};

/** Refuses any span that leads to no date. */
export function checkSpans({ configuration, data }: Settings, frequency: Frequency): void {
  const { predictionFrom, predictionTo, rollingWindow, rebuildingPolicy } = configuration;
  const spans = Object.entries({
    predictionFrom,
    predictionTo,
    rollingWindow,
    rebuildingPolicy: rebuildingPolicy?.time,
    inSampleRows: spanOf(data.inSampleRows),
    outOfSampleRows: spanOf(data.outOfSampleRows),
  });
  for (const { baseUnit, offset } of data.alignment?.dataUntil ?? []) {
    spans.push(["dataUntil", { baseUnit, value: offset }]);
  }
  for (const [setting, span] of spans) {
    if (!span) continue;
    const unit = span.baseUnit === "Sample" ? frequency.typicalStep : UNIT_LENGTHS[span.baseUnit];
    checkSpan(setting, span, unit);
  }
}

export function checkSpan(setting: string, { baseUnit, value }: Span, unitLength: number): void {
  if (Math.abs(value) * unitLength <= CALENDAR_YEARS * YEAR) return;
  const finding = `${setting} is ${value} of the unit ${baseUnit}, which is over ${CALENDAR_YEARS} years.`;
  throw new ForesailError("INVALID_PARAMETER", `${finding} Make it shorter.`);
}

function spanOf(rows: RowsSetting | null): Span | null {
  return rows !== null && "type" in rows ? rows : null;
}
