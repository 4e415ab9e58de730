import { type ReadOptions, type ReadResult, readTable } from "@foresail/io";
import { aboutFile, readBytes } from "./files.js";

/** The columns that the model will read as numbers, and those that name its series. */
export type ColumnRoles = Pick<ReadOptions, "numbers" | "labels">;

/** The flags that say how a file is written. They have the names of the reader's options. */
export type InputFlags = Omit<ReadOptions, keyof ColumnRoles>;

export async function readInput(
  path: string,
  flags: InputFlags,
  roles: ColumnRoles,
): Promise<ReadResult> {
  const { format, sheet, encoding, delimiter, decimal, dateOrder, dateFormat, stray } = flags;
  const options = { format, sheet, encoding, delimiter, decimal, dateOrder, dateFormat, stray };
  const bytes = await readBytes(path);
  return aboutFile(path, () => readTable(bytes, { ...options, ...roles }));
}

/** Where the user names none, the reader judges for itself which columns matter. */
export function usedColumns(
  target: string | null | undefined,
  regressors: readonly string[] | null | undefined,
): string[] | undefined {
  if (!target && !regressors?.length) return undefined;
  return [target ?? "y", ...(regressors ?? [])];
}
