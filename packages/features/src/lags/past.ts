import type { Frame } from "@foresail/core";
import { readLike, resize, type StoredTable, startingRow } from "@foresail/core/internal";

/** The rows of a table of earlier history, up to the one before `frame`. Its target may be `y`. */
export function rowsBefore(frame: Frame, past: StoredTable | null): Frame {
  const none = frame.slice(0, 0);
  if (past === null || Object.keys(past).length === 0) return none;
  const { target } = frame;
  const { y, ...others } = past;
  const isRenamed = y !== undefined && target !== null && !Object.hasOwn(past, target);
  const earlier = readLike(isRenamed ? { ...others, [target]: y } : past, frame);
  const length = startingRow(earlier, frame);
  return length > 0 ? resize(earlier, length) : none;
}
