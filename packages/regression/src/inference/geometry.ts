import { transposeTimesVector } from "@foresail/linalg";
import { decompose } from "../minimum-norm.js";
import { momentsOf } from "../moments.js";
import type { Spectrum } from "../spectrum.js";
import { VaryingColumns } from "../varying-columns.js";
import type { WhiteDesign } from "./whitening.js";

/** What the eigenvalues of XᵀX say of a fit, with X whitened and centred. */
export class Geometry {
  readonly #design: WhiteDesign;
  readonly #spectrum: Spectrum;
  readonly #varyingCount: number;

  constructor(design: WhiteDesign) {
    const { x } = design;
    const problem = { x, y: new Float64Array(x.rows), weights: null, fitIntercept: false };
    const moments = momentsOf(problem);
    this.#design = design;
    this.#spectrum = decompose(problem, moments);
    this.#varyingCount = new VaryingColumns(moments).indices.length;
  }

  /** trace(XᵀX(XᵀX + l2·I)⁺), which is the rank if l2 is 0. */
  degreesOfFreedom(l2: number): number {
    return this.#spectrum.values.reduce((sum, value) => sum + value / (value + l2), 0);
  }

  /** That of XᵀX + l2·I, over the columns that are not zero. */
  conditionNumber(l2: number): number {
    const { values } = this.#spectrum;
    if (values.length === 0) return 1;
    return (values[0] + l2) / ((values.at(this.#varyingCount - 1) ?? 0) + l2);
  }

  /** The variance of each least-squares coefficient and then the intercept, for unit noise. */
  variances(): Float64Array {
    const { means, weight } = this.#design;
    const { values, vectors } = this.#spectrum;
    const rotatedMeans = transposeTimesVector(vectors, means);
    const variances = new Float64Array(means.length + 1);
    variances[means.length] = 1 / weight;
    values.forEach((value, k) => {
      for (const j of means.keys()) variances[j] += vectors.data[k * means.length + j] ** 2 / value;
      variances[means.length] += rotatedMeans[k] ** 2 / value;
    });
    return variances;
  }
}
