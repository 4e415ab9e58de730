import { spawn } from "node:child_process";
import { once } from "node:events";
import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { readTable, writeTable } from "@foresail/io";
import { describe, expect, test } from "vitest";
import { bin, folder, foresail, json, lines, MEAN, piped, sales, write } from "./command.js";

const WEEKLY = ["--template", "DAILY", "--horizon", "3"];
const clean = json("forecast", sales, ...WEEKLY).forecast;
const rows = lines(0, 100).map((line) => ({
  ts: line.split(",")[0],
  sales: Number(line.split(",")[1]),
}));

describe("gives the same forecast as the clean file", () => {
  const german = rows.map(
    ({ ts, sales: y }) =>
      `${ts.split("-").reverse().join(".")};${y.toFixed(2).replace(".", ",")} €`,
  );

  test.for([
    [
      "a German spreadsheet's export",
      Buffer.from(`\ufeffUmsätze\r\n\r\nTag;Umsatz\r\n${german.reverse().join("\r\n")}`, "utf16le"),
    ],
    ["JSON", JSON.stringify(rows)],
    ["JSON Lines", rows.map((row) => JSON.stringify(row)).join("\n")],
  ])("from %s", ([, content]) => {
    expect(json("forecast", write("table", content), ...WEEKLY).forecast).toEqual(clean);
  });

  test("from Parquet on standard input, with or without a dash", async () => {
    const bytes = await writeTable(rows, "parquet");
    for (const file of [[], ["-"]]) {
      const { stdout } = piped(bytes, "forecast", ...file, ...WEEKLY, "--json");
      expect(JSON.parse(stdout).forecast).toEqual(clean);
    }
  });
});

describe("names the flag that settles a doubt", () => {
  test.for([
    ["d,y\n01/02/2024,1\n02/02/2024,2\n03/02/2024,6\n", ["--date-order", "dmy"], 3],
    ["d\ty\n2024-01-01\t1,000\n2024-01-02\t2,000\n2024-01-03\t6,000\n", ["--decimal", ","], 3],
    [
      "d,y\n2024-01-01,1\n2024-01-02,closed\n2024-01-03,3\n2024-01-04,4\n",
      ["--stray", "missing"],
      2.5,
    ],
    [
      "d,y\n2024-01-01T08:13,1\n2024-01-01T17:59,3\n2024-01-02T11:02,2\n2024-01-03T23:47,5\n",
      ["--time-scale", "D"],
      3,
    ],
  ])("%j", ([text, flag, mean]) => {
    const file = write("doubt.csv", text);
    expect(foresail("forecast", file, ...MEAN).stderr).toMatch(
      new RegExp(`^error: .*${flag[0]}`, "m"),
    );
    expect(json("forecast", file, ...MEAN, ...flag).forecast[0].forecast).toBeCloseTo(mean, 8);
  });
});

describe("--output", () => {
  test.for(["csv", "json", "parquet"])("writes %s", async (format) => {
    const { status, stdout } = foresail("forecast", sales, ...WEEKLY, "--output", `out.${format}`);
    const { columns } = await readTable(readFileSync(join(folder, `out.${format}`)));
    expect([status, stdout]).toEqual([0, ""]);
    expect([...columns.ts]).toEqual(clean.map(({ ts }) => ts));
    expect([...columns.forecast]).toEqual(clean.map(({ forecast }) => forecast));
  });

  test("writes through a link, and never over the input", () => {
    symlinkSync(write("real.csv", ""), join(folder, "link.csv"));
    foresail("forecast", sales, ...MEAN, "--output", "link.csv");
    expect(lstatSync(join(folder, "link.csv")).isSymbolicLink()).toBe(true);
    expect(readFileSync(join(folder, "real.csv"), "utf8")).toMatch(/^ts,forecast/);
    expect(foresail("forecast", sales, "--output", `./${sales}`).stderr).toMatch(/would replace/);
    expect(foresail("forecast", sales, "--output", "out.xlsx").stderr).toMatch(/End out.xlsx in/);
  });
});

describe("refuses what is past a limit, and names the flag that raises it", () => {
  const minutes = Array.from(
    { length: 50 },
    (_, m) => `${m === 30 ? 2014 : 2024}-01-01T00:${String(m).padStart(2, "0")},1`,
  );
  const aliases = Array.from(
    { length: 9 },
    (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]`,
  );

  test.for([
    ["gapRows", /[Rr]ow 31/, [write("typo.csv", ["ts,y", ...minutes].join("\n"))]],
    ["rows", /100 rows/, [sales, "--limit", "rows=99"]],
    ["horizon", /2000000000 steps/, [sales, "--horizon", "2000000000"]],
    [
      "columns",
      /columns/,
      [
        sales,
        "--holidays",
        "none",
        "--template",
        "SILVERKITE",
        "--set",
        "estimator__extraPredCols=['C(doy):C(str_doy):C(dom)']",
      ],
    ],
    [
      "candidates",
      /1000000 candidates/,
      [
        sales,
        "--holidays",
        "none",
        "--template",
        "SILVERKITE",
        ...["yearly", "weekly", "monthly"].flatMap((cycle) => [
          "--set",
          `estimator__${cycle}Seasonality=[${[...Array(100).keys()]}]`,
        ]),
      ],
    ],
    [
      "nesting",
      /nests/,
      [sales, "--config", write("deep.json", `${"[".repeat(100_000)}${"]".repeat(100_000)}`)],
    ],
    ["nesting", /nests/, [sales, "--config", write("cycle.yaml", "a: &a [*a]")]],
    [
      "configValues",
      /aliases/,
      [sales, "--config", write("laughs.yaml", ["a0: &a0 ha", ...aliases].join("\n"))],
    ],
  ])("%s: %s", ([limit, finding, args]) => {
    const { status, stderr } = foresail("forecast", ...args);
    expect(status).toBe(1);
    expect(stderr).toMatch(finding);
    expect(stderr).toContain(`--limit ${limit}=`);
  });
});

test("refuses YAML that is too deep to parse", () => {
  const deep = write("deep.yaml", `a: ${"[".repeat(100_000)}`);
  expect(foresail("forecast", sales, "--config", deep).stderr).toMatch(/deep.yaml nests too deep/);
});

test.for(["__proto__", "constructor"])(
  "%s does no harm as a header, a key or an address",
  (key) => {
    const file = write("keys.csv", `day,${key}\n2024-01-01,1\n2024-01-02,2\n2024-01-03,6\n`);
    expect(
      json("forecast", file, ...MEAN, "--value", key, "--save", "keys.json").forecast[0].forecast,
    ).toBeCloseTo(3);
    expect(json("predict", file, "--model", "keys.json").forecast[0].forecast).toBeCloseTo(3);

    const attempts = [
      ["--set", `${key}={"polluted": 1}`],
      ["--set", `estimator__${key}__polluted=1`],
      ["--config", write("key.json", `{"${key}": {"polluted": 1}}`)],
      ["--config", write("key.yaml", `overrides: {${key}: {polluted: 1}}`)],
    ];
    for (const flags of attempts) {
      expect(foresail("forecast", file, ...flags).stderr).toMatch(
        /^error: .*(has no|no parameter) /,
      );
    }
  },
);

test("Ctrl-C ends it quietly, with no file written", async () => {
  const asTerminal = write("terminal.cjs", "process.stderr.isTTY = true;");
  const slow = [
    "--template",
    "SILVERKITE",
    "--set",
    `estimator__yearlySeasonality=[${[...Array(200).keys()]}]`,
    "--save",
    "late.json",
  ];
  const child = spawn(
    process.execPath,
    ["--require", `./${asTerminal}`, bin, "forecast", sales, ...slow],
    { cwd: folder },
  );
  let printed = "";
  child.stderr.on("data", (chunk) => {
    printed += chunk;
    if (printed.includes("Cross-validating")) child.kill("SIGINT");
  });
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect(printed).not.toMatch(/error|\bat /i);
  expect(readdirSync(folder).filter((name) => name.startsWith("late"))).toEqual([]);
});
