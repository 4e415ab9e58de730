import { warn } from "@foresail/core";
import { addScaled, dot } from "@foresail/linalg/internal";
import type { ColumnSpace } from "../column-space.js";

/** 10 to 30 are usual. */
const MOST_STEPS = 200;

/** The duality gap at which the search ends, as a share of the loss that it started from. */
const FINAL_GAP = 1e-12;

/** How much of the way to the nearest bound a step may go. */
const STEP_SHARE = 0.9995;

/** What a unit of each row's residual costs, when y is above the fit and when it is below. */
interface Costs {
  readonly above: Float64Array;
  readonly below: Float64Array;
}

/**
 * One sign of the residuals. A residual is its `part` above less its `part` below, and a dual
 * variable d is `slack` away from each of its bounds. At the optimum each part or its slack is 0.
 */
interface Side {
  readonly part: Float64Array;
  readonly slack: Float64Array;
}

/** A point of the programme, or a change of one. */
interface Point {
  readonly coordinates: Float64Array;
  readonly above: Side;
  readonly below: Side;
}

/**
 * The coordinates of the fit whose residuals cost least; all costs must be positive. This is the
 * Frisch–Newton method (Portnoy and Koenker, 1997): Mehrotra's predictor and corrector, on the
 * dual programme of maximising yᵀd with Xᵀd = 0 and −below ≤ d ≤ above.
 */
export function minimizeCosts(space: ColumnSpace, y: Float64Array, costs: Costs): Float64Array {
  const programme = new Programme(space, y, costs);
  let point = programme.start();
  const goal = FINAL_GAP * gapOf(point);
  for (let steps = 0; gapOf(point) > goal; steps++) {
    if (steps === MOST_STEPS) {
      const finding = `The linear programme was not solved in ${MOST_STEPS} steps.`;
      warn("NOT_CONVERGED", `${finding} Bring the columns, and the weights, to similar scales.`);
      break;
    }
    point = programme.step(point);
  }
  return point.coordinates;
}

class Programme {
  readonly #space: ColumnSpace;
  readonly #y: Float64Array;
  readonly #costs: Costs;

  constructor(space: ColumnSpace, y: Float64Array, costs: Costs) {
    this.#space = space;
    this.#y = y;
    this.#costs = costs;
  }

  /** Least squares and d = 0, with the parts raised so that no product starts near 0. */
  start(): Point {
    const { above, below } = this.#costs;
    const coordinates = this.#space.project(this.#y);
    const residuals = this.#residuals(coordinates);
    const loss = residuals.reduce((sum, r, i) => sum + Math.max(r * above[i], -r * below[i]), 0);
    const margins = above.map((cost, i) => loss / residuals.length / Math.min(cost, below[i]));
    return {
      coordinates,
      above: { part: residuals.map((r, i) => Math.max(r, 0) + margins[i]), slack: above },
      below: { part: residuals.map((r, i) => Math.max(-r, 0) + margins[i]), slack: below },
    };
  }

  step(point: Point): Point {
    const newton = this.#linearize(point);
    const none = new Float64Array(this.#y.length);
    const predictor = newton(none, none);
    const gap = gapOf(point);
    const centering = (gapOf(move(point, predictor)) / gap) ** 3;
    const product = (centering * gap) / (2 * none.length);
    const corrected = ({ part, slack }: Side): Float64Array =>
      part.map((change, i) => product - change * slack[i]);
    return move(point, newton(corrected(predictor.above), corrected(predictor.below)));
  }

  /** Gives the Newton step towards any products of part and slack, above and below. */
  #linearize(point: Point): (above: Float64Array, below: Float64Array) => Point {
    const { part: u, slack: s } = point.above;
    const { part: v, slack: t } = point.below;
    const weights = u.map((_, i) => 1 / (u[i] / s[i] + v[i] / t[i]));
    const project = this.#space.projectorFor(weights);
    const residuals = this.#residuals(point.coordinates);
    return (above, below) => {
      const target = residuals.map((residual, i) => residual - above[i] / s[i] + below[i] / t[i]);
      // Adding d/w takes back whatever rounding has added to Xᵀd.
      const coordinates = project(
        target.map((value, i) => value + (this.#costs.above[i] - s[i]) / weights[i]),
      );
      const dual = this.#space
        .valuesAt(coordinates)
        .map((fit, i) => weights[i] * (target[i] - fit));
      return {
        coordinates,
        above: changeOf(
          point.above,
          dual.map((change) => -change),
          above,
        ),
        below: changeOf(point.below, dual, below),
      };
    };
  }

  #residuals(coordinates: Float64Array): Float64Array {
    return this.#space.valuesAt(coordinates).map((value, i) => this.#y[i] - value);
  }
}

/** The change of a side that, to first order, brings part times slack to `products`. */
function changeOf({ part, slack }: Side, ofSlack: Float64Array, products: Float64Array): Side {
  return {
    part: part.map((value, i) => (products[i] - value * ofSlack[i]) / slack[i] - value),
    slack: ofSlack,
  };
}

/** Makes as much of a change as keeps the parts positive, and separately the slacks. */
function move(point: Point, change: Point): Point {
  const lengthFor = (key: keyof Side): number =>
    Math.min(
      reach(point.above[key], change.above[key]),
      reach(point.below[key], change.below[key]),
    );
  const [primal, dual] = [lengthFor("part"), lengthFor("slack")];
  const side = (from: Side, by: Side): Side => ({
    part: plus(from.part, primal, by.part),
    slack: plus(from.slack, dual, by.slack),
  });
  return {
    coordinates: plus(point.coordinates, primal, change.coordinates),
    above: side(point.above, change.above),
    below: side(point.below, change.below),
  };
}

function reach(values: Float64Array, changes: Float64Array): number {
  let length = 1;
  for (let i = 0; i < values.length; i++) {
    if (changes[i] < 0) length = Math.min(length, (-STEP_SHARE * values[i]) / changes[i]);
  }
  return length;
}

function plus(values: Float64Array, length: number, changes: Float64Array): Float64Array {
  const sum = values.slice();
  addScaled(sum, length, changes);
  return sum;
}

function gapOf({ above, below }: Point): number {
  return dot(above.part, above.slack) + dot(below.part, below.slack);
}
