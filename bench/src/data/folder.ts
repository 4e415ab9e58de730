import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ForesailError, Frame } from "@foresail/core";
import { usualSeasons } from "@foresail/core/internal";
import { readCsv } from "@foresail/io";
import { interpolate } from "@foresail/transformers/internal";
import type { Series } from "./series.js";

/** Two cycles to decompose, and room for the rows that are held out. */
const FEWEST_CYCLES = 4;

export interface Folder {
  readonly series: readonly Series[];
  /** A sentence for each file that was left out. */
  readonly skipped: readonly string[];
}

export function readFolder(folder: string): Folder {
  const names = readdirSync(folder).filter((name) => /\.csv$/i.test(name));
  if (names.length === 0) throw new Error(`${folder} holds no CSV file.`);
  const series: Series[] = [];
  const skipped: string[] = [];
  for (const name of names.sort()) {
    try {
      series.push(readSeries(folder, name));
    } catch (error) {
      if (!(error instanceof ForesailError)) throw error;
      skipped.push(`${name} was left out: ${error.message}`);
    }
  }
  return { series, skipped };
}

function readSeries(folder: string, name: string): Series {
  const frame = Frame.from(readCsv(readFileSync(join(folder, name))).columns);
  const seasons = usualSeasons(frame.frequency);
  if (!(FEWEST_CYCLES * seasons[0] <= frame.length)) {
    throw new ForesailError("NOT_ENOUGH_DATA", `It needs ${FEWEST_CYCLES} cycles of a season.`);
  }
  // Most peers take no gaps, so nobody is given any.
  return { name, ts: [...frame.time], y: [...interpolate(frame.targetValues())], seasons };
}
