import { ForesailError } from "@foresail/core";
import type { Matrix } from "@foresail/linalg";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import { SortedRows, type Span } from "./sorted-rows.js";
import { type Split, SplitFinder, type Target } from "./split-finder.js";
import { LEAF, type Tree } from "./tree.js";
import type { TreeLimits } from "./tree-params.js";

interface GrownTree {
  readonly tree: Tree;
  /** For each column, how much its splits lowered the sum of squared errors. */
  readonly gains: Float64Array;
}

interface Node extends Span {
  readonly depth: number;
}

/** Grows regression trees on one x, greedily and with exact splits (CART). */
export class TreeBuilder {
  readonly #sorted: SortedRows;
  readonly #finder: SplitFinder;
  readonly #limits: TreeLimits;

  constructor(x: Matrix, limits: TreeLimits, random: RandomGenerator) {
    this.#sorted = new SortedRows(x);
    this.#finder = new SplitFinder(this.#sorted, limits, random);
    this.#limits = limits;
  }

  /** Splits by the squared error of `target`, and asks `leafValue` what each leaf predicts. */
  grow(target: Target, leafValue: (rows: Int32Array) => number): GrownTree {
    const root = this.#sorted.restart(target.sample);
    const nodes: Node[] = [{ start: root.start, end: root.end, depth: 0 }];
    const mostNodes = 2 * root.end - 1;
    const columns = new Int32Array(mostNodes).fill(LEAF);
    const values = new Float64Array(mostNodes);
    const leftChildren = new Int32Array(mostNodes);
    const gains = new Float64Array(this.#sorted.columns.length);
    // Depth first, so that a subtree is finished while its rows are in the cache.
    const pending = [0];
    for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
      const node = nodes[index];
      const split = this.#splitOf(node, target);
      if (!split) {
        values[index] = leafValue(this.#sorted.rowsIn(node));
        continue;
      }
      columns[index] = split.column;
      values[index] = split.threshold;
      leftChildren[index] = nodes.length;
      gains[split.column] += split.gain;
      pending.push(nodes.length + 1, nodes.length);
      nodes.push(...this.#divide(node, split));
    }
    const tree = {
      columns: columns.slice(0, nodes.length),
      values: values.slice(0, nodes.length),
      leftChildren: leftChildren.slice(0, nodes.length),
    };
    return { tree, gains };
  }

  #maySplit({ start, end, depth }: Node): boolean {
    return depth < this.#limits.maxDepth && end - start >= this.#limits.minSplitRows;
  }

  #splitOf(node: Node, target: Target): Split | null {
    const split = this.#maySplit(node) ? this.#finder.find(node, target) : null;
    if (!split || split.gain < this.#limits.minGain) return null;
    if (Number.isFinite(split.gain)) return split;
    const reason = "The squared errors are too large to compute. Scale y down.";
    throw new ForesailError("INVALID_DATA", reason);
  }

  #divide(node: Node, { column, middle }: Split): Node[] {
    const depth = node.depth + 1;
    const children = [
      { start: node.start, end: middle, depth },
      { start: middle, end: node.end, depth },
    ];
    this.#sorted.divideRows(node, column, middle);
    if (children.some((child) => this.#maySplit(child))) this.#sorted.divideColumns(node);
    return children;
  }
}
