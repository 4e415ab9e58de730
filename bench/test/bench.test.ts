import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { SECTION_NAMES } from "../src/options.js";
import { withResults } from "../src/report/page.js";
import { verdict } from "../src/report/verdict.js";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const DURATION = /^[\d.,]+ m?s$/;
const MEMORY = /^[\d,]+ MB$/;

function bench(args, env = {}) {
  const options = { encoding: "utf8", env: { ...process.env, ...env } };
  return spawnSync(process.execPath, [MAIN, "--tiny", ...args], options);
}

/** Each table of a report, as rows keyed by its headings. */
function tablesIn(report) {
  const blocks = report.split("\n\n").filter((block) => block.startsWith("|"));
  return blocks.map((block) => {
    const [headings, , ...rows] = block.split("\n").map((line) => line.slice(2, -2).split(" | "));
    return rows.map((cells) => Object.fromEntries(headings.map((name, at) => [name, cells[at]])));
  });
}

test("a run reports its peers, accuracy, a job at two sizes, a model beside a peer, and a kernel", () => {
  const args = ["--only", "co2, q", "global", "many", "mstl", "gram", "--peers", "augurs", "numpy"];
  const { status, stdout, stderr } = bench(args, { PYTHON: "a-python-that-is-not-installed" });
  expect(status, stderr).toBe(0);
  expect(stdout.match(/^## .*/gm)).toEqual([
    "## Setup",
    "## Accuracy",
    "## Jobs",
    "## Models",
    "## Kernels",
  ]);
  expect(stdout).toContain(`Node ${process.versions.node}`);

  const [peers, summary, ratios, jobs, growth, models, kernels] = tablesIn(stdout);
  expect(peers).toEqual([
    { Peer: "augurs", Version: expect.stringMatching(/^@bsull\/augurs \d/) },
    { Peer: "numpy", Version: expect.stringMatching(/^Absent.*apt-get install/) },
  ]);
  expect(summary).toMatchObject([
    { Library: "Foresail", Tasks: "2 of 2", Time: expect.stringMatching(DURATION) },
    { Library: "Seasonal naive", Tasks: "2 of 2", MAE: "1.00", Winkler: "1.00" },
    { Library: "augurs MSTL", Tasks: "1 of 2", MAE: ratios[1]["augurs MSTL"] },
  ]);
  expect(ratios).toMatchObject([
    { Task: "Global temperature, yearly, 6 ahead", "augurs MSTL": "–" },
    { Task: "CO2, quarterly, 8 ahead", "augurs MSTL": expect.stringMatching(/^\d\.\d\d$/) },
  ]);
  expect(summary[2]["Foresail on the same: MAE, Winkler"]).toContain(`${ratios[1].Foresail}, `);
  expect(stdout).toContain("- augurs MSTL needs a season: Global temperature, yearly, 6 ahead");
  expect(jobs.map((job) => job.Size)).toEqual(["", "", "2 series", "20 series"]);
  for (const row of jobs) expect(row.Time).toMatch(DURATION);
  for (const row of [...models, ...kernels]) expect(row.Warm).toMatch(DURATION);
  for (const row of [...jobs, ...models, ...kernels]) expect(row["Peak memory"]).toMatch(MEMORY);
  expect(growth).toMatchObject([{ Job: "Many series", "Grows in": "series" }]);
  expect(kernels).toMatchObject([{ Task: "Gram; 60 × 8", Library: "Foresail" }]);

  const [ours, theirs] = models;
  expect(theirs).toMatchObject({ Library: "augurs", "Warm ÷ ours": expect.stringMatching(/×$/) });
  expect(theirs["Holdout MAE"] / ours["Holdout MAE"]).toBeCloseTo(1, 1);
});

test("--data takes the series of a folder, and says which files it left out", () => {
  const folder = mkdtempSync(join(tmpdir(), "foresail-bench-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const day = (row) => new Date(Date.UTC(2024, 0, 1 + row)).toISOString().slice(0, 10);
  // A straight line, but for a last value that is 24 too high: 2 on average over the 12 held out.
  const lines = Array.from(
    { length: 60 },
    (_, row) => `${day(row)},${row + (row === 59 ? 24 : 0)}`,
  );
  writeFileSync(join(folder, "line.csv"), ["ts,y", ...lines].join("\n"));
  writeFileSync(join(folder, "short.csv"), ["ts,y", ...lines.slice(0, 9)].join("\n"));

  const { stdout } = bench(["models", "--only", "ets, no", "--peers", "none", "--data", folder]);
  expect(tablesIn(stdout)).toMatchObject([
    [{ Task: "ETS, no season; line.csv, 48 rows", "Holdout MAE": "2" }],
  ]);
  expect(stdout).toContain("short.csv was left out");
});

test("--data gives accuracy a horizon by frequency, and leaves out what cannot be scored", () => {
  const folder = mkdtempSync(join(tmpdir(), "foresail-bench-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (name, rows, valueAt) => {
    const lines = Array.from({ length: rows }, (_, row) => `${1950 + row}-01-01,${valueAt(row)}`);
    writeFileSync(join(folder, name), ["ts,y", ...lines].join("\n"));
  };
  write("line.csv", 60, (row) => 10 * row);
  write("flat.csv", 60, () => 5);
  write("short.csv", 6, (row) => row);

  const { stdout, stderr } = bench(["accuracy", "--peers", "none", "--data", folder]);
  // The last value of a line that rises by 10 is off by 10 and then by 20.
  expect(tablesIn(stdout)[1], stderr).toMatchObject([
    { Task: "line.csv, 2 ahead", "Seasonal naive's MAE": "15" },
  ]);
  expect(stdout).toContain("short.csv was left out");
  expect(stdout).toContain("flat.csv, 2 ahead was left out");
});

test("the verdict names each peer that wins or fails", () => {
  const timing = (library, first, warm) => ({ library, first, warm, values: [], megabytes: null });
  const contest = {
    title: "Task",
    ours: timing("Foresail", 6, 2),
    peers: [timing("Quick starter", 2, 3), timing("Slow", 7, 7)],
    failures: ["Task: Broken failed"],
  };
  expect(verdict([contest], ["first", "warm"]).match(/^- .*/gm)).toEqual([
    "- Task: Quick starter is 3× as fast in the first run.",
    "- Task: Broken failed",
  ]);
});

test("each part has a place on the page, and writing it again leaves nothing of the old", () => {
  const page = readFileSync(new URL("../../docs/benchmarks.md", import.meta.url), "utf8");
  for (const part of ["setup", ...SECTION_NAMES]) {
    const once = withResults(page, part, "Newer figures");
    expect(once).toContain("Newer figures");
    expect(once.match(/^(#|<!--).*/gm)).toEqual(page.match(/^(#|<!--).*/gm));
    expect(withResults(withResults(page, part, "Older"), part, "Newer figures")).toBe(once);
  }
});
