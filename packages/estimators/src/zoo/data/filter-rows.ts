import { ForesailError } from "@foresail/core";
import { quote, type RawColumns, requireColumn } from "@foresail/core/internal";
import { CategoryFilter } from "@foresail/transformers";
import type { DataSettings } from "../settings/data-settings.js";

/** Applies the category filters. They come before the grid, on which a long table's rows would collide. */
export function filterRows(table: RawColumns, { preprocessors }: DataSettings): RawColumns {
  return (preprocessors ?? []).reduce((rest, { value }) => rowsIn(rest, value), table);
}

type Filter = NonNullable<DataSettings["preprocessors"]>[number]["value"];

function rowsIn(table: RawColumns, { column: stated, categories }: Filter): RawColumns {
  const column = requireColumn(String(stated), [...table.keys()], "data.preprocessors");
  const filter = new CategoryFilter({ column, categories });
  const isKept = Array.from(table.get(column) ?? [], (cell) => filter.keeps(cell));
  if (!isKept.includes(true)) {
    const finding = `No row has any of ${quote(categories)} in column ${quote(column)}.`;
    throw new ForesailError("NOT_ENOUGH_DATA", `${finding} Correct the CategoryFilter.`);
  }
  const kept = (cells: ArrayLike<unknown>): unknown[] =>
    Array.from(cells).filter((_, row) => isKept[row]);
  return new Map([...table].map(([name, cells]) => [name, kept(cells)]));
}
