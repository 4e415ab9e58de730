import { type Declaration, type Frame, type ParamValues, param, Transformer } from "@foresail/core";
import { CHANGES_UNITS } from "@foresail/core/internal";
import { algorithmParams, settingsOf } from "../algorithm-params.js";
import { maxAbsScaler, minMaxScaler, robustScaler, standardScaler } from "./linear-scalers.js";
import type { Normalization } from "./normalization.js";
import { powerScaler } from "./power-scaler.js";
import { quantileScaler } from "./quantile-scaler.js";
import { rowNormalizer } from "./row-normalizer.js";

const ALGORITHMS = {
  MinMaxScaler: minMaxScaler,
  MaxAbsScaler: maxAbsScaler,
  StandardScaler: standardScaler,
  RobustScaler: robustScaler,
  Normalizer: rowNormalizer,
  QuantileTransformer: quantileScaler,
  PowerTransformer: powerScaler,
};

const names = Object.keys(ALGORITHMS) as (keyof typeof ALGORITHMS)[];

const params = {
  /** The algorithm, by the name of its class in scikit-learn. Null changes nothing. */
  normalizeAlgorithm: param.oneOf(...names).orNull(),
  /** Settings of the algorithm, which replace its defaults key by key. */
  normalizeParams: algorithmParams({
    ...minMaxScaler.fields,
    ...standardScaler.fields,
    ...robustScaler.fields,
    ...rowNormalizer.fields,
    ...quantileScaler.fields,
    ...powerScaler.fields,
  }).orNull(),
};

type Params = ParamValues<typeof params>;

interface Chosen {
  readonly normalization: Normalization;
  readonly settings: ParamValues<Declaration>;
}

/** Rescales the numeric columns by statistics of the training rows. Missing values stay so. */
export class NormalizeTransformer extends Transformer<typeof params, unknown> {
  static readonly id = "NormalizeTransformer";
  static readonly params = params;

  /** Has a pipeline warn if the target comes through this step on its way to a forecaster. */
  get [CHANGES_UNITS](): boolean {
    return this.params.normalizeAlgorithm !== null;
  }

  protected override validate(values: Params): void {
    const chosen = choose(values);
    chosen?.normalization.validate?.(chosen.settings);
  }

  protected override learn(frame: Frame): unknown {
    const chosen = choose(this.params);
    return chosen?.normalization.learn(frame, chosen.settings);
  }

  protected apply(frame: Frame, learned: unknown): Frame {
    const chosen = choose(this.params);
    return chosen?.normalization.apply(frame, learned, chosen.settings) ?? frame;
  }
}

function choose({ normalizeAlgorithm: algorithm, normalizeParams: given }: Params): Chosen | null {
  if (algorithm === null) return null;
  const normalization: Normalization = ALGORITHMS[algorithm];
  const settings = settingsOf(normalization.fields, { algorithm, given, path: "normalizeParams" });
  return { normalization, settings };
}
