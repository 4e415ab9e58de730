import {
  ForesailError,
  type Frame,
  type ParamValues,
  param,
  Transformer,
  warn,
} from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { algorithmParams, settingsOf } from "../algorithm-params.js";
import { numericColumns } from "../numeric-columns.js";
import { fillFromLags, lagFillFields } from "./fill-from-lags.js";
import { interpolate, interpolateFields } from "./interpolate.js";

const params = {
  /** Fill from the values beside a gap, or from earlier rows. Null leaves the gaps. */
  imputeAlgorithm: param.oneOf("interpolate", "ts_interpolate").orNull().default("interpolate"),
  /** Settings of the algorithm, which replace its defaults key by key. */
  imputeParams: algorithmParams({ ...interpolateFields, ...lagFillFields }).orNull(),
  /** Whether to interpolate whatever the algorithm leaves missing. */
  imputeAll: param.boolean().default(true),
  /** Warn if a larger share of a column's training values is missing. */
  maxFrac: param.number({ min: 0, max: 1 }).default(0.1),
};

type Params = ParamValues<typeof params>;
type Imputer = (values: Float64Array) => Float64Array;

/** Fills the missing values of each numeric column from the known ones around them. */
export class NullTransformer extends Transformer<typeof params> {
  static readonly id = "NullTransformer";
  static readonly params = params;

  override get lookback(): number {
    return this.params.imputeAlgorithm === null ? 0 : Infinity;
  }

  /** No forecast needs to be fed back to this step. */
  override get shortestLag(): number {
    return Infinity;
  }

  protected override validate(values: Params): void {
    imputerOf(values);
  }

  // Only the fit warns: the target of future rows is all missing, and rightly so.
  protected override learn(frame: Frame): undefined {
    const { maxFrac } = this.params;
    for (const [name, values] of numericColumns(frame)) {
      const missing = values.filter(Number.isNaN).length;
      if (missing / values.length > maxFrac) {
        warn(
          "MANY_MISSING_VALUES",
          `Column ${quote(name)} lacks ${missing} of its ${values.length} values, a share above ` +
            `maxFrac (${maxFrac}). Check the data and its frequency.`,
        );
      }
    }
  }

  protected apply(frame: Frame): Frame {
    const impute = imputerOf(this.params);
    if (impute === null) return frame;
    const imputed = frame.mapNumbers(impute);
    return this.params.imputeAll ? imputed.mapNumbers((values) => interpolate(values)) : imputed;
  }
}

function imputerOf({ imputeAlgorithm: algorithm, imputeParams: given }: Params): Imputer | null {
  if (algorithm === null) return null;
  const choice = { algorithm, given, path: "imputeParams" };
  if (algorithm === "interpolate") {
    const settings = settingsOf(interpolateFields, choice);
    if (settings.method === "pad") checkPadsForward(given?.limitDirection);
    return (values) => interpolate(values, settings);
  }
  const settings = settingsOf(lagFillFields, choice);
  return (values) => fillFromLags(values, settings);
}

function checkPadsForward(direction = "forward"): void {
  if (direction === "forward") return;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `imputeParams has the limitDirection ${quote(direction)}, but the method "pad" only fills ` +
      'forward. Leave limitDirection out, or use the method "linear".',
  );
}
