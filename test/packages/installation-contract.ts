import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { entriesOf, publishedPackages } from "../../scripts/workspace.mjs";
import { useProject } from "./project.js";
import { run } from "./run.js";

const WEEK = [50, 52, 55, 53, 60, 72, 68];

const SALES = Array.from({ length: 20 * WEEK.length }, (_, day) => {
  const date = new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10);
  return `${date},${WEEK[day % WEEK.length]}`;
});

const compilerOptions = {
  strict: true,
  module: "nodenext",
  target: "es2023",
  types: ["node"],
  // So that a declaration file which imports what was not installed is an error.
  skipLibCheck: false,
};

const roundedValues = (rows) => rows.map(({ forecast }) => Math.round(forecast));

/** What must work however Foresail was installed. Imports there begin with `prefix`. */
export function testInstallation({ sources, prefix }) {
  const folder = useProject([...sources, "@types/node@20"]);
  const write = (name, text) =>
    writeFileSync(join(folder, name), text.replaceAll("@foresail/", prefix));
  const foresail = (command) =>
    run(join(folder, "node_modules/.bin/foresail"), command.split(" "), folder);
  const specifiers = publishedPackages.flatMap(entriesOf).map(({ specifier }) => specifier);

  beforeAll(() => write("sales.csv", ["date,sales", ...SALES].join("\n")));

  test("the command forecasts a CSV file", async () => {
    const { forecast } = JSON.parse(await foresail("forecast sales.csv --horizon 7 --json"));
    expect(roundedValues(forecast)).toEqual(WEEK);
  });

  test("the command searches on threads, and keeps its study in SQLite", async () => {
    const output = await foresail("auto sales.csv --horizon 7 --template SEASONAL_NAIVE --json");
    expect(roundedValues(JSON.parse(output).forecast)).toEqual(WEEK);
    expect(readFileSync(join(folder, "foresail-auto.db"), "latin1")).toMatch(/^SQLite format 3/);
  });

  test("a program compiles against the types of every entry, and runs", async () => {
    const imports = specifiers.map((name, index) => `export * as entry${index} from "${name}";`);
    const program = readFileSync(new URL("consumer/main.ts", import.meta.url), "utf8");
    write("main.ts", [...imports, program].join("\n"));
    write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["main.ts"] }));
    await run("tsc", [], folder);
    await foresail("forecast sales.csv --horizon 7 --template DRIFT --output forecast.parquet");

    const report = JSON.parse(await run("node", ["main.js"], folder));
    expect(roundedValues(report.forecast)).toEqual(WEEK);
    expect(report).toMatchObject({
      template: "SEASONAL_NAIVE",
      studies: ["sales"],
      holidays: expect.arrayContaining(["FR 2024-07-14", "DE-BY 2024-01-06"]),
      parquetColumns: expect.arrayContaining(["forecast"]),
    });
  });

  test("CommonJS can require a library", async () => {
    write("main.cjs", 'console.log(require("@foresail/estimators").Silverkite.id);');
    expect(await run("node", ["main.cjs"], folder)).toBe("Silverkite\n");
  });
}
