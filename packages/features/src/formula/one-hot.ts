import { type Column, type Frame, isNumeric, param, Transformer } from "@foresail/core";
import { type Block, BlockPlanner, fillBlock } from "./block.js";
import { encodeLevels, learnLevels } from "./levels.js";
import type { Factor } from "./parse-factor.js";

const oneHotParams = {
  /** Whether the first level gets no column, as suits a model with an intercept. */
  dropFirst: param.boolean().default(true),
};

/** How one column of categories becomes dummies. */
interface Encoding {
  readonly name: string;
  readonly levels: readonly string[];
  readonly block: Block;
}

/**
 * Replaces each column of categories by its dummies, named `f[T.level]`, or `f[level]` when the
 * first level is kept. Numeric columns stay in their places. A level first met after the fit is
 * zero in every dummy and raises a warning.
 */
export class OneHot extends Transformer<typeof oneHotParams, readonly Encoding[]> {
  static readonly id = "OneHot";
  static readonly params = oneHotParams;

  protected override learn(frame: Frame): Encoding[] {
    const factors = frame.names
      .map(factorFor)
      .map((factor) => ({ ...factor, levels: learnLevels(factor, frame) }));
    const planner = new BlockPlanner(factors, frame.length);
    return factors.flatMap(({ text: name, levels }, id) => {
      if (levels) {
        const block = planner.plan({ term: [id], full: this.params.dropFirst ? [] : [id] });
        return [{ name, levels, block }];
      }
      planner.reserve(name);
      return [];
    });
  }

  protected apply(frame: Frame, encodings: readonly Encoding[]): Frame {
    const dummiesOf = new Map(encodings.map((each) => [each.name, dummies(each, frame)]));
    const entries = frame.entries();
    if (encodings.length === 0 && entries.every(([, column]) => isNumeric(column))) return frame;
    const columnsFor = (name: string): [string, Column][] =>
      dummiesOf.get(name) ?? [[name, frame.numbers(name)]];
    return frame.withOnly(frame.names.flatMap(columnsFor));
  }
}

function factorFor(name: string): Factor {
  const expression = { kind: "column", name } as const;
  return { text: name, expression, isCategorical: false, statedLevels: null };
}

function dummies({ name, levels, block }: Encoding, frame: Frame): [string, Column][] {
  const codes = encodeLevels(factorFor(name), levels, frame);
  const columns = fillBlock(block, () => codes, new Float64Array(frame.length).fill(1));
  return columns.map((column, i) => [block.names[i], column]);
}
