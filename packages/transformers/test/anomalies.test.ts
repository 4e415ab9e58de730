import { conformanceChecks } from "@foresail/core/testing";
import { AnomalyTransformer } from "@foresail/transformers";
import { describe, expect, test } from "vitest";

const table = {
  ts: ["2024-01-01", "2024-01-02", "2024-01-03", "2024-01-04"],
  y: [10, 20, 30, 40],
  x: [1, 2, 3, 4],
};
const anomalyDf = [
  { start_time: "2024-01-01", end_time: "2024-01-02", impact: 3, metric: "y", region: "EU" },
  { start_time: "2024-01-02", end_time: "2024-01-03", impact: 4, metric: "x", region: "US" },
  { start_time: "2024-01-04", end_time: "2024-01-04", impact: null, metric: "y", region: "CA" },
];

function adjusted(anomalyInfo, name = "y") {
  const rows = new AnomalyTransformer({ anomalyInfo }).fitTransform(table).toRows();
  return rows.map((row) => row[name]);
}

const byImpact = { valueCol: "y", anomalyDf, adjustmentDeltaCol: "impact" };

test.for([
  [{}, [13, 27, 34, null]],
  [{ adjustmentMethod: "subtract" }, [7, 13, 26, null]],
  [{ adjustmentDeltaCol: null }, [null, null, null, null]],
  [{ filterByValueCol: "metric" }, [13, 23, 30, null]],
  [{ filterByDict: { region: ["EU", "US"], metric: "x" } }, [10, 24, 34, 40]],
])(
  "with %j, amounts add up inside their intervals and no amount blanks",
  ([settings, expected]) => {
    expect(adjusted({ ...byImpact, ...settings })).toEqual(expected);
  },
);

test("a list applies in order, to any numeric column, from tables with other headings", () => {
  const other = {
    value_col: "x",
    anomaly_df: { from: ["2024-01-03"], to: [new Date("2024-01-03")] },
    start_time_col: "from",
    end_time_col: "to",
  };
  expect(adjusted([byImpact, other], "x")).toEqual([1, 2, null, 4]);
});

test("a bare end date means its midnight", () => {
  const hourly = { ts: ["2024-01-01T00:00", "2024-01-01T01:00", "2024-01-01T02:00"], y: [1, 2, 3] };
  const anomalyInfo = {
    valueCol: "y",
    anomalyDf: [{ start_time: "2023-12-31", end_time: "2024-01-01" }],
  };
  const output = new AnomalyTransformer({ anomalyInfo }).fitTransform(hourly);
  expect([...output.numbers("y")]).toEqual([NaN, 2, 3]);
});

test.for([
  [{ valueCol: "sales" }, /no column "sales"/],
  [{ startTimeCol: "start_tim" }, /In anomalyDf: .*Did you mean "start_time"/],
  [
    { startTimeCol: "end_time", endTimeCol: "start_time" },
    /Row 1 of anomalyDf ends before it starts/,
  ],
  [{ adjustmentDeltaCol: "region" }, /Row 1 of anomalyDf has "EU" in "region"/],
  [{ endTimeCol: "impact" }, /Row 1 of anomalyDf has 3 in "impact"/],
])("%j is an error that says where", ([settings, message]) => {
  expect(() => adjusted({ ...byImpact, ...settings })).toThrow(message);
});

describe("conformance", () => {
  const anomalyInfo = {
    valueCol: "y",
    anomalyDf: [{ start_time: "2021-02-01", end_time: "2021-02-03" }],
  };
  for (const { name, run } of conformanceChecks(() => new AnomalyTransformer({ anomalyInfo })))
    test(name, run);
});
