import { isUtf8 } from "node:buffer";
import { rmSync } from "node:fs";
import { access, constants, readFile, realpath, rename, stat, writeFile } from "node:fs/promises";
import { resolve as absolute, dirname } from "node:path";
import { buffer } from "node:stream/consumers";
import { ForesailError } from "@foresail/core";
import { decodeText } from "@foresail/io";
import { INTERRUPTED } from "./interruption.js";

/** The path that stands for standard input. */
export const STANDARD_INPUT = "-";

const CAUSES = new Map([
  ["ENOENT", "there is no such file or folder. Check the path."],
  ["ENOTDIR", "part of the path is not a folder. Check the path."],
  ["EISDIR", "it is a folder. Name a file."],
  ["EACCES", "permission is denied. Check its owner and mode."],
  ["ENOSPC", "the disk is full. Free some space."],
]);

export function readBytes(path: string): Promise<Uint8Array> {
  const reading = path === STANDARD_INPUT ? buffer(process.stdin) : readFile(path);
  return reading.catch((error) => {
    throw fileError("read", path, error);
  });
}

/** `encoding` applies only if the file is not UTF-8, since it is stated for the table's sake. */
export async function readText(path: string, encoding?: string): Promise<string> {
  const bytes = await readBytes(path);
  return aboutFile(path, () => decodeText(bytes, isUtf8(bytes) ? undefined : encoding));
}

/** Fails now, and not after the work, if an output cannot be written or would replace another file in use. */
export async function checkOutputs(
  outputs: readonly (string | undefined)[],
  inputs: readonly (string | undefined)[],
): Promise<void> {
  const taken = await Promise.all(inputs.filter((path) => path !== undefined).map(resolve));
  for (const path of outputs.filter((each) => each !== undefined)) {
    await access(dirname(path), constants.W_OK).catch((error) => {
      throw fileError("write", path, error);
    });
    if ((await kindOf(path)) === "folder") throw fileError("write", path, { code: "EISDIR" });
    const resolved = await resolve(path);
    if (taken.includes(resolved)) {
      const reason = `Writing ${path} would replace another file of this command. Choose another name.`;
      throw new ForesailError("FILE_ERROR", reason);
    }
    taken.push(resolved);
  }
}

/** Writes beside the file and then renames, so that a failure never leaves half of one. */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  const target = await resolve(path);
  const temporary = `${target}.${process.pid}.tmp`;
  const cleanUp = (): void => rmSync(temporary, { force: true });
  const interrupt = (): void => {
    cleanUp();
    process.exit(INTERRUPTED);
  };
  process.once("SIGINT", interrupt);
  try {
    // Renaming would replace a device or a pipe with a plain file.
    if ((await kindOf(path)) === "stream") return await writeFile(path, content);
    const mode = (await stat(target).catch(() => undefined))?.mode;
    await writeFile(temporary, content, { flush: true, mode });
    await rename(temporary, target);
  } catch (error) {
    cleanUp();
    throw fileError("write", path, error);
  } finally {
    process.off("SIGINT", interrupt);
  }
}

/** Runs work on a file's contents, and puts the file's name into any failure. */
export async function aboutFile<Result>(
  path: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof ForesailError)) throw error;
    const name = path === STANDARD_INPUT ? "Standard input" : path;
    throw new ForesailError(error.code, `${name}: ${error.reason}`, error);
  }
}

/** The file that a path leads to, through any links. */
function resolve(path: string): Promise<string> {
  return realpath(path).catch(() => absolute(path));
}

async function kindOf(path: string): Promise<"file" | "folder" | "stream"> {
  const found = await stat(path).catch(() => undefined);
  if (!found || found.isFile()) return "file";
  return found.isDirectory() ? "folder" : "stream";
}

function fileError(action: "read" | "write", path: string, cause: unknown): ForesailError {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  const reason = `Cannot ${action} ${path}: ${CAUSES.get(code) ?? message}`;
  return new ForesailError("FILE_ERROR", reason, { cause });
}
