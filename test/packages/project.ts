import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { run } from "./run.js";

/** The folder of a user's project, outside the checkout, in which npm has installed `sources`. */
export function useProject(sources: readonly string[]) {
  const folder = mkdtempSync(join(tmpdir(), "foresail-project-"));
  beforeAll(async () => {
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
    await run("npm", ["install", "--no-audit", "--no-fund", ...sources], folder);
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
