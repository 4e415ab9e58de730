import {
  type Cell,
  ForesailError,
  type Frame,
  param,
  Transformer,
  type ValueOf,
} from "@foresail/core";
import { isDecimal, parseIso, parseTime, quote, unknownColumn } from "@foresail/core/internal";
import { cellParam } from "./cell-param.js";

const anomalyInfo = param.object({
  /** The column to change. */
  valueCol: param.string(),
  /** One interval in each row. */
  anomalyDf: param.table(),
  /** The table's column with the first time of each interval. */
  startTimeCol: param.string().default("start_time"),
  /** The one with the last time, which is included. A bare date means its midnight. */
  endTimeCol: param.string().default("end_time"),
  /** The one with the amount. Where there is none, the values become missing. */
  adjustmentDeltaCol: param.string().orNull(),
  adjustmentMethod: param.oneOf("add", "subtract").default("add"),
  /** Use only the rows that have one of the given values in each of these columns. */
  filterByDict: param.record(cellParam.or(param.list(cellParam))).orNull(),
  /** Use only the rows in which this column equals `valueCol`. */
  filterByValueCol: param.string().orNull(),
});

const params = {
  /** The known anomalies: one description or several, which apply in order. */
  anomalyInfo: anomalyInfo.or(param.list(anomalyInfo)).default([]),
};

type AnomalyInfo = ValueOf<typeof anomalyInfo>;

interface Adjustment {
  readonly column: string;
  readonly start: number;
  readonly end: number;
  /** NaN blanks the values. */
  readonly amount: number;
}

/** Corrects or blanks the values in known intervals, such as outages. Overlapping amounts add up. */
export class AnomalyTransformer extends Transformer<typeof params, Adjustment[]> {
  static readonly id = "AnomalyTransformer";
  static readonly params = params;

  protected override learn(frame: Frame): Adjustment[] {
    return [this.params.anomalyInfo].flat().flatMap((info) => adjustmentsOf(info, frame));
  }

  protected apply(frame: Frame, adjustments: Adjustment[]): Frame {
    return frame.mapNumbers((values, name) => {
      const own = adjustments.filter(({ column }) => column === name);
      if (own.length === 0) return values;
      const adjusted = values.slice();
      for (const { start, end, amount } of own) {
        frame.time.forEach((time, row) => {
          if (time >= start && time <= end) adjusted[row] += amount;
        });
      }
      return adjusted;
    });
  }
}

function adjustmentsOf(info: AnomalyInfo, frame: Frame): Adjustment[] {
  // This throws if the column is absent or holds categories.
  frame.numbers(info.valueCol);
  return chosenRows(info).map((row) => {
    const [start, end] = [info.startTimeCol, info.endTimeCol].map((name) => {
      const text = cellsOf(info, name)[row];
      if (typeof text === "string" && parseIso(text)) return parseTime(text, frame.timeZone);
      throw badRow(row, `has ${quote(text)} in ${quote(name)}. Write a time like 2024-01-31.`);
    });
    if (end < start) throw badRow(row, "ends before it starts. Swap its times.");
    return { column: info.valueCol, start, end, amount: amountOf(info, row) };
  });
}

function chosenRows(info: AnomalyInfo): number[] {
  const filters = Object.entries(info.filterByDict ?? {});
  if (info.filterByValueCol !== null) filters.push([info.filterByValueCol, info.valueCol]);
  const [anyColumn = []] = Object.values(info.anomalyDf);
  return [...anyColumn.keys()].filter((row) =>
    filters.every(([name, wanted]) => [wanted].flat().some((x) => x === cellsOf(info, name)[row])),
  );
}

function amountOf(info: AnomalyInfo, row: number): number {
  const name = info.adjustmentDeltaCol;
  const amount = name === null ? null : cellsOf(info, name)[row];
  if (amount === null) return NaN;
  if (isDecimal(String(amount))) return Number(amount) * (info.adjustmentMethod === "add" ? 1 : -1);
  throw badRow(row, `has ${quote(amount)} in ${quote(name)}. Give a number, or leave it empty.`);
}

function cellsOf({ anomalyDf }: AnomalyInfo, name: string): readonly Cell[] {
  if (Object.hasOwn(anomalyDf, name)) return anomalyDf[name];
  const { reason } = unknownColumn(name, Object.keys(anomalyDf));
  throw new ForesailError("UNKNOWN_COLUMN", `In anomalyDf: ${reason}`);
}

function badRow(row: number, finding: string): ForesailError {
  return new ForesailError("INVALID_PARAMETER", `Row ${row + 1} of anomalyDf ${finding}`);
}
