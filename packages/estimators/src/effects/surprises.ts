import { columnOf, type Matrix, zeros } from "@foresail/linalg";

/** What a row is compared with: the mean of `count` earlier usable rows, `lag` apart. */
interface Baseline {
  readonly lag: number;
  readonly count: number;
}

/**
 * Each column less its own baseline, on the usable rows that have one. The same filter on both sides
 * of a regression keeps its coefficients, and takes out the trend and the season that would bias them.
 */
export function surprises(
  columns: readonly Float64Array[],
  isUsable: (row: number) => boolean,
  { lag, count }: Baseline,
): Matrix {
  const phases = Array.from({ length: lag }, (): number[] => []);
  for (let row = 0; row < columns[0].length; row++) if (isUsable(row)) phases[row % lag].push(row);
  const rowCount = phases.reduce((sum, rows) => sum + Math.max(0, rows.length - 1), 0);
  const table = zeros(rowCount, columns.length);
  for (const [index, column] of columns.entries()) {
    writeSurprises(column, phases, count, columnOf(table, index));
  }
  return table;
}

function writeSurprises(
  column: Float64Array,
  phases: readonly (readonly number[])[],
  count: number,
  into: Float64Array,
): void {
  let written = 0;
  for (const rows of phases) {
    let sum = 0;
    for (let place = 1; place < rows.length; place++) {
      sum += column[rows[place - 1]] - (place > count ? column[rows[place - 1 - count]] : 0);
      into[written++] = column[rows[place]] - sum / Math.min(place, count);
    }
  }
}
