import { type Frame, isNumeric, warn } from "@foresail/core";
import { quote, quoteNames } from "@foresail/core/internal";
import type { Dataset } from "./data/dataset.js";
import { inputsOf } from "./model-reader.js";
import type { ZooModel } from "./models.js";

/** The levels that a column of categories has in sample. */
export interface SeenLevels {
  readonly name: string;
  readonly levels: readonly string[];
}

/** Of the columns that some model reads, since any other may be as varied as free text. */
export function seenLevels({ series, types }: Dataset, models: readonly ZooModel[]): SeenLevels[] {
  const inputs = models.flatMap(({ equation }) => inputsOf(equation.terms));
  return [...new Set(inputs.map(({ column }) => column))].flatMap((name) => {
    const levels = series.flatMap(({ known }) =>
      levelsIn(known.frame, name, (row) => types[row] === "inSample"),
    );
    return levels.length > 0 ? { name, levels: [...new Set(levels)] } : [];
  });
}

export function warnOfNewLevels({ series }: Dataset, seen: readonly SeenLevels[]): void {
  for (const { name, levels } of seen) {
    const fresh = new Set(series.flatMap(({ known }) => levelsIn(known.frame, name, () => true)));
    for (const level of levels) fresh.delete(level);
    if (fresh.size === 0) continue;
    const finding = `Column ${quote(name)} has ${quoteNames([...fresh])}, which the in-sample rows lacked.`;
    warn(
      "UNSEEN_LEVEL",
      `${finding} Such a level has no effect until the models are built with it.`,
    );
  }
}

function levelsIn(frame: Frame, name: string, counts: (row: number) => boolean): string[] {
  const column = frame.has(name) ? frame.column(name) : undefined;
  if (!column || isNumeric(column)) return [];
  const codes = new Set(column.codes.filter((code, row) => code >= 0 && counts(row)));
  return Array.from(codes, (code) => column.levels[code]);
}
