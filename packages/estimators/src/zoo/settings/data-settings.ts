// The second table of TIM's configuration, and what TIM is told when a data set is uploaded. Null
// stands for a setting that was left out.

import { type ParamValues, param, type ValueOf } from "@foresail/core";
import { spanFields, TIME_UNITS, unitParam } from "./span.js";
import { word } from "./word.js";

/** A name, or a place in the table, from 1. */
const columnParam = param.string().or(param.integer({ min: 1 }));

const rowsParam = param
  .list(param.object({ from: param.time(), to: param.time() }))
  .or(param.object({ type: word("First", "Last").default("Last"), ...spanFields }));

const categoryFilterParam = param.object({
  type: word("CategoryFilter"),
  value: param.object({
    column: columnParam,
    categories: param
      .list(param.string().or(param.number()).or(param.boolean()))
      .check("name a category", (categories) => categories.length > 0),
  }),
});

export const dataParams = {
  /** The rows to learn from. By default, all that are not out of sample. */
  inSampleRows: rowsParam.orNull(),
  /** The rows to hold back and score. */
  outOfSampleRows: rowsParam.orNull(),
  /** How short gaps are filled. By default, along a line, up to six samples. */
  imputation: param
    .object({
      type: word("Linear", "LOCF", "None").default("Linear"),
      maxLength: param.integer({ min: 0 }).default(6),
    })
    .orNull(),
  /** The columns to use. By default, all. */
  columns: param.list(columnParam).orNull(),
  /** By default, the first column that is neither the time nor a group key. */
  targetColumn: columnParam.orNull(),
  /** A column that is 1 on public holidays and 0 on other days. */
  holidayColumn: columnParam.orNull(),
  /** A coarser sampling period to put the rows into. */
  timeScale: param
    .object({ baseUnit: word(...TIME_UNITS), value: param.integer({ min: 1 }) })
    .orNull(),
  /** How the target's values in one such period become one. */
  aggregation: word("Mean", "Sum", "Minimum", "Maximum").orNull(),
  /** Where the target ends, and how far after that each other column is known. */
  alignment: param
    .object({
      lastTargetTimestamp: param.time().orNull(),
      dataUntil: param
        .list(
          param.object({
            column: columnParam,
            baseUnit: unitParam,
            offset: param.integer({ min: -1e9, max: 1e9 }),
          }),
        )
        .default([]),
    })
    .orNull(),
  /** Filters of the table's rows, applied in order. */
  preprocessors: param.list(categoryFilterParam).orNull(),
  /** The time column, where it is not plain. */
  timeColumn: columnParam.orNull(),
  /** An IANA zone. Without one, timestamps are wall-clock times. */
  timeZone: param.string().orNull(),
  /** The columns that tell the series of a panel apart. */
  groupKeys: param.list(columnParam).orNull(),
};

export type DataSettings = ParamValues<typeof dataParams>;
export type ColumnReference = ValueOf<typeof columnParam>;
export type RowsSetting = ValueOf<typeof rowsParam>;
