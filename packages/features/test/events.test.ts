import { Frame } from "@foresail/core";
import { Events } from "@foresail/features";
import { expect, test } from "vitest";
import { series, valuesOf, zeros } from "./series.js";

function marked(frame, event) {
  const output = new Events({ events: { sale: event } }).fitTransform(frame);
  return output.toRows().flatMap((row) => (row.events_sale === "" ? [] : [row.ts]));
}

test("labels the rows of its dates, with a level for every label whether it occurs or not", () => {
  const sale = { dates: ["2030-01-01", "2024-01-02"], labels: ["later", "winter"] };
  const output = new Events({ events: { sale } }).fitTransform(series("2024-01-01", "D", zeros(3)));
  expect(valuesOf(output, "events_sale")).toEqual(["", "winter", ""]);
  expect(output.column("events_sale").levels).toEqual(["", "later", "winter"]);
});

test("adds a column for each day of the window", () => {
  const block = new Events({
    events: { a: { dates: ["2024-01-02"], daysBefore: 1, daysAfter: 2 } },
  });
  const output = block.fitTransform(series("2024-01-01", "D", zeros(4)));
  expect(output.names.map((name) => [name, valuesOf(output, name).indexOf("event")])).toEqual([
    ["events_a", 1],
    ["events_a_minus_1", 0],
    ["events_a_plus_1", 2],
    ["events_a_plus_2", 3],
  ]);
});

test("matches on the series' own calendar date", () => {
  const ts = ["2024-07-03T12:00Z", "2024-07-04T00:00Z", "2024-07-04T12:00Z", "2024-07-05T00:00Z"];
  const frame = Frame.from({ ts, y: zeros(4) }, { timeZone: "America/New_York" });
  expect(marked(frame, { dates: ["2024-07-04"] })).toEqual([
    "2024-07-04T08:00:00-04:00",
    "2024-07-04T20:00:00-04:00",
  ]);
});

test.for([
  ["W-MON", "2024-12-16", "2024-12-23"],
  ["MS", "2024-11-01", "2024-12-01"],
  ["M", "2024-11-30", "2024-12-31"],
])("at frequency %s an event belongs to the period that holds it", ([frequency, start, row]) => {
  expect(marked(series(start, frequency, zeros(4)), { dates: ["2024-12-25"] })).toEqual([row]);
});

test("a weekend event does not move to a business day", () => {
  expect(marked(series("2024-01-04", "B", zeros(4)), { dates: ["2024-01-06"] })).toEqual([]);
});

test("refuses two labels on one date, and says what to do", () => {
  const event = { dates: ["2024-01-01", "2024-01-01"], labels: ["a", "b"] };
  expect(() => marked(series("2024-01-01", "D", zeros(3)), event)).toThrow(
    /labels 2024-01-01 both "a" and "b".*different keys/,
  );
});

test("refuses an empty label, and labels that do not match the dates", () => {
  const withLabels = (labels) => () =>
    new Events({ events: { a: { dates: ["2024-01-01"], labels } } });
  expect(withLabels([""])).toThrow(/must not be empty/);
  expect(withLabels(["a", "b"])).toThrow(/one label for each date/);
});
