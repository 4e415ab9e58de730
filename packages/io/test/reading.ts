import { ForesailError } from "@foresail/core";
import { type CsvOptions, readCsv } from "@foresail/io";

/** The columns of a file as plain lists. */
export function read(input: string | Uint8Array, options?: CsvOptions): Record<string, unknown[]> {
  const columns = Object.entries(readCsv(input, options).columns);
  return Object.fromEntries(columns.map(([name, values]) => [name, Array.from(values)]));
}

/** A file with a row number, so that no row is empty, and one column of quoted cells. */
export function fileOf(cells: readonly string[], delimiter = ","): string {
  const rows = cells.map((cell, row) => `${row}${delimiter}"${cell}"`);
  return [`n${delimiter}x`, ...rows].join("\n");
}

export function readCells(cells: readonly string[], options?: CsvOptions): unknown[] {
  return read(fileOf(cells), options).x;
}

export function warningCodes(input: string | Uint8Array): string[] {
  return readCsv(input).warnings.map(({ code }) => code);
}

export function failureOf(work: () => unknown): ForesailError {
  try {
    work();
  } catch (error) {
    if (error instanceof ForesailError) return error;
    throw error;
  }
  throw new Error("Expected a failure.");
}
