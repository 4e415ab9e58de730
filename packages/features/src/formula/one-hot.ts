import { type Column, type Frame, isNumeric, param, Transformer } from "@foresail/core";
import { LINEAGE, type Lineages } from "../lineage.js";
import { type Block, BlockPlanner, fillBlock, zerosFor } from "./block.js";
import { encodeLevels, learnLevels } from "./levels.js";
import type { Factor } from "./parse-factor.js";

const oneHotParams = {
  /** Whether the first level gets no column, as suits a model with an intercept. */
  dropFirst: param.boolean().default(true),
  /** Only this many of the commonest levels get a column. The rest then serve as the reference. */
  maxLevels: param.integer({ min: 1 }).orNull(),
};

/** How one column of categories becomes dummies. */
interface Encoding {
  readonly name: string;
  /** Those that are too rare for a column come last. */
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

  [LINEAGE](): Lineages {
    const inputOf = new Map(
      this.learned.flatMap(({ name, block }) => block.names.map((dummy) => [dummy, name] as const)),
    );
    return (column) => ({ kind: "inputs", names: [inputOf.get(column) ?? column] });
  }

  protected override learn(frame: Frame): Encoding[] {
    const { dropFirst, maxLevels } = this.params;
    const factors = frame.names
      .map(factorFor)
      .map((factor) => ({ ...factor, ...splitLevels(factor, frame, maxLevels) }));
    const planner = new BlockPlanner(factors, frame.length);
    return factors.flatMap(({ text: name, levels, rare }, id) => {
      if (levels) {
        const block = planner.plan({
          term: [id],
          full: dropFirst && rare.length === 0 ? [] : [id],
        });
        return [{ name, levels: [...levels, ...rare], block }];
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

/** The levels that get columns, or null for numbers, and the others. Of a tie, the earlier wins. */
function splitLevels(
  factor: Factor,
  frame: Frame,
  maxLevels: number | null,
): { levels: readonly string[] | null; rare: readonly string[] } {
  const levels = learnLevels(factor, frame);
  if (levels === null || maxLevels === null) return { levels, rare: [] };
  const counts = new Int32Array(levels.length);
  for (const code of encodeLevels(factor, levels, frame)) if (code >= 0) counts[code]++;
  const kept = new Set(
    [...levels.keys()].sort((a, b) => counts[b] - counts[a]).slice(0, maxLevels),
  );
  return {
    levels: levels.filter((_, code) => kept.has(code)),
    rare: levels.filter((_, code) => !kept.has(code)),
  };
}

function dummies({ name, levels, block }: Encoding, frame: Frame): [string, Column][] {
  const codes = encodeLevels(factorFor(name), levels, frame);
  const ones = new Float64Array(frame.length).fill(1);
  const columns = fillBlock(block, () => codes, ones, zerosFor([block], frame.length));
  return columns.map((column, i) => [block.names[i], column]);
}
