// Each package is built twice over: joined into a few files for Node, and as separate ones for the rest.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { expect, onTestFinished, test } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path: string) => readFileSync(join(root, path), "utf8");

const entries = readdirSync(join(root, "packages")).flatMap((name) =>
  Object.values(JSON.parse(read(`packages/${name}/package.json`)).exports)
    .filter((entry) => typeof entry === "object")
    .map((entry) => ({ folder: `./packages/${name}`, ...entry })),
);

/** Runs a module in plain Node, which resolves names as it does for a user, and gives its `result`. */
function resultOf(script: string, cwd = root) {
  const args = ["--input-type=module", "--eval", `${script}; console.log(JSON.stringify(result))`];
  return JSON.parse(execFileSync(process.execPath, args, { cwd, encoding: "utf8" }));
}

test("both forms export the same, and classes keep the names that are their ids", () => {
  const exportsUnder = (condition: string) =>
    resultOf(`
      const describe = ([key, value]) => [key, typeof value === "function" ? value.name : typeof value];
      const result = [];
      for (const entry of ${JSON.stringify(entries)}) {
        const exported = await import(entry.folder + "/" + entry.${condition});
        result.push(...Object.entries(exported).map(describe));
      }`);
  const forNode = exportsUnder("node");
  expect(forNode).toContainEqual(["Silverkite", "Silverkite"]);
  expect(forNode).toEqual(exportsUnder("default"));
});

test("no file for Node holds a copy of another package", () => {
  for (const folder of new Set(entries.map((entry) => entry.folder))) {
    const files = readdirSync(join(root, folder, "dist")).filter((x) => x.endsWith(".node.js"));
    const code = files.map((file) => read(`${folder}/dist/${file}`)).join("");
    const definesErrors = /ForesailError = class|class ForesailError/.test(code);
    expect(definesErrors, folder).toBe(folder === "./packages/core");
  }
});

test("a copied library comes with its licence", () => {
  const license = read("packages/io/node_modules/papaparse/LICENSE").trim();
  const lines = (text: string) => text.split("\n").map((line) => line.trim());
  expect(lines(read("packages/io/dist/index.node.js"))).toEqual(
    expect.arrayContaining(lines(license)),
  );
});

test("a bundle for browsers takes the separate files, and splits off each holiday table", async () => {
  const dir = mkdtempSync(join(tmpdir(), "foresail-bundle-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const { output } = await build({
    cwd: root,
    input: { holidays: "@foresail/holidays" },
    platform: "browser",
    output: { dir, entryFileNames: "[name].mjs", chunkFileNames: "[name].mjs", minify: true },
  });
  const sources = output.flatMap((chunk) => chunk.moduleIds);
  expect(sources.filter((path) => path.endsWith(".node.js"))).toEqual([]);
  expect(readFileSync(join(dir, "FR.mjs"), "utf8")).toContain("CC-BY-SA-4.0");

  const script = `
    const { listHolidays } = await import("./holidays.mjs");
    const result = await listHolidays(["France", "DE-BY"], { from: 2024, to: 2024 })`;
  const days = resultOf(script, dir).holidays.map(({ country, date }) => `${country} ${date}`);
  expect(days).toEqual(expect.arrayContaining(["France 2024-07-14", "DE-BY 2024-01-06"]));
});
