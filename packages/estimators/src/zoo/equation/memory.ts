import { getLimits, warn } from "@foresail/core";
import { checkDesignSize, exceedsLimit } from "@foresail/core/internal";
import type { EquationSettings } from "./request.js";
import type { Sample } from "./sample.js";

/** The share of the limit on cells that one design may take. */
const BUDGET = 0.1;
const REMEDY = "Use fewer features or columns, or set memoryLimitCheck to false.";

/** Whether a design of this size, products included, may be made. */
export function affordsProducts(
  rows: number,
  columns: number,
  settings: EquationSettings,
): boolean {
  const isOver = rows * columns > BUDGET * getLimits().cells || exceedsLimit("columns", columns);
  if (settings.memoryLimitCheck && isOver) {
    warn("MEMORY_LIMIT", `Polynomial terms were left out, to save memory. ${REMEDY}`);
    return false;
  }
  checkDesignSize(rows, columns);
  return true;
}

/** The newest rows that a design with so many columns may have. */
export function affordableRows(
  sample: Sample,
  columns: number,
  settings: EquationSettings,
): Sample {
  const most = Math.max(1, Math.floor((BUDGET * getLimits().cells) / columns));
  if (!settings.memoryLimitCheck || sample.length <= most) {
    checkDesignSize(sample.length, columns);
    return sample;
  }
  checkDesignSize(most, columns);
  warn("MEMORY_LIMIT", `The oldest rows were left out, to save memory. ${REMEDY}`);
  const ranks = sample.ranks();
  return sample.filter((place) => ranks[place] >= sample.length - most);
}
