import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";

const modules = fileURLToPath(new URL("../../../node_modules", import.meta.url));
const OPTIONS =
  "--ignoreConfig --strict --module nodenext --lib es2023 --types node --skipLibCheck";

/** Compiles a script against the built packages, runs it beside `files`, and gives its output. */
export async function runScript(code: string, files: Record<string, string>) {
  // Inside the checkout, so that its imports resolve as they would in a user's project.
  mkdirSync(join(modules, ".cache"), { recursive: true });
  const cwd = mkdtempSync(join(modules, ".cache", "playground-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries({ ...files, "forecast.mts": code })) {
    writeFileSync(join(cwd, name), text);
  }
  const node = (...args: string[]) =>
    promisify(execFile)(process.execPath, args, { cwd }).catch((error) => {
      throw new Error(`${error.stdout}${error.stderr}\n${code}`);
    });
  await node(join(modules, "typescript/bin/tsc"), ...OPTIONS.split(" "), "forecast.mts");
  return (await node("forecast.mjs")).stdout;
}
