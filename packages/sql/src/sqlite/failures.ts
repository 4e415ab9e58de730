import { ForesailError } from "@foresail/core";
import { messageOf } from "@foresail/core/internal";

export const PROBLEMS = {
  folder: "it is a folder, or not a regular file. Give the path of a file.",
  missingFolder: "its folder does not exist. Create the folder, or choose another path.",
  readOnly: "the file or its folder cannot be written. Allow writing to both, or use another path.",
  foreign: "it is not a SQLite database. Choose another path, or move that file away.",
  damaged: "the file is damaged. Restore it from a backup, or move it away to start afresh.",
  full: "the disk is full. Free some space, and run again.",
  refused: "the disk refused a read or a write. Check that it has space and works, and run again.",
  locked: "another program keeps it locked. End that program's transaction, and run again.",
};

/** SQLite's primary result codes (sqlite.org/rescode.html), and those of the operating system. */
const PROBLEM_OF_CODE: Readonly<Record<number | string, string>> = {
  3: PROBLEMS.readOnly,
  5: PROBLEMS.locked,
  8: PROBLEMS.readOnly,
  10: PROBLEMS.refused,
  11: PROBLEMS.damaged,
  13: PROBLEMS.full,
  14: PROBLEMS.readOnly,
  26: PROBLEMS.foreign,
  EACCES: PROBLEMS.readOnly,
  EDQUOT: PROBLEMS.full,
  ENOENT: PROBLEMS.missingFolder,
  ENOSPC: PROBLEMS.full,
  ENOTDIR: PROBLEMS.missingFolder,
  EPERM: PROBLEMS.readOnly,
  ERR_ENCODING_INVALID_ENCODED_DATA: PROBLEMS.damaged,
  EROFS: PROBLEMS.readOnly,
};

function problemOf(error: unknown): string | undefined {
  const { rawCode, code = "" } = error as { rawCode?: number; code?: string };
  return PROBLEM_OF_CODE[rawCode === undefined ? code : rawCode & 0xff];
}

export function isLocked(error: unknown): boolean {
  return problemOf(error) === PROBLEMS.locked;
}

export function fileError(path: string, problem: string, cause?: unknown): ForesailError {
  return new ForesailError("STORAGE_FAILED", `Cannot keep studies in ${path}: ${problem}`, {
    cause,
  });
}

/** Puts an error of SQLite, or of the file system, in the user's terms. */
export function explain(path: string, error: unknown): ForesailError {
  if (error instanceof ForesailError) return error;
  const problem = problemOf(error) ?? `${messageOf(error)}. Check the file, or use another path.`;
  return fileError(path, problem, error);
}
