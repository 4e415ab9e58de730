import { Component, type Declaration, ForesailError } from "@foresail/core";
import { checkOptionNames, countOf } from "@foresail/core/internal";
import type { Matrix } from "@foresail/linalg";
import { type Design, readNewRows, readTrainingData, type TrainingData } from "./read-input.js";

export interface RegressorFitOptions {
  /** How much each row's squared error counts. They are used as given, not rescaled. */
  readonly weights?: ArrayLike<number>;
}

/** A prediction is the intercept plus each column times its coefficient. */
export interface LinearModel {
  readonly coefficients: Float64Array;
  readonly intercept: number;
}

/** What all regressors can do. */
export interface AnyRegressor extends Component {
  readonly role: "regressor";
  /** Whether `fit` honours weights. If not, it refuses them. */
  readonly takesWeights: boolean;
  /** What the fit found, or null for a model that is not linear. */
  readonly linearModel: LinearModel | null;
  fit(x: Design, y: ArrayLike<number>, options?: RegressorFitOptions): this;
  predict(x: Design): Float64Array;
  /** For each row, the spread of its prediction error as a multiple of that of the residuals. */
  errorScale(x: Design): Float64Array;
}

interface RegressorState<Learned> {
  readonly columns: number;
  readonly learned: Learned;
}

/**
 * A step that predicts a number from a row of numbers. Write `learn` and `apply`; both are given
 * checked input. What `learn` returns is saved, so it must be plain data, typed arrays or steps.
 */
export abstract class Regressor<
  D extends Declaration = Record<never, never>,
  Learned = unknown,
> extends Component<D, RegressorState<Learned>> {
  readonly role = "regressor";

  /** Override this if `learn` honours weights. */
  get takesWeights(): boolean {
    return false;
  }

  /** What the fit found, or null for a model that is not linear. */
  get linearModel(): LinearModel | null {
    return null;
  }

  fit(x: Design, y: ArrayLike<number>, options: RegressorFitOptions = {}): this {
    return this.refit(() => {
      checkOptionNames("fit", options, ["weights"]);
      if (options.weights !== undefined && !this.takesWeights) {
        const reason = "This regressor takes no weights. Leave them out, or use Ridge.";
        throw new ForesailError("UNSUPPORTED", reason);
      }
      const data = readTrainingData(x, y, options.weights);
      return { columns: data.x.columns, learned: this.learn(data) };
    });
  }

  predict(x: Design): Float64Array {
    const rows = readNewRows(x, this.state.columns);
    return checkOutput(this.apply(rows, this.learned), rows);
  }

  /** For each row, the spread of its prediction error as a multiple of that of the residuals. */
  errorScale(x: Design): Float64Array {
    const rows = readNewRows(x, this.state.columns);
    return checkOutput(this.scaleErrors(rows, this.learned), rows);
  }

  /** What the last fit learned. */
  protected get learned(): Learned {
    return this.state.learned;
  }

  protected abstract learn(data: TrainingData): Learned;

  protected abstract apply(x: Matrix, learned: Learned): Float64Array;

  /** Override this if the model knows how uncertain its own estimates are. */
  protected scaleErrors(x: Matrix, _learned: Learned): Float64Array {
    return new Float64Array(x.rows).fill(1);
  }
}

function checkOutput(values: Float64Array, x: Matrix): Float64Array {
  if (values.length !== x.rows) {
    const found = `${countOf(values.length, "value")} for ${countOf(x.rows, "row")}`;
    throw new ForesailError(
      "STEP_FAILED",
      `The regressor gave ${found}. It must give one for each.`,
    );
  }
  const row = values.findIndex((value) => !Number.isFinite(value));
  if (row < 0) return values;
  const reason = `The regressor gave ${values[row]} for row ${row}. Check x for extreme values.`;
  throw new ForesailError("STEP_FAILED", reason);
}
