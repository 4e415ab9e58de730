import { type ReadOptions, type ReadResult, readTable } from "@foresail/io";
import { aboutFile, readBytes } from "./files.js";

/** The flags that say how a file is written. They have the names of the reader's options. */
export type InputFlags = Omit<ReadOptions, "numbers">;

/** `numbers` are the columns that the model will read, in which a stray word matters. */
export async function readInput(
  path: string,
  flags: InputFlags,
  numbers: readonly string[] | undefined,
): Promise<ReadResult> {
  const { format, sheet, encoding, delimiter, decimal, dateOrder, dateFormat, stray } = flags;
  const options = { format, sheet, encoding, delimiter, decimal, dateOrder, dateFormat, stray };
  const bytes = await readBytes(path);
  return aboutFile(path, () => readTable(bytes, { ...options, numbers }));
}
