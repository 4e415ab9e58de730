import { isNumeric } from "../frame/column.js";
import type { Frame } from "../frame/frame.js";
import * as param from "../params/builders.js";
import { Transformer } from "../transformer/transformer.js";

const columnParams = {
  /** The columns to keep, in order. The time is always kept, and may be named too. */
  columnNames: param.list(param.string()),
};

/** Picks columns by name. */
export class ColumnSelector extends Transformer<typeof columnParams> {
  static readonly id = "ColumnSelector";
  static readonly params = columnParams;

  protected override learn(frame: Frame): undefined {
    this.apply(frame);
  }

  protected apply(frame: Frame): Frame {
    const { columnNames } = this.params;
    return frame.select(columnNames.filter((name) => frame.has(name) || name !== frame.timeName));
  }
}

const typeParams = {
  /** Keep only columns of this type. Booleans and texts are categories. */
  include: param.oneOf("number", "category").orNull(),
  /** Leave out columns of this type. */
  exclude: param.oneOf("number", "category").orNull(),
};

/** Picks columns by their type. */
export class TypeSelector extends Transformer<typeof typeParams> {
  static readonly id = "TypeSelector";
  static readonly params = typeParams;

  protected apply(frame: Frame): Frame {
    const { include, exclude } = this.params;
    return frame.withOnly(
      frame.entries().filter(([, column]) => {
        const type = isNumeric(column) ? "number" : "category";
        return (include === null || type === include) && type !== exclude;
      }),
    );
  }
}
