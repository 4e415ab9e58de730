import { Frame } from "@foresail/core";
import { expect, test } from "vitest";
import { rollingOrigins } from "../src/accuracy/origins.js";
import { recordOf } from "../src/accuracy/record.js";
import { relativeTo, score, summarize } from "../src/accuracy/scores.js";
import { foldsOf } from "../src/accuracy/tasks.js";
import { describeStandings } from "../src/report/standings.js";

const scores = (mae, winkler, coverage = 1, seconds = 1) => ({ mae, winkler, coverage, seconds });

test("scores follow their formulas over all origins, and skip an unknown outcome", () => {
  const band = { values: [10, 10, 10], lower: [8, 8, 8], upper: [13, 13, 13] };
  const outcomes = [
    { ...band, actual: [11, 15, NaN], seconds: 1 },
    { ...band, actual: [7, 13, 10], seconds: 2 },
  ];
  // The errors are 1, 5, 3, 3 and 0. The width is 5, and misses of 2 and 1 cost 2 / 0.1 each.
  expect(score(outcomes, 0.9)).toEqual({
    mae: expect.closeTo(12 / 5, 10),
    winkler: expect.closeTo(5 + (20 * (2 + 1)) / 5, 10),
    coverage: 3 / 5,
    seconds: 3,
  });
});

test("a summary takes geometric means of the ratios to the baseline", () => {
  const tasks = [
    relativeTo(scores(4, 10), scores(1, 20, 0.5, 1)),
    relativeTo(scores(100, 3), scores(144, 24, 1, 2)),
  ];
  // √(0.25 × 1.44) and √(2 × 8).
  expect(summarize(tasks)).toEqual({
    mae: expect.closeTo(0.6, 10),
    winkler: expect.closeTo(4, 10),
    worstMae: 1.44,
    coverage: 0.75,
    seconds: 3,
  });
});

test("origins lie in the last third, on six different days of the week", () => {
  // The widest spacing would be (252 / 3 − 14) / 5 = 14 days: always the same weekday.
  const origins = rollingOrigins({ rows: 252, horizon: 14, seasons: [7] }, 6);
  expect(new Set(origins.map((origin) => origin % 7)).size).toBe(6);
  expect(origins[0]).toBeGreaterThanOrEqual(168);
  expect(origins[5]).toBe(252 - 14);
});

test("a gap at the origin is filled without the values after it", () => {
  const ts = Array.from({ length: 60 }, (_, row) => `${1950 + row}-01-01`);
  const y = ts.map((_, row) => (row === 57 ? null : row));
  const { given, actual } = foldsOf(Frame.from({ ts, y }), 2, false).at(-1);
  expect(given.y.slice(-3)).toEqual([55, 56, 56]);
  expect(actual).toEqual([58, 59]);
});

test("a failure or a missing bound at one origin costs that task, and no other", () => {
  const good = { seconds: 1, values: [3], lower: [0], upper: [4] };
  const answers = [good, { failure: "singular" }, good, { ...good, upper: [null] }, good, good];
  const command = [
    process.execPath,
    "-p",
    `require("fs").readFileSync(0), '${JSON.stringify(answers)}'`,
  ];
  const fold = { given: {}, actual: [1] };
  const tasks = ["A", "B", "C"].map((title) => ({ title, folds: [fold, fold] }));
  const record = recordOf({ title: "Peer", method: "default", command }, tasks);
  expect([...record.scores]).toEqual([[tasks[2], scores(2, 4, 1, 2)]]);
  expect([...record.excuses.values()]).toEqual([
    "failed (singular)",
    "failed (a forecast or bound is missing)",
  ]);
});

test("the standings set Foresail beside a peer with fewer tasks, and name its wins", () => {
  const tasks = [{ title: "A" }, { title: "B" }];
  const record = (title, results) => ({
    title,
    scores: new Map(results.map((result, rank) => [tasks[rank], result])),
    excuses: new Map(tasks.slice(results.length).map((task) => [task, "failed"])),
  });
  const report = describeStandings({
    tasks,
    ours: record("Foresail", [scores(8, 5), scores(2, 5)]),
    baseline: record("Seasonal naive", [scores(10, 10), scores(10, 10)]),
    peers: [record("Peer", [scores(6, 7)])],
  });
  expect(report).toContain("| Foresail | 2 of 2 | 0.40 | 0.50 | 100.0% | 0.80 | 2 s |  |");
  expect(report).toContain("| Peer | 1 of 2 | 0.60 | 0.70 | 100.0% | 0.60 | 1 s | 0.80, 0.50 |");
  expect(report.match(/^- .*/gm)).toEqual([
    "- A: MAE is lower for Peer by 25%.",
    "- Peer failed: B.",
  ]);
});
