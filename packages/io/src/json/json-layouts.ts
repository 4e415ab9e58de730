import { ForesailError } from "@foresail/core";
import { countOf, isPlainObject, quote, quoteNames } from "@foresail/core/internal";
import { isNested, UNNAMED_INDEX } from "../stored/read-columns.js";
import { columnsOfRecords, type StoredColumn } from "../stored/records.js";

type JsonObject = Record<string, unknown>;

/** Named columns, or rows of cells among which the header is yet to be found. */
type JsonTable =
  | { readonly columns: readonly StoredColumn[] }
  | { readonly rows: readonly (readonly unknown[])[] };

/** Finds the table in a JSON document. `lines` gives the line of each item of a list. */
export function findJsonTable(value: unknown, lines?: readonly number[]): JsonTable {
  if (Array.isArray(value)) return fromList(value, lines);
  if (isPlainObject(value)) return fromObject(value);
  throw noTable(`The file holds only ${quote(value)}.`);
}

function fromList(items: readonly unknown[], lines?: readonly number[]): JsonTable {
  const areRows = Array.isArray(items[0]);
  const odd = items.findIndex((item) => !(areRows ? Array.isArray(item) : isPlainObject(item)));
  if (odd >= 0) {
    const place = lines ? `Line ${lines[odd]}` : `Item ${odd + 1} of the list`;
    throw noTable(`${place} is ${quote(items[odd])}, which is no ${areRows ? "list" : "record"}.`);
  }
  if (areRows) return { rows: items as unknown[][] };
  return { columns: columnsOfRecords((items as JsonObject[]).map(flattened)) };
}

function fromObject(object: JsonObject): JsonTable {
  const { columns, data, schema } = object;
  if (Array.isArray(columns) && isListOf(data, Array.isArray)) {
    return { columns: fromSplit(columns, data, object.index) };
  }
  if (isPlainObject(schema) && Array.isArray(schema.fields) && isListOf(data, isPlainObject)) {
    return { columns: columnsOfRecords(data).map((column) => withIndexOfSchema(column, schema)) };
  }

  const entries = Object.entries(object);
  const tables = entries.filter(([, value]) => holdsTable(value));
  if (tables.length === 1) return findJsonTable(tables[0][1]);
  if (tables.length > 1) {
    const names = quoteNames(tables.map(([name]) => name));
    throw noTable(`The file has several tables, under ${names}.`);
  }
  const lists = entries.flatMap(([name, values]) =>
    Array.isArray(values) ? { name, values } : [],
  );
  if (lists.length > 0) return { columns: equallyLong(lists) };
  if (entries.every(([, value]) => isPlainObject(value))) return { columns: fromLabelled(object) };
  if (!entries.every(([key]) => isRowLabel(key))) return fromList([object]);
  // A pandas Series.
  return { columns: fromLabelled({ value: object }) };
}

/** Whether the value under a key of a wrapper is a table, as opposed to one column or details. */
function holdsTable(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0 && isNested(value[0]);
  if (!isPlainObject(value)) return false;
  const parts = Object.values(value);
  if (parts.length > 0 && parts.every(isNested)) return true;
  return parts.filter(Array.isArray).length > 1 || parts.some(holdsTable);
}

/** The `split` orient of pandas. */
function fromSplit(names: unknown[], rows: unknown[][], index: unknown): StoredColumn[] {
  const ragged = rows.findIndex((row) => row.length !== names.length);
  if (ragged >= 0) {
    const found = countOf(rows[ragged].length, "value");
    throw noTable(`Row ${ragged + 1} has ${found}, for ${countOf(names.length, "column")}.`);
  }
  const columns = names.map((name, at) => ({
    name: isNested(name) ? JSON.stringify(name) : String(name),
    values: rows.map((row) => row[at]),
  }));
  if (!Array.isArray(index)) return columns;
  return equallyLong([{ name: UNNAMED_INDEX, values: index }, ...columns]);
}

/** The `table` orient calls an unnamed index `index`. */
function withIndexOfSchema(column: StoredColumn, { primaryKey }: JsonObject): StoredColumn {
  const isIndex = column.name === "index" && [primaryKey].flat().includes("index");
  return isIndex ? { ...column, name: UNNAMED_INDEX } : column;
}

/** The `columns` and `index` orients, which differ in whether rows or columns come outermost. */
function fromLabelled(object: JsonObject): StoredColumn[] {
  const labels = Object.keys(object);
  const parts = Object.values(object) as JsonObject[];
  const inner = Object.keys(parts[0] ?? {});
  if (labels.every(isRowLabel) && !inner.every(isRowLabel)) {
    return [{ name: UNNAMED_INDEX, values: labels }, ...columnsOfRecords(parts)];
  }
  const rows = new Map<string, [string, unknown][]>();
  for (const [at, part] of parts.entries()) {
    for (const [label, value] of Object.entries(part)) {
      const cells = rows.get(label) ?? [];
      cells.push([labels[at], value]);
      rows.set(label, cells);
    }
  }
  const records = Array.from(rows.values(), (cells) => Object.fromEntries(cells));
  return [{ name: UNNAMED_INDEX, values: [...rows.keys()] }, ...columnsOfRecords(records)];
}

/** A row number or a time. */
function isRowLabel(key: string): boolean {
  return /^-?\d/.test(key);
}

/** `{ price: { open } }` gets a key `price.open`. */
function flattened(record: JsonObject): JsonObject {
  if (!Object.values(record).some(isPlainObject)) return record;
  const entries = Object.entries(record).flatMap(([key, value]): [string, unknown][] => {
    if (!isPlainObject(value)) return [[key, value]];
    return Object.entries(flattened(value)).map(([inner, cell]) => [`${key}.${inner}`, cell]);
  });
  return Object.fromEntries(entries);
}

function equallyLong(columns: StoredColumn[]): StoredColumn[] {
  const [first] = columns;
  const odd = columns.find(({ values }) => values.length !== first.values.length);
  if (!odd) return columns;
  const name = first.name === UNNAMED_INDEX ? "the index" : quote(first.name);
  throw new ForesailError(
    "INVALID_DATA",
    `Column ${quote(odd.name)} has ${countOf(odd.values.length, "value")}, but ${name} has ` +
      `${first.values.length}. Write null where a value is missing.`,
  );
}

function isListOf<Item>(value: unknown, isItem: (item: unknown) => item is Item): value is Item[] {
  return Array.isArray(value) && value.every(isItem);
}

function noTable(finding: string): ForesailError {
  const remedy = 'Save one table, such as [{"date": "2024-01-31", "sales": 12}].';
  return new ForesailError("INVALID_DATA", `${finding} ${remedy}`);
}
