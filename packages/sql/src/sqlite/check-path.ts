import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { fileError, PROBLEMS } from "./failures.js";

const SMALLEST_PAGE_BYTES = 512;

/**
 * Checks that a database can be at this full path. It never opens the file:
 * under POSIX, closing it again would release the locks that other threads hold on it.
 */
export function checkPath(path: string): void {
  const file = statSync(path, { throwIfNoEntry: false });
  if (file) {
    if (!file.isFile()) throw fileError(path, PROBLEMS.folder);
    // SQLite would take a file of one byte for an empty one, and write over it.
    if (file.size > 0 && file.size < SMALLEST_PAGE_BYTES) throw fileError(path, PROBLEMS.foreign);
    accessSync(path, constants.R_OK | constants.W_OK);
  }
  const folder = dirname(file ? realpathSync(path) : path);
  if (!statSync(folder).isDirectory()) throw fileError(path, PROBLEMS.missingFolder);
  accessSync(folder, constants.W_OK);
}
