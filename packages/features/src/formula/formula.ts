import { ForesailError, type Frame, type ParamValues, param, Transformer } from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { LINEAGE, type Lineages } from "../lineage.js";
import { type Block, BlockPlanner, fillBlock, type LearnedFactor, zerosFor } from "./block.js";
import { chooseDummies } from "./choose-dummies.js";
import { evaluateNumbers } from "./evaluate.js";
import { columnsRead } from "./expression.js";
import { encodeLevels, learnLevels } from "./levels.js";
import { type ParsedFormula, parseFormula } from "./parse-formula.js";
import type { Term } from "./term-set.js";

const formulaParams = {
  /** The terms to add up, in patsy's syntax: `"x"`, `"C(month):x"`, `"np.log(x)"`, `"- 1"`. */
  terms: param.list(param.string()),
  /** Whether to delete the Intercept, or else a leading dummy, once the dummies are chosen. */
  removeIntercept: param.boolean().default(false),
};

/** All that a fit decides, so that a transform has only to fill in the numbers. */
interface Design {
  readonly factors: readonly LearnedFactor[];
  readonly families: readonly { readonly numeric: Term; readonly blocks: readonly Block[] }[];
}

// Not a field: `validate` runs in the base constructor, before a subclass has any.
const parsedTerms = new WeakMap<readonly string[], ParsedFormula>();

/**
 * Turns model terms into the columns of a design matrix, with patsy's dummies, order and names.
 * The terms are parsed, never run as code. A missing input is missing in each column that uses it,
 * and a level first met after the fit has no effect and raises a warning.
 */
export class Formula extends Transformer<typeof formulaParams, Design> {
  static readonly id = "Formula";
  static readonly params = formulaParams;

  [LINEAGE](): Lineages {
    const { factors, families } = this.learned;
    const inputsOf = new Map<string, readonly string[]>();
    for (const { names, term } of families.flatMap(({ blocks }) => blocks)) {
      const inputs = [...new Set(term.flatMap((id) => columnsRead(factors[id].expression)))];
      for (const name of names) inputsOf.set(name, inputs);
    }
    return (column) => ({ kind: "inputs", names: inputsOf.get(column) ?? [] });
  }

  protected override validate({ terms }: ParamValues<typeof formulaParams>): void {
    parseOnce(terms);
  }

  protected override learn(frame: Frame): Design {
    const parsed = parseOnce(this.params.terms);
    const factors = parsed.factors.map((each) => ({ ...each, levels: learnLevels(each, frame) }));
    const planner = new BlockPlanner(factors, frame.length);
    const families = chooseDummies(parsed.terms, (id) => factors[id].levels !== null).map(
      ({ numeric, codings }) => ({
        numeric,
        blocks: Array.from(codings, (each) => planner.plan(each)),
      }),
    );
    return { factors, families };
  }

  protected apply(frame: Frame, { factors, families }: Design): Frame {
    const numbers = new Array<Float64Array>(factors.length);
    const codes = new Array<Int32Array>(factors.length);
    factors.forEach((factor, id) => {
      if (factor.levels) codes[id] = encodeLevels(factor, factor.levels, frame);
      else numbers[id] = evaluateNumbers(factor, frame);
    });

    const nextZeros = zerosFor(
      families.flatMap(({ blocks }) => blocks),
      frame.length,
    );
    const columns: [string, Float64Array][] = [];
    for (const { numeric, blocks } of families) {
      let product = numbers[numeric[0]] ?? new Float64Array(frame.length).fill(1);
      for (const id of numeric.slice(1)) {
        product = multiply(product, numbers[id], (row) => {
          const term = numeric.map((each) => factors[each].text).join(":");
          return overflow(term, frame.timestamp(row));
        });
      }
      for (const block of blocks) {
        const filled = fillBlock(block, (id) => codes[id], product, nextZeros);
        for (let i = 0; i < filled.length; i++) columns.push([block.names[i], filled[i]]);
      }
    }
    // The family without numeric factors comes first, and starts with the intercept if there is one.
    const hasLeadingConstant = families[0].blocks.some(({ names }) => names.length > 0);
    return frame.withOnly(columns.slice(this.params.removeIntercept && hasLeadingConstant ? 1 : 0));
  }
}

/** A stored list of terms is frozen, so what `validate` parsed still holds at the fit. */
function parseOnce(terms: readonly string[]): ParsedFormula {
  const parsed = parsedTerms.get(terms) ?? parseFormula(terms);
  parsedTerms.set(terms, parsed);
  return parsed;
}

function multiply(
  first: Float64Array,
  second: Float64Array,
  overflowAt: (row: number) => ForesailError,
): Float64Array {
  const product = new Float64Array(first.length);
  for (let row = 0; row < product.length; row++) {
    product[row] = first[row] * second[row];
    if (Math.abs(product[row]) === Infinity) throw overflowAt(row);
  }
  return product;
}

function overflow(term: string, timestamp: string): ForesailError {
  const reason = `The product ${quote(term)} is infinite at ${timestamp}. Scale its columns down.`;
  return new ForesailError("INVALID_DATA", reason);
}
