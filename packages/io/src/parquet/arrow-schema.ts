import { type Field, Table, Type, tableToIPC } from "@uwdata/flechette";
import type { KeyValue } from "hyparquet";
import { decodeArrow } from "../arrow/read-arrow.js";

// Parquet has no time zones. Writers that have keep them in an Arrow schema, under this key.
const ARROW_SCHEMA = "ARROW:schema";

interface PandasMetadata {
  readonly columns?: { name: string; field_name?: string; metadata?: { timezone?: unknown } }[];
}

/** The zones of columns by name, from the schema of Arrow or else the notes of pandas. */
export function statedZones(metadata: readonly KeyValue[]): Map<string, string> {
  const under = (wanted: string): string | undefined =>
    metadata.find(({ key }) => key === wanted)?.value;
  const zones = new Map<string, string>();
  const pandas: PandasMetadata = JSON.parse(under("pandas") ?? "{}");
  for (const { name, field_name, metadata: notes } of pandas.columns ?? []) {
    if (typeof notes?.timezone === "string") zones.set(field_name ?? name, notes.timezone);
  }
  const encoded = under(ARROW_SCHEMA);
  if (encoded === undefined) return zones;
  const bytes = Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0));
  for (const { name, type } of decodeArrow(bytes).schema.fields) {
    if (type.typeId === Type.Timestamp && type.timezone) zones.set(name, type.timezone);
  }
  return zones;
}

export function arrowSchemaEntry(fields: Field[]): KeyValue {
  const bytes = tableToIPC(new Table({ fields }, []), { format: "stream" }) ?? [];
  const characters = Array.from(bytes, (byte) => String.fromCharCode(byte));
  return { key: ARROW_SCHEMA, value: btoa(characters.join("")) };
}
