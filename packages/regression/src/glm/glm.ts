import { ForesailError, type ParamValues, param, warn } from "@foresail/core";
import type { Matrix } from "@foresail/linalg";
import { ColumnSpace } from "../column-space.js";
import { applyModel, fitInterceptParam } from "../linear-regressor.js";
import type { TrainingData } from "../read-input.js";
import { type LinearModel, Regressor } from "../regressor.js";
import { familyName, familyOf, familySpellings, isMean, isOutcome } from "./families.js";
import { type Distribution, maximizeLikelihood, workingWeight } from "./fisher-scoring.js";
import { type LinkName, links } from "./links.js";

const glmParams = {
  /** The distribution of y about its mean. statsmodels' class names, such as `Gamma`, work too. */
  family: param.oneOf(...familySpellings).default("gamma"),
  /** The function of the mean that is linear in the columns. Null is the family's usual one. */
  link: param.oneOf(...(Object.keys(links) as LinkName[])).orNull(),
  /** For `negative_binomial`, whose variance is μ + alpha·μ². Null is 1. */
  alpha: param.number({ above: 0 }).orNull(),
  /** For `tweedie`, whose variance is proportional to this power of μ. Null is 1. */
  varPower: param.number({ min: 1 }).orNull(),
  /** The most rounds of reweighting. */
  maxIter: param.integer({ min: 1 }).default(100).alsoCalled("maxiter"),
  /** The change of the fitted means, as a share of the largest, at which reweighting stops. */
  tol: param.number({ min: 0 }).default(1e-8),
  /** Whether to fit an intercept, which does not count towards the norm. */
  fitIntercept: fitInterceptParam,
};

type GlmSettings = ParamValues<typeof glmParams>;

const familyOfParam = [
  ["alpha", "negative_binomial"],
  ["varPower", "tweedie"],
] as const;

interface GlmFit {
  readonly predictor: LinearModel;
  readonly dispersion: number;
}

/** A generalised linear model. Where columns depend on each other, it has the least norm. */
export class Glm extends Regressor<typeof glmParams, GlmFit> {
  static readonly id = "Glm";
  static readonly params = glmParams;

  /** Null unless the link is the identity: with any other, the terms do not add up to the mean. */
  override get linearModel(): LinearModel | null {
    const { predictor } = this.learned;
    return distributionOf(this.params).link === links.identity ? predictor : null;
  }

  /** The model of the link of the mean. */
  get linearPredictor(): LinearModel {
    return this.learned.predictor;
  }

  /** Pearson's χ² over its degrees of freedom, or 1 for the families of counts and proportions. */
  get dispersion(): number {
    return this.learned.dispersion;
  }

  protected override validate(params: GlmSettings): void {
    for (const [name, family] of familyOfParam) {
      if (params[name] === null || familyName(params.family) === family) continue;
      const reason = `Glm.${name} is for the family "${family}", not "${params.family}".`;
      throw new ForesailError("INVALID_PARAMETER", `${reason} Leave it out.`);
    }
  }

  protected learn(data: TrainingData): GlmFit {
    const { x, y } = data;
    this.#checkOutcomes(y);
    const space = new ColumnSpace({ ...data, fitIntercept: this.params.fitIntercept });
    const coordinates = maximizeLikelihood(space, y, distributionOf(this.params), this.params);
    return {
      predictor: space.modelAt(coordinates),
      dispersion: this.#estimateDispersion(y, space.valuesAt(coordinates), x.rows - space.rank),
    };
  }

  protected apply(x: Matrix, { predictor }: GlmFit): Float64Array {
    const { family, link } = distributionOf(this.params);
    const means = applyModel(x, predictor).map(link.mean);
    const row = means.findIndex((mean) => !isMean(family.support, mean));
    if (row < 0) return means;
    const reason = `Glm has run out of the range of the family "${this.params.family}"`;
    const remedy = 'A link such as "log" or "logit" cannot do that.';
    const lost = means.findIndex((mean) => !Number.isFinite(mean));
    if (lost >= 0) throw new ForesailError("STEP_FAILED", `${reason} on row ${lost}. ${remedy}`);
    warn("OUT_OF_RANGE", `${reason}, so some predictions are meaningless. ${remedy}`);
    return means;
  }

  #checkOutcomes(y: Float64Array): void {
    const { support } = distributionOf(this.params).family;
    const row = y.findIndex((value) => !isOutcome(support, value));
    if (row < 0) return;
    throw new ForesailError(
      "INVALID_DATA",
      `Row ${row} of y is ${y[row]}, but the family "${this.params.family}" needs values ` +
        `${support.inWords}. Choose another family, such as "gaussian".`,
    );
  }

  #estimateDispersion(y: Float64Array, predictors: Float64Array, freedom: number): number {
    const { family, link } = distributionOf(this.params);
    if (!family.hasDispersion) return 1;
    if (freedom <= 0) {
      const finding = "Glm has as many parameters as rows, so its dispersion is NaN.";
      warn("NO_DEGREES_OF_FREEDOM", `${finding} Use fewer columns or more rows.`);
      return NaN;
    }
    const means = predictors.map(link.mean);
    const pearson = means.reduce(
      (sum, mean, i) => sum + (y[i] - mean) ** 2 / family.variance(mean),
      0,
    );
    return pearson / freedom;
  }
}

/** The W of a fitted model on its own rows. Its coefficients' covariance is dispersion·(XᵀWX)⁺. */
export function workingWeights({ params, linearPredictor }: Glm, x: Matrix): Float64Array {
  const distribution = distributionOf(params);
  return applyModel(x, linearPredictor).map((predictor) => workingWeight(distribution, predictor));
}

function distributionOf(settings: GlmSettings): Distribution {
  const family = familyOf(settings.family, settings);
  return { family, link: links[settings.link ?? family.defaultLink] };
}
