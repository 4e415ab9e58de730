import { ForesailError, param } from "@foresail/core";
import { countOf, isPlainObject, Param, quote, quoteNames } from "@foresail/core/internal";

/** Dates with a label for each. */
type EventTable = {
  readonly date: readonly string[];
  readonly eventName: readonly string[];
};

type Cell = string | Date;
type Columns = Readonly<Record<string, readonly Cell[] | string>>;
type Row = Readonly<Record<string, Cell>>;

const DEFAULT_LABEL = "event";
const LABEL_NAMES = ["eventName", "event_name", "label"];

const date = param.time();
const label = param.string().check("not be empty", (text) => text !== "");
const dates = param.list(date);
const labels = param.list(label).or(label);
const rows = param.list(
  new Param<Row>({
    forms: ["an object with a date and a label"],
    matches: isPlainObject,
    read: (value) => value as Row,
  }),
);

const TEXT = { type: "string" };
const ONE_OR_TWO_COLUMNS = { type: "object", minProperties: 1, maxProperties: 2 };

/** A table, as columns or as rows, whose first column holds dates and whose second their labels. */
export const eventTable: Param<EventTable, Columns | readonly Row[]> = new Param({
  forms: ["a table of dates and labels, as an object of columns or a list of rows"],
  schema: () => ({
    anyOf: [
      {
        ...ONE_OR_TWO_COLUMNS,
        additionalProperties: { anyOf: [{ type: "array", items: TEXT }, TEXT] },
      },
      { type: "array", items: { ...ONE_OR_TWO_COLUMNS, additionalProperties: TEXT } },
    ],
  }),
  matches: (value) => isPlainObject(value) || Array.isArray(value),
  read(value, path) {
    const table = Array.isArray(value)
      ? readRows(rows.parse(value, path), path)
      : readColumns(value as Columns, path);
    return Object.freeze({
      date: Object.freeze(table.date),
      eventName: Object.freeze(table.eventName),
    });
  },
});

function readColumns(table: Columns, path: string): EventTable {
  const [dateName, labelName] = columnNames(table, path);
  const days = dates.parse(table[dateName], `${path}.${dateName}`);
  const given =
    labelName === undefined
      ? DEFAULT_LABEL
      : labels.parse(table[labelName], `${path}.${labelName}`);
  if (typeof given === "string") return { date: days, eventName: days.map(() => given) };
  if (given.length === days.length) return { date: days, eventName: given };
  throw new ForesailError(
    "INVALID_PARAMETER",
    `${path} has ${countOf(days.length, "date")} but ${countOf(given.length, "label")}. ` +
      "Give a label for each date, or one text for all.",
  );
}

function readRows(table: readonly Row[], path: string): EventTable {
  if (table.length === 0) return { date: [], eventName: [] };
  const names = columnNames(table[0], `${path}[0]`);
  const [dateName, labelName] = names;
  table.forEach((row, index) => {
    const stray = Object.keys(row).find((name) => !names.includes(name));
    if (stray === undefined) return;
    const reason = `${path}[${index}] has ${quote(stray)}, which the first row lacks.`;
    throw new ForesailError("INVALID_PARAMETER", `${reason} Give every row the same columns.`);
  });
  const column = (name: string, cell: Param<string, Cell> | Param<string>): string[] =>
    table.map((row, index) => cell.parse(row[name], `${path}[${index}].${name}`));
  return {
    date: column(dateName, date),
    eventName: labelName === undefined ? table.map(() => DEFAULT_LABEL) : column(labelName, label),
  };
}

function columnNames(table: object, path: string): [date: string, label?: string] {
  const names = Object.keys(table);
  if (names.length === 0 || names.length > 2) {
    const found = names.length === 0 ? "no columns" : `the columns ${quoteNames(names)}`;
    const reason = `${path} has ${found}. Give the date and then, if you like, the label.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  const [first, second] = names;
  // Some stores of JSON reorder keys, and these names leave no doubt.
  return second === "date" && LABEL_NAMES.includes(first) ? [second, first] : [first, second];
}
