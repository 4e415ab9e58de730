import type { Scale } from "./axes.js";

/** The rows in one column of pixels that hold its least and greatest values: -1 if it has none. */
interface PixelColumn {
  readonly lowest: number;
  readonly highest: number;
}

/** Keeps all that the eye could see of a long series: no spike is lost, and no gap of a pixel. */
export function thin(x: Float64Array, values: Float64Array, scale: Scale): PixelColumn[] {
  const columns: { lowest: number; highest: number }[] = [];
  let [pixel, column] = [NaN, { lowest: -1, highest: -1 }];
  for (let row = 0; row < x.length; row++) {
    const own = Math.floor(scale(x[row]));
    if (own !== pixel) {
      [pixel, column] = [own, { lowest: -1, highest: -1 }];
      columns.push(column);
    }
    const value = values[row];
    if (!Number.isFinite(value)) continue;
    if (column.lowest < 0 || value < values[column.lowest]) column.lowest = row;
    if (column.highest < 0 || value > values[column.highest]) column.highest = row;
  }
  return columns;
}
