import type { Column, Frame } from "@foresail/core";
import { unknownColumn } from "@foresail/core/internal";
import { isTimeFeature, timeFeature, timeFeatures } from "@foresail/features/internal";

/** The rows' column of this name or, if they have none, the time feature. */
export function columnOrTimeFeature(rows: Frame, name: string, origin: number): Column {
  if (rows.has(name)) return rows.column(name);
  if (isTimeFeature(name)) return timeFeature(name, rows.wallTime(), origin);
  throw unknownColumn(name, [...rows.names, ...timeFeatures]);
}
