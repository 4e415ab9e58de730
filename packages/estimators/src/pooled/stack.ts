import { ForesailError, type Frame } from "@foresail/core";
import { checkDesignSize, concatRows, joinNumbers, quoteNames } from "@foresail/core/internal";
import type { TrainingRows } from "../regression/design.js";

/** The training rows of many series, one after another. */
export function stackRows(parts: readonly TrainingRows[]): TrainingRows {
  const rowCount = parts.reduce((sum, { target }) => sum + target.length, 0);
  checkDesignSize(rowCount, parts[0].features.names.length);
  return joinHalves(parts);
}

/** Halving copies each row log n times, where joining one by one would copy it n times. */
function joinHalves(parts: readonly TrainingRows[]): TrainingRows {
  if (parts.length === 1) return parts[0];
  const middle = parts.length >> 1;
  const [first, second] = [parts.slice(0, middle), parts.slice(middle)].map(joinHalves);
  return {
    features: concatRows(first.features, second.features),
    target: joinNumbers(first.target, second.target),
    weights: first.weights && second.weights && joinNumbers(first.weights, second.weights),
  };
}

/** One coefficient must mean the same in every series. */
export function checkSameDesign(features: Frame, others: Frame): void {
  if (features.frequency.typicalStep !== others.frequency.typicalStep) {
    throw new ForesailError(
      "INVALID_DATA",
      `Its frequency is ${features.frequency}, and that of the pool ${others.frequency}. ` +
        "Give all the series one time scale.",
    );
  }
  const unshared = [...features.names, ...others.names].filter(
    (name) => !features.has(name) || !others.has(name),
  );
  if (unshared.length === 0) return;
  throw new ForesailError(
    "INVALID_DATA",
    `Its features differ from those of the pool in ${quoteNames(unshared)}. Use blocks whose ` +
      "columns do not depend on the series.",
  );
}
