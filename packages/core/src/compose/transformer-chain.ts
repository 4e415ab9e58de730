import { inStep } from "../errors.js";
import type { PredictionRows } from "../forecaster/prediction-rows.js";
import { type Column, isMissingAt, takeRows } from "../frame/column.js";
import { hideTarget, lastKnownRow } from "../frame/combine.js";
import type { Frame } from "../frame/frame.js";
import { type Chain, mayChangeUnits } from "./target-route.js";

export function fitChain(chain: Chain, frame: Frame): Frame {
  return chain.reduce((rows, [name, step]) => inStep(name, () => step.fitTransform(rows)), frame);
}

/** Transforms `frame`. The history goes through a step only if a later one will look at it. */
export function transformChain(chain: Chain, frame: Frame, earlier: Frame | undefined): Frame {
  const lastToLookBack = chain.findLastIndex(([, step]) => step.lookback > 0);
  const isFuture = !hasTarget(frame);
  let rows = frame;
  let history = earlier;
  chain.forEach(([name, step], index) => {
    inStep(name, () => {
      // What an imputer made up for a future may lie outside the range of a target transform.
      if (isFuture && hasTarget(rows) && mayChangeUnits(step)) rows = hideTarget(rows);
      rows = step.transform(rows, { history });
      history = history && index < lastToLookBack ? step.transform(history) : undefined;
    });
  });
  return rows;
}

/** Transforms the history by itself, as at the fit, and the future with that history behind it. */
export function transformForPrediction(
  chain: Chain,
  rows: PredictionRows,
): { history: Frame; future: Frame } {
  let { history, future } = rows;
  for (const [name, step] of chain) {
    inStep(name, () => {
      const output = step.transform(future, { history });
      future = hideTarget(rows.imputeFuture ? output : blankUnsupplied(output, rows.future));
      history = step.transform(history);
    });
  }
  return { history, future };
}

function hasTarget(frame: Frame): boolean {
  if (frame.target === null || !frame.has(frame.target)) return false;
  const column = frame.column(frame.target);
  return frame.time.some((_, row) => !isMissingAt(column, row));
}

/**
 * An imputer would carry a regressor's last value through a future that nobody supplied. Blanking
 * those values again makes a model that needs them say so.
 */
function blankUnsupplied(output: Frame, supplied: Frame): Frame {
  const blanked: [string, Column][] = [];
  for (const name of supplied.names) {
    const last = lastKnownRow(supplied, name);
    if (!output.has(name) || last === supplied.length - 1) continue;
    const kept = new Int32Array(output.length).map((_, row) => (row <= last ? row : -1));
    blanked.push([name, takeRows(output.column(name), kept)]);
  }
  return output.with(blanked);
}
