// Runs the built command in a scratch folder.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const bin = fileURLToPath(new URL("../bin/foresail.js", import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), "foresail-cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

export function write(name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content);
  return name;
}

/** Runs under a small heap, which whatever is refused must be refused within. */
export function piped(input: string | Uint8Array, ...args: string[]) {
  const command = ["--max-old-space-size=512", bin, ...args];
  return spawnSync(process.execPath, command, { cwd: folder, input, encoding: "utf8" });
}

export const foresail = (...args: string[]) => piped("", ...args);

export function json(...args: string[]) {
  const { status, stdout, stderr } = foresail(...args, "--json");
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

export const day = (index: number) => new Date(Date.UTC(2023, 0, 1 + index)).toJSON().slice(0, 10);

/** CSV lines of a daily series with a trend and a weekly pattern. */
export const lines = (from: number, to: number) =>
  Array.from({ length: to - from }, (_, i) => from + i).map(
    (t) => `${day(t)},${(100 + t + 5 * (t % 7) + Math.sin(t * t)).toFixed(2)}`,
  );

export const sales = write("sales.csv", ["day,sales", ...lines(0, 100)].join("\n"));
export const NO_HOLIDAYS = ["--holidays", "none"];
/** A model that forecasts the mean, for tests of what comes before the model. */
export const MEAN = ["--template", "SILVERKITE_EMPTY", "--horizon", "1"];
