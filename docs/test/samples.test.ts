// Every ```ts block of the manual is compiled against the built packages, and then run.
import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { pages, root } from "./pages.js";

// Inside the checkout, so that the samples' imports resolve as they would in a user's project.
const scratch = join(root, "node_modules", ".cache", `doc-samples-${process.pid}`);

const samples = pages.flatMap((page) =>
  [...readFileSync(join(root, page), "utf8").matchAll(/^```ts\n(.*?)^```$/gms)].map(
    ([, code], index) => ({
      title: `sample ${index + 1} of ${page}`,
      file: `${page.replaceAll(/\W/g, "-")}-${index + 1}`,
      code,
    }),
  ),
);

let compilerOutput = "";

beforeAll(() => {
  mkdirSync(scratch, { recursive: true });
  for (const { file, code } of samples) writeFileSync(join(scratch, `${file}.mts`), code);
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2023",
    types: ["node"],
    skipLibCheck: true,
  };
  const files = samples.map(({ file }) => `${file}.mts`);
  writeFileSync(join(scratch, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  try {
    const compiler = join(root, "node_modules/typescript/bin/tsc");
    execFileSync(process.execPath, [compiler, "--project", scratch], { encoding: "utf8" });
  } catch (error) {
    compilerOutput = error.stdout || error.message;
  }
});

afterAll(() => rmSync(scratch, { recursive: true }));

test("the samples compile in strict mode", () => {
  expect(samples.length).toBeGreaterThan(0);
  expect(compilerOutput).toBe("");
});

test.concurrent.for(samples)("$title runs", async ({ file }, { expect }) => {
  const script = join(scratch, `${file}.mjs`);
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [script], { cwd: root });
  expect(stderr).toBe("");
  expect(stdout).not.toMatch(/undefined/);
});
