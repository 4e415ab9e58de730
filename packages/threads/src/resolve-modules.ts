import { execFile } from "node:child_process";
import { realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { ForesailError, param } from "@foresail/core";
import { Param } from "@foresail/core/internal";

/** A URL, a path or the name of a package. */
export type ModuleName = string | URL;

export const modulesParam = param.list(
  new Param<ModuleName>({
    forms: ["a URL", "a path", "a package's name"],
    matches: (value) => value instanceof URL || (typeof value === "string" && value !== ""),
    read: (value) => value as ModuleName,
  }),
);

export function moduleError(reason: string, cause?: unknown): ForesailError {
  return new ForesailError("INVALID_PARAMETER", reason, { option: "modules", cause });
}

/** The URLs of modules, which mean the same in every thread. */
export function resolveModules(
  modules: readonly ModuleName[],
  folder: string = process.cwd(),
): Promise<string[]> {
  return Promise.all(modules.map((name) => resolveModule(String(name), folder)));
}

async function resolveModule(name: string, folder: string): Promise<string> {
  // A Windows path would pass for a URL whose scheme is its drive.
  if (!isAbsolute(name) && URL.canParse(name)) return name;
  const path = resolve(folder, name);
  if (isFile(path)) return pathToFileURL(path).href;
  const isPath = isAbsolute(name) || name.startsWith(".");
  const url = isPath ? undefined : await resolvePackage(name, folder);
  if (url !== undefined) return url;
  const remedy = isPath ? "Give the path of a file." : "Install it, or give the path of a file.";
  throw moduleError(`Cannot find the module "${name}" from ${folder}. ${remedy}`);
}

/** A program that is run from another folder still finds the packages installed beside it. */
async function resolvePackage(name: string, folder: string): Promise<string | undefined> {
  const program = process.argv[1];
  const importers = [join(folder, "importer.js")];
  if (program !== undefined && isFile(program)) importers.push(realpathSync(program));
  for (const importer of importers) {
    try {
      return pathToFileURL(createRequire(importer).resolve(name)).href;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ERR_PACKAGE_PATH_NOT_EXPORTED") return resolveAsImport(name, importer);
    }
  }
  return undefined;
}

/**
 * For a package that exports to `import` only. Without a flag, `import.meta.resolve` looks only from
 * the calling file, so another process has to be asked.
 */
async function resolveAsImport(name: string, importer: string): Promise<string | undefined> {
  const script = "process.stdout.write(import.meta.resolve(process.argv[1]))";
  const flags = ["--input-type=module", "--eval", script, "--", name];
  return promisify(execFile)(process.execPath, flags, { cwd: join(importer, "..") }).then(
    ({ stdout }) => stdout,
    () => undefined,
  );
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
