import { exceedsLimit, limitError } from "@foresail/core/internal";

/** Each cell ends up as a 64-bit number or a pointer, even if the file spends nothing on it. */
const BYTES_PER_CELL = 8;

/** `subject` starts the message, as in `Sheet "Sales"`. */
export function checkShape(subject: string, rows: number, columns: number): void {
  if (exceedsLimit("rows", rows)) {
    throw limitError("rows", `${subject} reaches ${rows} rows`, "Save fewer of them.");
  }
  if (exceedsLimit("columns", columns)) {
    const remedy = "Delete those that are not needed.";
    throw limitError("columns", `${subject} reaches ${columns} columns`, remedy);
  }
  checkUnpackedSize(subject, rows * columns * BYTES_PER_CELL);
}

export function checkUnpackedSize(subject: string, bytes: number): void {
  if (!exceedsLimit("unpackedBytes", bytes)) return;
  const finding = `${subject} unpacks to at least ${bytes} bytes`;
  throw limitError("unpackedBytes", finding, "Save fewer rows or columns.");
}
