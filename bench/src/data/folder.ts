import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ForesailError, Frame } from "@foresail/core";
import { readCsv } from "@foresail/io";

export interface Folder<Item> {
  readonly series: readonly Item[];
  /** A sentence for each file that was left out. */
  readonly skipped: readonly string[];
}

/** Reads each CSV file. `convert` leaves one out by throwing a `ForesailError` with the reason. */
export function readFolder<Item>(
  folder: string,
  convert: (frame: Frame, name: string) => Item,
): Folder<Item> {
  const names = readdirSync(folder).filter((name) => /\.csv$/i.test(name));
  if (names.length === 0) throw new Error(`${folder} holds no CSV file.`);
  const series: Item[] = [];
  const skipped: string[] = [];
  for (const name of names.sort()) {
    try {
      const { columns } = readCsv(readFileSync(join(folder, name)));
      series.push(convert(Frame.from(columns), name));
    } catch (error) {
      if (!(error instanceof ForesailError)) throw error;
      skipped.push(`${name} was left out: ${error.message}`);
    }
  }
  return { series, skipped };
}
