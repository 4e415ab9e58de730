import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { bin, folder, sales, write } from "./command.js";

const recorder = new URL("record-imports.mjs", import.meta.url).href;
const workspace = new URL("../../../", import.meta.url).href;
const FORECAST = ["forecast", sales, "--horizon", "7", "--workers", "1"];

/** The files that the command imports, by their paths in the workspace. */
function importsOf(...args: string[]) {
  const command = ["--import", recorder, bin, ...args];
  const { status, stderr } = spawnSync(process.execPath, command, {
    cwd: folder,
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  const urls = stderr.match(/(?<=^loaded )file:.*/gm) ?? [];
  return urls.map((url) => url.replace(workspace, ""));
}

const librariesIn = (paths: string[]) => [
  ...new Set(paths.flatMap((path) => path.match(/^.*node_modules\/([^/]+)/)?.[1] ?? [])),
];

test.for([
  ["AUTO", []],
  ["SILVERKITE", ["CN", "FR", "GB", "IN", "US"]],
])("%s imports no library, and only the holiday tables that it uses", ([template, countries]) => {
  const paths = importsOf(...FORECAST, "--template", template);
  expect(librariesIn(paths)).toEqual([]);
  const tables = paths.flatMap((path) => path.match(/\/tables\/([A-Z-]+)\.js$/)?.[1] ?? []);
  expect(tables.sort()).toEqual(countries);
  const others = paths.filter((path) => !path.endsWith(".node.js") && !path.includes("/tables/"));
  expect(others).toEqual(["apps/cli/bin/foresail.js"]);
});

test("a library is imported by the run that needs it", () => {
  const config = write("horizon.yaml", "forecast_horizon: 7\n");
  const paths = importsOf(...FORECAST, "--holidays", "US-CA", "--config", config);
  expect(librariesIn(paths)).toEqual(expect.arrayContaining(["date-holidays", "yaml"]));
});

test("the charts are imported only for --report", () => {
  const ofCharts = (paths: string[]) => paths.filter((path) => path.startsWith("packages/plot/"));
  expect(ofCharts(importsOf(...FORECAST))).toEqual([]);
  expect(ofCharts(importsOf(...FORECAST, "--report", "page.html"))).toHaveLength(1);
});

test("--help imports nothing but the command's own files", () => {
  const paths = importsOf("--help");
  expect(paths).toContain("apps/cli/dist/main.node.js");
  expect(paths.filter((path) => !path.startsWith("apps/cli/"))).toEqual([]);
});
