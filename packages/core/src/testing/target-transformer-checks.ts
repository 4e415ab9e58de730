import { hideTarget } from "../frame/combine.js";
import type { Frame } from "../frame/frame.js";
import { type TargetTransformer, UNDO } from "../transformer/target-transformer.js";
import { type Checks, ensure, ensureSame, fitted, HELD_OUT } from "./subject.js";

export const targetTransformerChecks: Checks<TargetTransformer> = {
  "undoes a perfect forecast to the actual values"(subject) {
    const { training: history, data } = subject;
    const step = fitted(subject);
    const future = data.slice(-HELD_OUT);
    const values = step.transform(future, { history }).targetValues();
    const undone = step[UNDO]({ values }, { history, rows: hideTarget(future), inSample: false });
    ensureRestored(undone.values, values, future);
  },

  "undoes perfect fitted values to the actual ones"(subject) {
    const { training: rows } = subject;
    const step = fitted(subject);
    const values = step.transform(rows).targetValues();
    const undone = step[UNDO]({ values }, { history: rows.slice(0, 0), rows, inSample: true });
    ensureRestored(undone.values, values, rows);
  },

  "keeps missing values missing, as those of future rows are"(subject) {
    const rows = hideTarget(subject.data);
    const values = fitted(subject).transform(rows).targetValues();
    ensureSame(values, rows.targetValues(), "A missing value became a number.");
  },
};

function ensureRestored(undone: Float64Array, transformed: Float64Array, rows: Frame): void {
  rows.targetValues().forEach((actual, row) => {
    if (Number.isNaN(transformed[row])) return;
    const isClose = Math.abs(undone[row] - actual) <= 1e-6 * (1 + Math.abs(actual));
    ensure(isClose, `${actual} at ${rows.timestamp(row)} came back as ${undone[row]}.`);
  });
}
