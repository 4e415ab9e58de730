import { readFileSync } from "node:fs";
import { ForesailError, type Limits, setLimits } from "@foresail/core";
import { type ReadOptions, readTable } from "@foresail/io";
import { type ParquetWriteOptions, parquetWriteBuffer } from "hyparquet-writer";
import { onTestFinished } from "vitest";

/** The table that oracles/formats.py writes in many forms. */
export const SALES = {
  date: ["2024-01-30", "2024-01-31", "2024-02-01", "2024-02-02"],
  sales: [1.234, 20, NaN, -4.5],
};

export function fixture(name: string): Uint8Array {
  return readFileSync(new URL(`fixtures/${name}`, import.meta.url));
}

export function vegaFile(name: string): Uint8Array {
  return readFileSync(new URL(`../../../node_modules/vega-datasets/data/${name}`, import.meta.url));
}

/** The columns of a file as plain lists. */
export async function columnsOf(
  input: string | Uint8Array,
  options?: ReadOptions,
): Promise<Record<string, unknown[]>> {
  const columns = Object.entries((await readTable(input, options)).columns);
  return Object.fromEntries(columns.map(([name, values]) => [name, Array.from(values)]));
}

export async function codesOf(input: string | Uint8Array, options?: ReadOptions) {
  return (await readTable(input, options)).warnings.map(({ code }) => code);
}

export async function refusalOf(input: string | Uint8Array, options?: ReadOptions) {
  try {
    await readTable(input, options);
  } catch (error) {
    if (error instanceof ForesailError) return error;
    throw error;
  }
  throw new Error("Expected a failure.");
}

/** Changes limits until the test ends. */
export function limit(changes: Partial<Limits>): void {
  const previous = setLimits(changes);
  onTestFinished(() => void setLimits(previous));
}

type Element = NonNullable<ParquetWriteOptions["schema"]>[number];

/** A Parquet file of nullable columns, each given as its schema element with its data. */
export function parquetOf(
  columns: (Element & { data: unknown[] })[],
  options: Partial<ParquetWriteOptions> = {},
): Uint8Array {
  const elements = columns.map(({ data, ...element }) => ({
    ...element,
    repetition_type: "OPTIONAL" as const,
  }));
  const buffer = parquetWriteBuffer({
    columnData: columns.map(({ name, data }) => ({ name, data })),
    schema: [{ name: "root", num_children: columns.length }, ...elements],
    ...options,
  });
  return new Uint8Array(buffer);
}
