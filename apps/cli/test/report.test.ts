import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bin, folder, foresail, lines, sales, write } from "./command.js";

const read = (name: string) => readFileSync(join(folder, name), "utf8");
const shopRows = ["north", "<b>south"].flatMap((shop) => lines(0, 80).map((x) => `${shop},${x}`));
const shops = write("shops.csv", ["shop,day,sales", ...shopRows].join("\n"));
const AUTO = ["--horizon", "7", "--template", "NAIVE,THETA", "--no-storage", "--coverage", "0.8"];

function pageOf(...args: string[]) {
  const { status, stderr } = foresail(...args, "--report", "page.html");
  expect(status, stderr).toBe(0);
  expect(read("page.html")).toMatch(/^<!doctype html>.*<\/html>\n$/s);
  return read("page.html");
}

function onTerminal(columns: number, ...args: string[]) {
  const setUp = `Object.assign(process.stdout, { isTTY: true, columns: ${columns} });`;
  const command = ["--require", `./${write("terminal.cjs", setUp)}`, bin, ...args];
  const { stdout } = spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
  return stdout.split("\n").filter((line) => line.includes("┊"));
}

test("forecast writes a page, and prints what it would without one", () => {
  const args = ["forecast", sales, "--horizon", "7", "--coverage", "0.9", "--components"];
  expect(pageOf(...args)).toMatch(/less error.*90% interval held.*repeats every 7 rows.*Trend/s);
  expect(foresail(...args, "--report", "other.html").stdout).toBe(foresail(...args).stdout);
});

test("a terminal shows very small values with an exponent, and not as zeros", () => {
  const rows = [1, 2, 3, 4].map((y) => `2024-01-0${y},${y}e-15`);
  const file = write("small.csv", ["day,y", ...rows].join("\n"));
  const [top] = onTerminal(80, "forecast", file, "--template", "NAIVE", "--horizon", "1");
  expect(top).toContain("4.000e-15");
});

test("a column named like a tag stays text", () => {
  const file = write("tag.csv", ["day,<script>x</script>", ...lines(0, 40)].join("\n"));
  const page = pageOf("forecast", file, "--template", "NAIVE");
  expect(page).toContain("<h1>Forecast of &lt;script&gt;x&lt;/script&gt;</h1>");
  expect(page).not.toContain("<script");
});

test("many series are drawn with their history, as the run read it", () => {
  const weekly = ["--time-scale", "W-SUN", "--aggregation", "sum", "--horizon", "2"];
  const page = pageOf("forecast", shops, "--group-by", "shop", "--template", "NAIVE", ...weekly);
  expect(page).toContain("<td>&lt;b&gt;south</td>");
  const [, path] = /data-name="History" d="([^"]+)"/.exec(page);
  expect(path.split("L").length).toBeLessThan(14);
});

test("auto backtests its winner beside seasonal naive, and shows the search", () => {
  const story = /error<\/b>.*80% interval held.*helped to choose.*2 trials chose THETA/s;
  expect(pageOf("auto", sales, ...AUTO)).toMatch(story);
  const page = pageOf("auto", shops, "--group-by", "shop", ...AUTO);
  expect(page).toMatch(story);
  expect(page).toContain("2 of 2");
});

test("a zoo has a page for each job", () => {
  const built = pageOf("zoo", "build", sales, "--horizon", "3", "--save", "zoo.json");
  expect(built).toMatch(/3 steps ahead.*rows that the zoo learned from/s);
  expect(pageOf("zoo", "predict", sales, "--model", "zoo.json")).toContain("no backtest");
});

test.for([
  ["page.pdf", /End page\.pdf in \.html/],
  ["nowhere/page.html", /no such file or folder/],
])("--report %s is refused before the table is read", ([path, message]) => {
  const { status, stderr } = foresail("forecast", "absent.csv", "--report", path as string);
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
  expect(stderr).not.toContain("absent.csv");
});

test("a page never replaces another file of the command, and a failed run leaves the old one", () => {
  const old = write("old.html", "old");
  expect(foresail("forecast", sales, "--save", old, "--report", old).stderr).toMatch(/replace/);
  expect(foresail("zoo", "predict", sales, "--model", old, "--report", old).stderr).toMatch(
    /replace/,
  );
  expect(foresail("forecast", sales, "--value", "profit", "--report", old).status).toBe(1);
  expect(read(old)).toBe("old");
  expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test("the terminal's chart rises with the series, to a forecast in its interval", () => {
  const chart = onTerminal(80, "forecast", sales, "--horizon", "7", "--coverage", "0.99");
  const [top, bottom] = [chart[0], chart.at(-2)].map((line) => line.split("┊"));
  expect(chart).toHaveLength(9);
  expect(top[0]).toMatch(/^ +2\d\d\.\d ┤ {30}/);
  expect(top[1]).toMatch(/[\u2801-\u28FF]/);
  expect(bottom[0]).toMatch(/^ +1\d\d\.\d ┤ {0,2}[\u2801-\u28FF]/);
  expect(bottom[1]).toBe("");
  expect(chart.join("")).toContain("░");
});

test.for([
  [["forecast", sales, "--template", "NAIVE", "--horizon", "1"]],
  [["forecast", sales, "--template", "NAIVE", "--horizon", "500"]],
  [["auto", sales, ...AUTO]],
  [["zoo", "build", sales]],
])("the chart of %j fits a narrow terminal", ([args]) => {
  const chart = onTerminal(40, ...args);
  expect(chart).toHaveLength(9);
  expect(Math.max(...chart.map(({ length }) => length))).toBeLessThanOrEqual(40);
  expect(new Set(chart.map((line) => line.indexOf("┊"))).size).toBe(1);
});
