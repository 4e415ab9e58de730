import { ForesailError, warn } from "@foresail/core";
import { countOf, matchColumn } from "@foresail/core/internal";
import type { Conventions } from "./conventions.js";
import { type Cells, describeCell, mapCells, type TextColumn } from "./text-column.js";
import type { TypedColumn } from "./typed-column.js";

interface Strays {
  readonly source: TextColumn;
  readonly numbers: Float64Array;
  /** At least one. */
  readonly positions: readonly number[];
}

/** Refuses the words in columns of numbers, takes them as missing, or keeps their column as text. */
export function settleStrays(
  columns: readonly TypedColumn[],
  { stray, numbers }: Conventions,
): TypedColumn[] {
  const found = columns.map(straysOf);
  const typed = columns.map(({ source, values }, index) => {
    const strays = found[index];
    const staysText = strays && (stray !== "missing" || holdsCodes(strays));
    return { source, values: staysText ? asText(strays) : values };
  });
  const mistakes = found.filter((strays) => strays !== null).filter((one) => !holdsCodes(one));
  if (stray === "missing") {
    if (mistakes.length > 0) warnOfMissing(mistakes);
    return typed;
  }

  const hasNumbers = typed.some(({ values }) => values instanceof Float64Array);
  const names = columns.map(({ source }) => source.name);
  const needed = numbers?.map((name) => matchColumn(name, names));
  for (const { source, positions } of mistakes) {
    const finding = `${describeCell(source, positions[0])} is not a number`;
    if (needed?.includes(source.name) ?? (source.name === "y" || !hasNumbers)) {
      const reason = `${finding}. Correct it, or have such cells treated as missing.`;
      throw new ForesailError("INVALID_DATA", reason, { option: "stray" });
    }
    warn("NUMBERS_AS_TEXT", `${finding}, so the column was read as text.`);
  }
  return typed;
}

function straysOf({ source, values }: TypedColumn): Strays | null {
  if (!(values instanceof Float64Array)) return null;
  const positions: number[] = [];
  for (let position = 0; position < values.length; position++) {
    if (Number.isNaN(values[position]) && source.at(position) !== null) positions.push(position);
  }
  return positions.length > 0 ? { source, numbers: values, positions } : null;
}

/** With more different words than numbers, as in 0, 0, a, 0, b, the numbers are categories too. */
function holdsCodes({ source, numbers, positions }: Strays): boolean {
  const words = new Set(positions.map((position) => source.at(position)));
  const seen = new Set<number>();
  return numbers.every((number) => Number.isNaN(number) || seen.add(number).size < words.size);
}

/** The numbers become plain decimals, which `Frame.from` can still read. */
function asText({ source, numbers }: Strays): Cells {
  return mapCells(source, (cell, position) =>
    Number.isFinite(numbers[position]) ? String(numbers[position]) : cell,
  );
}

function warnOfMissing(mistakes: readonly Strays[]): void {
  const count = mistakes.reduce((sum, { positions }) => sum + positions.length, 0);
  const example = describeCell(mistakes[0].source, mistakes[0].positions[0]);
  warn(
    "STRAYS_AS_MISSING",
    `Treated ${countOf(count, "stray word")} among numbers as missing, such as ${example}.`,
  );
}
