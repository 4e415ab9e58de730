import { ForesailError } from "@foresail/core";
import { quote, type RawColumns, requireColumn } from "@foresail/core/internal";
import { CategoryFilter } from "@foresail/transformers";
import type { DataSettings } from "../settings/data-settings.js";

/** Applies the category filters. They come before the grid, on which a long table's rows would collide. */
export function filterRows(table: RawColumns, { preprocessors }: DataSettings): RawColumns {
  return (preprocessors ?? []).reduce((rest, { value }) => {
    const column = requireColumn(String(value.column), [...rest.keys()], "data.preprocessors");
    const filter = new CategoryFilter({ column, categories: value.categories });
    const isKept = Array.from(rest.get(column) ?? [], (cell) => filter.keeps(cell));
    if (!isKept.includes(true)) {
      const finding = `No row has any of ${quote(value.categories)} in column ${quote(column)}.`;
      throw new ForesailError("NOT_ENOUGH_DATA", `${finding} Correct the CategoryFilter.`);
    }
    return new Map(
      [...rest].map(([name, cells]) => [name, Array.from(cells).filter((_, row) => isKept[row])]),
    );
  }, table);
}
