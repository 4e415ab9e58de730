import { isUtf8 } from "node:buffer";
import { access, constants, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { ForesailError, type Table, type Warning } from "@foresail/core";
import { type CsvOptions, decodeText, readCsv } from "@foresail/io";

const CAUSES = new Map([
  ["ENOENT", "there is no such file or folder. Check the path."],
  ["ENOTDIR", "part of the path is not a folder. Check the path."],
  ["EISDIR", "it is a folder. Name a file."],
  ["EACCES", "permission is denied. Check its owner and mode."],
  ["ENOSPC", "the disk is full. Free some space."],
]);

/** `encoding` applies only if the file is not UTF-8, since it is stated for the table's sake. */
export async function readText(path: string, encoding?: string): Promise<string> {
  const bytes = await readBytes(path);
  return aboutFile(path, () => decodeText(bytes, isUtf8(bytes) ? undefined : encoding));
}

export async function readTable(
  path: string,
  { encoding, delimiter, decimal, dateOrder, dateFormat }: CsvOptions,
): Promise<{ columns: Table; warnings: readonly Warning[] }> {
  const bytes = await readBytes(path);
  return aboutFile(path, () =>
    readCsv(bytes, { encoding, delimiter, decimal, dateOrder, dateFormat }),
  );
}

/** Fails now, and not after the work, if the file's folder cannot be written to. */
export async function checkWritable(path: string): Promise<void> {
  await access(dirname(path), constants.W_OK).catch((error) => {
    throw fileError("write", path, error);
  });
}

/** Writes beside the file and then renames, so that a failure never leaves half of one. */
export async function writeAtomically(path: string, text: string): Promise<void> {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    await writeFile(temporary, text, { flush: true });
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw fileError("write", path, error);
  }
}

/** Runs work on a file's contents, and puts the file's name into any failure. */
export function aboutFile<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ForesailError)) throw error;
    throw new ForesailError(error.code, `${path}: ${error.reason}`, error);
  }
}

function readBytes(path: string): Promise<Uint8Array> {
  return readFile(path).catch((error) => {
    throw fileError("read", path, error);
  });
}

function fileError(action: "read" | "write", path: string, cause: unknown): ForesailError {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  const reason = `Cannot ${action} ${path}: ${CAUSES.get(code) ?? message}`;
  return new ForesailError("FILE_ERROR", reason, { cause });
}
