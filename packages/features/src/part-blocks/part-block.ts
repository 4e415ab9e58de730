import { type Declaration, type Frame, Transformer } from "@foresail/core";
import { checkDesignSize } from "@foresail/core/internal";
import type { Part } from "../parts/part.js";
import { PartValues } from "../parts/part-values.js";

export type NamedPart = readonly [name: string, part: Part];

/** A block whose columns are parts. Write `parts` to name and describe them. */
export abstract class PartBlock<D extends Declaration, Learned = undefined> extends Transformer<
  D,
  Learned
> {
  protected abstract parts(frame: Frame, learned: Learned): readonly NamedPart[];

  protected apply(frame: Frame, learned: Learned): Frame {
    return partColumns(frame, this.parts(frame, learned));
  }
}

/** The same rows with a column for each part. */
export function partColumns(frame: Frame, parts: readonly NamedPart[]): Frame {
  checkDesignSize(frame.length, parts.length);
  const values = new PartValues(frame);
  return frame.withOnly(
    parts.map(([name, part]) => {
      const read = values.reader(part);
      return [name, frame.time.map((_, row) => read(row))] as const;
    }),
  );
}
