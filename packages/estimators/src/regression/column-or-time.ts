import type { Column, Frame } from "@foresail/core";
import { isTimeFeature, timeFeature } from "@foresail/features/internal";

/** The rows' column of this name or, if they have none, the time feature. */
export function columnOrTimeFeature(rows: Frame, name: string, origin: number): Column {
  if (rows.has(name) || !isTimeFeature(name)) return rows.column(name);
  return timeFeature(name, rows.wallTime(), origin);
}
