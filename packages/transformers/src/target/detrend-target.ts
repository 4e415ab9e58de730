import { type Frame, type InverseRequest, param, TargetTransformer } from "@foresail/core";
import { startingRow } from "@foresail/core/internal";
import { requireKnown } from "./known-target.js";
import { fitPolynomial, type Polynomial, polynomialAt } from "./polynomial.js";

const params = {
  /** The degree of the trend: 0 is the mean, 1 a straight line, 2 a parabola. */
  degree: param.integer({ min: 0, max: 5 }).default(1).tune([1, 2]),
};

interface TrendFit {
  /** The first training row, without columns. The polynomial is in the rows since then. */
  readonly start: Frame;
  readonly polynomial: Polynomial;
}

/** Subtracts a polynomial trend that is fitted by least squares, and continues it afterwards. */
export class DetrendTarget extends TargetTransformer<typeof params, TrendFit> {
  static readonly id = "DetrendTarget";
  static readonly params = params;

  protected override get componentName(): string {
    return "Trend";
  }

  protected override learn(frame: Frame): TrendFit {
    const { degree } = this.params;
    requireKnown(frame, degree + 1, `A trend of degree ${degree}`);
    const polynomial = fitPolynomial(frame.targetValues(), degree);
    return { start: frame.slice(0, 1).select([]), polynomial };
  }

  protected forward(values: Float64Array, rows: Frame): Float64Array {
    return this.#trendAt(rows).map((trend, row) => values[row] - trend);
  }

  protected inverse(values: Float64Array, { rows }: InverseRequest): Float64Array {
    return this.#trendAt(rows).map((trend, row) => values[row] + trend);
  }

  #trendAt(rows: Frame): Float64Array {
    const { start, polynomial } = this.learned;
    const first = rows.length === 0 ? 0 : startingRow(start, rows);
    return rows.time.map((_, row) => polynomialAt(polynomial, first + row));
  }
}
